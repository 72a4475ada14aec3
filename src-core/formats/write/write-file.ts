import type { Problem } from '../../model/problem';
import type { Sheet } from '../../sheet/sheet';
import { writePivoteFile } from '../pivote-file';
import { writeCsv } from './csv';
import { writeLp } from './lp';
import { writeMps } from './mps';
import type { Written } from './portable';

export const WRITABLE_FORMATS = ['pivote', 'lp', 'mps', 'csv'] as const;
export type WritableFormat = (typeof WRITABLE_FORMATS)[number];

/** `problem` is what the sheet says. */
export function writeFile(format: WritableFormat, sheet: Sheet, problem: Problem): Written {
  if (format === 'pivote') return { text: writePivoteFile(sheet), warnings: [] };
  const { text, warnings } =
    format === 'csv'
      ? writeCsv(problem, sheet.decimalMark)
      : (format === 'lp' ? writeLp : writeMps)(problem, sheet.title);
  return {
    text,
    warnings: sheet.constraints.some(({ enabled }) => !enabled)
      ? [...warnings, { kind: 'rows-left-out' }]
      : warnings,
  };
}
