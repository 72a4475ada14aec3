import { rich, type Part, type Rich } from './rich';

/** A page's contents with no markup. The screen and every kind of report set the same blocks. */
export type Block =
  | { readonly kind: 'heading'; readonly text: Rich }
  | { readonly kind: 'paragraph'; readonly text: Rich }
  | DataTable;

export interface DataTable {
  readonly kind: 'table';
  readonly heads: readonly Rich[];
  readonly rows: readonly (readonly Rich[])[];
  /** The columns that hold words and go to the left. Figures go to the right. */
  readonly wordColumns: readonly number[];
}

export function heading(...parts: readonly Part[]): Block {
  return { kind: 'heading', text: rich(...parts) };
}

export function paragraph(...parts: readonly Part[]): Block {
  return { kind: 'paragraph', text: rich(...parts) };
}

export function table(
  heads: readonly Part[],
  rows: readonly (readonly Part[])[],
  wordColumns: readonly number[] = [0],
): DataTable {
  const cells = (row: readonly Part[]): Rich[] => row.map((cell) => rich(cell));
  return { kind: 'table', heads: cells(heads), rows: rows.map(cells), wordColumns };
}
