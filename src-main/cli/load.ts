import type { Place } from '../../src-core/faults';
import { readFile } from '../../src-core/formats/read-file';
import type { Problem } from '../../src-core/model/problem';
import { readSheet } from '../../src-core/sheet/read-sheet';
import { DEFAULT_SETTINGS, namesOf, type Settings, type Sheet } from '../../src-core/sheet/sheet';
import type { Catalogue } from '../../src-core/text/catalogue';
import { describeCell, describeFault, standingWarnings } from '../../src-core/text/describe';
import { tell } from '../../src-core/text/language';
import { diskFault, readCapped } from '../disk';
import type { Terminal } from './terminal';

export interface Loaded {
  readonly problem: Problem;
  readonly settings: Settings;
  readonly warnings: readonly string[];
}

export interface Refused {
  readonly error: { readonly message: string } & Partial<Place>;
}

export function loadSheet(sheet: Sheet, words: Catalogue): Loaded | Refused {
  const { problem, faults } = readSheet(sheet);
  if (problem) {
    return {
      problem,
      settings: sheet.settings,
      warnings: standingWarnings(problem).map((fact) => tell(words.warnings, fact)),
    };
  }
  const [{ address, fault }] = faults;
  const names = {
    variables: namesOf(sheet.variables, 'x'),
    constraints: namesOf(sheet.constraints, 'r'),
  };
  return {
    error: { message: `${describeCell(address, names, words)}: ${tell(words.faults, fault)}` },
  };
}

/** Reads a file, or standard input for "-". */
export async function load(file: string, { words, input }: Terminal): Promise<Loaded | Refused> {
  let bytes: Uint8Array;
  try {
    bytes = await readCapped(file === '-' ? input() : file);
  } catch (error) {
    return { error: { message: words.files.disk[diskFault(error)] } };
  }
  const result = readFile(bytes);
  if ('refused' in result)
    return { error: { message: describeFault(result.refused, words), ...result.refused.place } };
  if (result.read.format === 'pivote') return loadSheet(result.read.sheet, words);
  const { problem, warnings } = result.read;
  const facts = [...standingWarnings(problem), ...warnings];
  return {
    problem,
    settings: DEFAULT_SETTINGS,
    warnings: facts.map((fact) => tell(words.warnings, fact)),
  };
}
