import { range } from 'd3-array';
import { core, problemOf } from './core.js';
import { duration, medianMs, show, timed } from './figures.js';

function cellsOf(tableau) {
  const columns = range(core.widthOf(tableau) + 1);
  return [
    ...tableau.rows.map((_, row) => columns.map((column) => core.entryAt(tableau, row, column))),
    columns.map((column) => core.costEntry(tableau, column)),
  ];
}

/** The textbook pivot on fraction.js cells. It skips the rows and cells that a zero leaves alone. */
function pivotByCell(cells, { row, column }) {
  const source = cells[row].map((cell) => cell.div(cells[row][column]));
  return cells.map((line, index) =>
    index === row
      ? source
      : line[column].n === 0n
        ? line
        : line.map((cell, at) =>
            source[at].n === 0n ? cell : cell.sub(line[column].mul(source[at])),
          ),
  );
}

export function measure() {
  const problem = problemOf(core.models.packing(100, 100));
  const solve = () => core.solve(problem, core.DEFAULT_OPTIONS);
  const { run } = solve();
  const ours = medianMs(5, solve);
  const pivots = run.steps.map(({ action }) => core.pivotOf(action)).filter(Boolean);
  const first = cellsOf(run.frameAt(0).tableau);
  const byCell = timed(() => pivots.reduce(pivotByCell, first));
  if (
    !cellsOf(run.last.tableau).every((line, row) =>
      line.every((cell, at) => cell.equals(byCell.result[row][at])),
    )
  )
    throw new Error('The two ways end at different tableaux');
  show(`Dense 100×100, ${pivots.length} pivots, with its proof`, duration(ours));
  show('The same pivots cell by cell with fraction.js', duration(byCell.ms));
  show('Times faster', (byCell.ms / ours).toFixed(0), ['50', byCell.ms >= 50 * ours]);
}
