import type { Certificate } from './analysis/certificate';
import { certificateOf, pointOf } from './analysis/certify';
import { proves } from './analysis/checker';
import { optimalSet, uniqueOptimum, type Optima } from './analysis/optimal-set';
import {
  augmentedForm,
  twinOf,
  type AugmentedForm,
  type FormOptions,
} from './model/augmented-form';
import { fitsWithin, MAX_LISTED_VERTICES, MAX_WITH_OPTIMA } from './model/limits';
import { objectiveAt, type Point, type Problem } from './model/problem';
import type { Rational } from './number/rational';
import type { WithM } from './number/with-m';
import { primalSimplex } from './simplex/primal';
import { isDegenerate, type Rule } from './simplex/rules';
import { Run, type Frame } from './simplex/run';
import { nonBasicColumns, objectiveValue } from './simplex/stage';
import { firstTableau, hasPositiveArtificial, type Tableau } from './simplex/tableau';

export interface SolveOptions extends FormOptions {
  readonly rule: Rule;
  /** Lists the optimal set at any size. */
  readonly allOptima: boolean;
}

export const DEFAULT_OPTIONS: SolveOptions = {
  rule: 'auto',
  slackNames: 'auto',
  spareArtificials: true,
  allOptima: false,
};

export type OptimalVerdict = Extract<Certificate, { kind: 'optimal' }> & {
  readonly objective: Rational;
  readonly optima: Optima;
  readonly degenerate: boolean;
};

/** A certificate that has passed the checker, with what follows from it. */
export type Verdict =
  OptimalVerdict | Exclude<Certificate, { kind: 'optimal' }> | { readonly kind: 'cycling' };

/** Where a tableau stands. The point is kept only where it can be drawn. */
export interface Waypoint {
  readonly z: WithM;
  /** The user's objective at the point, whatever the tableau is priced by. */
  readonly objective: Rational;
  readonly feasible: boolean;
  readonly point: Point | null;
}

export interface Solved {
  readonly form: AugmentedForm;
  readonly run: Run;
  readonly trail: readonly Waypoint[];
  readonly verdict: Verdict;
}

export const MAX_DRAWN_VARIABLES = 3;

export function solve(problem: Problem, options: SolveOptions): Solved {
  const form = augmentedForm(problem, options);
  const trail: Waypoint[] = [];
  function* tracked(frames: Iterable<Frame>): Generator<Frame> {
    for (const frame of frames) {
      const { tableau, stage } = frame;
      trail.push({
        z: objectiveValue(tableau, stage),
        objective: objectiveValue(tableau, 'plain').constant,
        feasible: !hasPositiveArtificial(tableau),
        point: problem.variables.length <= MAX_DRAWN_VARIABLES ? pointOf(form, tableau) : null,
      });
      yield frame;
    }
  }
  const run = new Run(tracked(primalSimplex(firstTableau(form), 'big-m', options.rule)));
  return { form, run, trail, verdict: verdictOf(problem, form, run, options) };
}

function verdictOf(
  problem: Problem,
  form: AugmentedForm,
  run: Run,
  options: SolveOptions,
): Verdict {
  const certificate = certificateOf(problem, form, run);
  if (!certificate) return { kind: 'cycling' };
  if (!proves(certificate, problem)) throw new Error('The certificate failed its check');
  if (certificate.kind !== 'optimal') return certificate;

  const { point, duals } = certificate;
  const { tableau, stage } = run.last;
  const listed =
    options.allOptima || fitsWithin(problem, MAX_WITH_OPTIMA) ? MAX_LISTED_VERTICES : 2;
  return {
    ...certificate,
    objective: objectiveAt(problem, point),
    optima:
      zeroCostColumns(form, tableau).length === 0
        ? uniqueOptimum(point)
        : optimalSet(problem, point, duals, listed),
    degenerate: isDegenerate(tableau, stage),
  };
}

/** The non-basic columns that could enter at no cost, less the idle half of a free variable. */
export function zeroCostColumns(form: AugmentedForm, tableau: Tableau): number[] {
  return nonBasicColumns(tableau, 'plain').filter((column) => {
    if (tableau.costRow[column] !== 0n || tableau.penaltyRow[column] !== 0n) return false;
    const twin = twinOf(form, column);
    return twin === null || !tableau.basis.includes(twin);
  });
}
