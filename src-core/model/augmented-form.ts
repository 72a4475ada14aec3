import { ONE } from '../number/rational';
import { NamePool, type SlackNames } from './names';
import { nonNegativeVariable, type Constraint, type Problem } from './problem';
import { standardForm, type StandardForm } from './standard-form';

export interface FormOptions {
  readonly slackNames: SlackNames;
  /** Lets a real variable with a unit column stand in for an artificial. */
  readonly spareArtificials: boolean;
}

/** The standard form plus artificial columns. Their cost of ±M is implied: it is stored as 0. */
export interface AugmentedForm extends StandardForm {
  /** Real and slack columns. Those from here on are artificial. */
  readonly standardCount: number;
  /** The unit column that each row owns. */
  readonly firstBasis: readonly number[];
}

export function augmentedForm(user: Problem, options: FormOptions): AugmentedForm {
  const standard = standardForm(user, options.slackNames);
  const variables = [...standard.problem.variables];
  const pool = new NamePool([...user.variables, ...variables].map(({ name }) => name));
  const standardCount = variables.length;
  const uses = new Array<number>(standardCount).fill(0);
  for (const { terms } of standard.problem.constraints) {
    for (const { variable } of terms) uses[variable]++;
  }

  const firstBasis: number[] = [];
  const constraints = standard.problem.constraints.map((row, index): Constraint => {
    const { slack } = standard.rows[index];
    const spare = options.spareArtificials
      ? row.terms.find(
          ({ variable, coefficient }) => uses[variable] === 1 && coefficient.equals(ONE),
        )
      : undefined;
    const owned = slack?.role === 'slack' ? slack.column : spare?.variable;
    firstBasis.push(owned ?? variables.length);
    if (owned !== undefined) return row;
    variables.push(
      nonNegativeVariable(pool.claimNumbered('A', variables.length - standardCount + 1)),
    );
    return { ...row, terms: [...row.terms, { variable: variables.length - 1, coefficient: ONE }] };
  });

  return {
    ...standard,
    problem: { ...standard.problem, variables, constraints },
    standardCount,
    firstBasis,
  };
}

export function columnNames(form: StandardForm): string[] {
  return form.problem.variables.map(({ name }) => name);
}

/** The other half of a free variable: x'' for x', and x' for x''. */
export function twinOf(form: StandardForm, column: number): number | null {
  for (const { kind, terms } of form.substitutions) {
    if (kind !== 'split') continue;
    if (terms[0].variable === column) return terms[1].variable;
    if (terms[1].variable === column) return terms[0].variable;
  }
  return null;
}
