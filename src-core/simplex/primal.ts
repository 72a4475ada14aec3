import { enteringCandidates, ratioTest, ruleInForce, type Rule } from './rules';
import { tableauAfter, type Action, type Frame } from './run';
import type { Stage } from './stage';
import { hasPositiveArtificial, isArtificial, type Tableau } from './tableau';

/** What the rule does at one tableau. */
export function decide(tableau: Tableau, stage: Stage, chosenRule: Rule): Action {
  const rule = ruleInForce(tableau, stage, chosenRule);
  const enteringTies = enteringCandidates(tableau, stage, rule);
  if (enteringTies.length === 0) {
    return { kind: hasPositiveArtificial(tableau) ? 'infeasible' : 'optimal' };
  }
  const [column] = enteringTies;
  const leavingTies = ratioTest(tableau, column, rule);
  if (leavingTies.length === 0) return { kind: 'ray', column, rule };
  return { kind: 'pivot', row: leavingTies[0], column, rule, enteringTies, leavingTies };
}

/** Between the two phases: the next artificial to pivot out, or else the change of phase. */
function leavePhaseOne(tableau: Tableau): Action {
  const droppedRows: number[] = [];
  for (const [row, basic] of tableau.basis.entries()) {
    if (!isArtificial(tableau, basic)) continue;
    const column = tableau.rows[row].findIndex((entry) => entry !== 0n);
    if (!isArtificial(tableau, column)) return { kind: 'expel', row, column };
    droppedRows.push(row);
  }
  return { kind: 'change-phase', droppedRows };
}

/** The simplex method, from a tableau priced by M, by phase 1, or with no artificials. */
export function* primalSimplex(first: Tableau, firstStage: Stage, rule: Rule): Generator<Frame> {
  let [tableau, stage] = [first, firstStage];
  let phaseOneOver = false;
  let ray: { step: number; column: number } | null = null;
  const seen = new Map<string, number>();

  for (let index = 0; ; index++) {
    let action: Action = phaseOneOver ? { kind: 'optimal' } : decide(tableau, stage, rule);
    let earlyRay: number | null = null;

    if (action.kind === 'ray' && hasPositiveArtificial(tableau)) {
      earlyRay = action.column;
      ray = { step: index, column: action.column };
      stage = 'm-only';
      action = decide(tableau, stage, rule);
    } else if (ray && !hasPositiveArtificial(tableau)) {
      action = { kind: 'feasible-after-ray', ...ray };
    } else if (stage === 'phase-1' && action.kind === 'optimal') {
      action = leavePhaseOne(tableau);
      phaseOneOver = action.kind === 'expel';
    }

    if (action.kind === 'pivot' && rule === 'dantzig') {
      // The order of the rows counts, because it settles ties in θ.
      const key = `${stage} ${tableau.basis.join()}`;
      const step = seen.get(key);
      if (step === undefined) seen.set(key, index);
      else action = { kind: 'repeat', step };
    }

    yield { index, tableau, stage, action, earlyRay };
    if (action.kind === 'change-phase') stage = 'plain';
    else if (action.kind === 'pivot' || action.kind === 'expel')
      tableau = tableauAfter(tableau, action);
    else return;
  }
}

/** Pivots out the artificials of a feasible tableau. Those left mark redundant rows. */
export function withoutArtificials(feasible: Tableau): Tableau {
  let tableau = feasible;
  for (
    let action = leavePhaseOne(tableau);
    action.kind === 'expel';
    action = leavePhaseOne(tableau)
  ) {
    tableau = tableauAfter(tableau, action);
  }
  return tableau;
}

/**
 * An optimal basis at the same point that owes nothing to an artificial, so that the dual values
 * read off it have no M in them.
 */
export function settledOptimum(optimal: Tableau): Tableau {
  let settled = optimal;
  for (const { tableau } of primalSimplex(withoutArtificials(optimal), 'plain', 'auto'))
    settled = tableau;
  return settled;
}
