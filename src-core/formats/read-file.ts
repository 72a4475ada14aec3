import { MAX_FILE_BYTES } from '../model/limits';
import type { DecimalMark } from '../number/read';
import { withDecimalMark, type Sheet } from '../sheet/sheet';
import { sheetOf } from '../sheet/write-sheet';
import { readCplexLp } from './algebra/cplex-lp';
import type { Imported } from './builder';
import { decodeText, tidyText } from './decode';
import { readPivoteFile } from './pivote-file';
import { attempt, Refusal, type Attempt } from './refusal';

export type FileContents =
  | { readonly format: 'pivote'; readonly sheet: Sheet }
  | ({ readonly format: 'cplex-lp' } & Imported);

/** Tells a file's format by its contents, and reads it. */
export function readFile(bytes: Uint8Array): Attempt<FileContents> {
  return attempt((): FileContents => {
    if (bytes.length > MAX_FILE_BYTES) throw new Refusal({ kind: 'file-too-large' });
    const text = decodeText(bytes);
    if (/^\s*\{/.test(text)) return { format: 'pivote', sheet: readPivoteFile(text) };
    return { format: 'cplex-lp', ...readCplexLp(tidyText(text)) };
  });
}

export function sheetFrom(contents: FileContents, mark: DecimalMark): Sheet {
  if (contents.format === 'pivote') return withDecimalMark(contents.sheet, mark);
  return { ...sheetOf(contents.problem, mark), title: contents.title };
}
