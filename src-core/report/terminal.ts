import { slackAt, type Problem } from '../model/problem';
import type { Frame } from '../simplex/run';
import type { Verdict } from '../solve';
import type { Catalogue } from '../text/catalogue';
import { verdictKind } from '../text/describe';
import { narrateStep, type Telling } from '../text/narrate-step';
import { equation, THETA, tuple, Z } from '../text/notation';
import { plainText } from '../text/plain';
import { rich, type Part } from '../text/rich';
import { HEADS, tableauText } from '../text/tableau-text';

/** Users' names must not move the cursor or recolour the terminal. */
export function printable(text: string): string {
  return text.replace(/\p{Cc}/gu, ' ');
}

function line(...parts: readonly Part[]): string {
  return printable(plainText(rich(...parts)));
}

/** The first column to the left, and the rest to the right. */
export function aligned(table: readonly (readonly Part[])[]): string[] {
  const cells = table.map((row) => row.map((cell) => line(cell)));
  const widths: number[] = [];
  for (const row of cells)
    row.forEach((cell, column) => (widths[column] = Math.max(widths.at(column) ?? 0, cell.length)));
  return cells.map((row) =>
    `  ${row.map((cell, column) => (column === 0 ? cell.padEnd(widths[0]) : cell.padStart(widths[column]))).join('   ')}`.trimEnd(),
  );
}

export function frameLines(frame: Frame, telling: Telling): string[] {
  const text = tableauText(frame, telling);
  const { steps } = telling.words;
  const across = (cell: (column: number) => Part): Part[] => text.columns.map(cell);
  const table: Part[][] = [
    ['', '', '', ...across((column) => text.cost(column))],
    [
      HEADS.basis,
      HEADS.cost,
      HEADS.value,
      ...across((column) => text.name(column)),
      text.hasTheta ? THETA : '',
    ],
    ...text.rows.map((row) => [
      text.name(text.basic(row)),
      text.cost(text.basic(row)),
      text.value(row),
      ...across((column) =>
        text.pivot?.row === row && text.pivot.column === column
          ? rich('[', text.entry(row, column), ']')
          : text.entry(row, column),
      ),
      text.hasTheta ? text.theta(row) : '',
      text.pivot?.row === row ? '←' : '',
    ]),
    ['', '', text.z, ...across((column) => text.reducedCost(column))],
  ];
  if (text.entering !== null)
    table.push(['', '', '', ...across((column) => (column === text.entering ? '↑' : ''))]);
  return [
    steps.tableau(frame.index + 1),
    ...aligned(table),
    ...narrateStep(frame, telling).map(({ role, text }) =>
      line(`  ${steps.headings[role]}: `, text),
    ),
    '',
  ];
}

export function verdictLines(problem: Problem, verdict: Verdict, { result }: Catalogue): string[] {
  const title = result.verdicts[verdictKind(verdict)];
  if (verdict.kind === 'infeasible' || verdict.kind === 'cycling')
    return [line(`${title}. `, result[verdict.kind])];
  if (verdict.kind === 'unbounded') {
    return [
      line(`${title}. `, result.unbounded(problem.sense === 'max')),
      line(result.rayFrom(tuple(verdict.point), tuple(verdict.ray))),
    ];
  }

  const { point, duals, optima } = verdict;
  const lines = [
    line(
      title,
      verdict.degenerate ? ` (${result.degenerate})` : '',
      ': ',
      equation(Z, verdict.objective),
    ),
    '',
    ...aligned([
      [result.variable, result.value],
      ...problem.variables.map(({ name }, index) => [name, point[index]]),
    ]),
  ];
  if (problem.constraints.length > 0) {
    const rows = problem.constraints.map((row, index) => [
      row.name,
      slackAt(row, point),
      duals[index],
    ]);
    lines.push('', ...aligned([[result.constraint, result.slack, result.dual], ...rows]));
  }
  if (optima.kind === 'unique') return lines;
  for (const list of ['vertices', 'rays', 'lines'] as const) {
    if (optima[list].length > 0)
      lines.push('', `  ${result[list]}`, ...optima[list].map((item) => line('  ', tuple(item))));
  }
  return optima.complete ? lines : [...lines, `  ${result.partialList}`];
}
