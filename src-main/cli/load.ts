import { readSheetText } from '../../src-core/sheet/as-text';
import type { Options } from './arguments';
import type { LocatedFault, Place } from '../../src-core/faults';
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
  readonly title: string;
  readonly settings: Settings;
  /** As it was typed, for a file that keeps that. */
  readonly sheet: Sheet | null;
  readonly warnings: readonly string[];
}

export interface Refused {
  readonly error: { readonly message: string } & Partial<Place>;
}

export const DECIMAL = { decimal: ['comma', 'point'] } as const;
export type LoadOptions = Options<typeof DECIMAL>;

function refusal(refused: LocatedFault, words: Catalogue): Refused {
  const advice = refused.fault.kind === 'ambiguous-number' ? ` ${words.cli.sayDecimal}` : '';
  return { error: { message: describeFault(refused, words) + advice, ...refused.place } };
}

export function loadSheet(sheet: Sheet, words: Catalogue): Loaded | Refused {
  if (sheet.draft !== null) {
    const typed = readSheetText(sheet.draft, sheet);
    return 'read' in typed
      ? loadSheet(typed.read.sheet, words)
      : { error: { message: describeFault(typed.refused, words) } };
  }
  const { problem, faults } = readSheet(sheet);
  if (problem) {
    return {
      problem,
      sheet,
      title: sheet.title,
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
export async function load(
  file: string,
  { decimal }: LoadOptions,
  { words, input }: Terminal,
): Promise<Loaded | Refused> {
  let bytes: Uint8Array;
  try {
    bytes = await readCapped(file === '-' ? input() : file);
  } catch (error) {
    return { error: { message: words.files.disk[diskFault(error)] } };
  }
  const result = readFile(bytes, decimal ? (decimal === 'comma' ? ',' : '.') : null);
  if ('refused' in result) return refusal(result.refused, words);
  if (result.read.format === 'pivote') return loadSheet(result.read.sheet, words);
  const { title, warnings, disabled = [] } = result.read;
  const problem = {
    ...result.read.problem,
    constraints: result.read.problem.constraints.filter((_, row) => !disabled.includes(row)),
  };
  const facts = [...standingWarnings(problem), ...warnings];
  return {
    problem,
    title,
    sheet: null,
    settings: DEFAULT_SETTINGS,
    warnings: facts.map((fact) => tell(words.warnings, fact)),
  };
}
