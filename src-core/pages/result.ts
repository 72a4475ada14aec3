import { slackAt, type Point, type Problem } from '../model/problem';
import { isZero } from '../number/rational';
import type { OptimalVerdict, Verdict } from '../solve';
import { heading, paragraph, table, type Block } from '../text/blocks';
import type { Catalogue } from '../text/catalogue';
import { equation, substitutedConstraint, tuple } from '../text/notation';
import { joined, label, rich, variable, type Rich } from '../text/rich';

function pointBlocks(
  problem: Problem,
  point: Point,
  { result }: Catalogue,
  title: string,
): Block[] {
  const values = problem.variables.map(({ name }, index) => [variable(name), point[index]]);
  const checks = problem.constraints.map((row) => {
    const slack = slackAt(row, point);
    return [
      label(row.name),
      substitutedConstraint(row, point),
      slack,
      isZero(slack) ? result.binding : '',
    ];
  });
  return [
    heading(title),
    table([result.variable, result.value], values),
    ...(checks.length === 0
      ? []
      : [
          heading(result.constraints),
          table([result.constraint, result.check, result.slack, ''], checks, [0, 1, 3]),
        ]),
  ];
}

function optimaBlocks({ optima }: OptimalVerdict, { result }: Catalogue): Block[] {
  if (optima.kind === 'unique') return [];
  const lists = (['vertices', 'rays', 'lines'] as const).filter((list) => optima[list].length > 0);
  return [
    heading(result.optimalSet),
    ...lists.map((list) =>
      paragraph(`${result[list]}: `, joined(optima[list].map(tuple), ',\u2002')),
    ),
    ...(optima.complete ? [] : [paragraph(result.partialList)]),
  ];
}

/** The answer in the user's own terms: each variable, and the point put back into each constraint. */
export function resultPage(problem: Problem, verdict: Verdict, words: Catalogue): Block[] {
  const { result } = words;
  switch (verdict.kind) {
    case 'optimal': {
      const title = verdict.optima.kind === 'unique' ? result.variables : result.oneOfMany;
      return [
        ...optimaBlocks(verdict, words),
        ...pointBlocks(problem, verdict.point, words, title),
      ];
    }
    case 'unbounded':
      return [
        paragraph(result.rayFrom(tuple(verdict.point), tuple(verdict.ray))),
        ...pointBlocks(problem, verdict.point, words, result.feasiblePoint),
      ];
    default:
      return [paragraph(result[verdict.kind])];
  }
}

const MAX_SUMMARISED = 7;

/** One line to stand beside the verdict. */
export function verdictSummary(problem: Problem, verdict: Verdict, { result }: Catalogue): Rich {
  if (verdict.kind === 'unbounded') return result.unbounded(problem.sense === 'max');
  if (verdict.kind !== 'optimal') return result[verdict.kind];
  if (problem.variables.length > MAX_SUMMARISED)
    return rich(result.size(problem.variables.length, problem.constraints.length));
  return joined(
    problem.variables.map(({ name }, index) => equation(variable(name), verdict.point[index])),
    '\u2002 ',
  );
}
