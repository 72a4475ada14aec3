import type { NumberStyle } from '../number/write';
import { isPivot, linesOf, type TableauCell, type TableauCells } from '../text/tableau-cells';
import { richWidth } from './measure';

export function cellClass(cell: TableauCell): string {
  return [
    cell.part,
    cell.entering && 'entering',
    cell.leaving && 'leaving',
    isPivot(cell) && 'pivot',
  ]
    .filter(Boolean)
    .join(' ');
}

export function scopeOf({ part, text }: TableauCell): 'col' | 'row' | undefined {
  if (text.length === 0) return undefined;
  return part === 'head' || part === 'name' ? 'col' : part === 'basis' ? 'row' : undefined;
}

/** In ems, both sides together, as in the style sheet. */
export const CELL_PADDING = 0.9;

/** Ems for each column from the left, and for θ, so that stacked tableaux line up. */
export interface ColumnWidths {
  readonly leading: readonly number[];
  readonly theta: number;
}

export function sharedWidths(tableaux: readonly TableauCells[], style: NumberStyle): ColumnWidths {
  const leading = [1, 1, 1];
  let [theta, z] = [0, 0];
  for (const line of tableaux.flatMap(linesOf)) {
    let place = 0;
    for (const { text, span, part } of line.slice(0, -1)) {
      const own = richWidth(text, style);
      // Side by side, two sums would read as one.
      const width = part === 'reduced' && own > 2.4 ? own + 0.6 : own;
      if (span > 1) z = Math.max(z, width);
      else leading[place] = Math.max(leading.at(place) ?? 1.6, width);
      place += span;
    }
    theta = Math.max(theta, richWidth(line[line.length - 1].text, style));
  }
  // z₀ spans three columns, and the padding between them.
  leading[2] = Math.max(leading[2], z - leading[0] - leading[1] - 2 * CELL_PADDING);
  return { leading, theta };
}

export function widthAt(
  widths: ColumnWidths,
  heads: readonly TableauCell[],
  place: number,
): string {
  return `${(place === heads.length - 1 ? widths.theta : widths.leading[place]).toFixed(2)}em`;
}

/** The whole tableau, with the room for its row numbers and arrow. */
export function totalEms({ leading, theta }: ColumnWidths): number {
  return [...leading, theta].reduce((total, own) => total + own + CELL_PADDING, 3.4);
}
