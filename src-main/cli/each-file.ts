import { jsonLine, type JsonFields } from '../../src-core/report/json';
import { printable } from '../../src-core/report/terminal';
import { UsageError } from './arguments';
import { load, type Loaded, type LoadOptions, type Refused } from './load';
import { asLines, type Terminal } from './terminal';

/** One file's answer. Only the form that was asked for is computed. */
export interface Answer {
  readonly warnings: readonly string[];
  json(): JsonFields;
  lines(): string[];
}

export function printWarnings(file: string, warnings: readonly string[], terminal: Terminal): void {
  terminal.error(
    asLines(
      warnings.map((warning) => printable(`${file}: ${terminal.words.cli.warning}: ${warning}`)),
    ),
  );
}

export function printRefusal(file: string, { error }: Refused, terminal: Terminal): void {
  terminal.error(asLines([printable(`${file}: ${error.message}`)]));
}

/** Answers each file in turn. A refused one does not stop the others, but makes the status 1. */
export async function answerEach(
  files: readonly string[],
  options: LoadOptions & { readonly json?: true },
  terminal: Terminal,
  answer: (loaded: Loaded) => Answer | Refused | Promise<Answer | Refused>,
): Promise<number> {
  if (files.length === 0) throw new UsageError(terminal.words.cli.needsFile);
  let status = 0;
  for (const file of files) {
    const loaded = await load(file, options, terminal);
    const result = 'error' in loaded ? loaded : await answer(loaded);
    if ('error' in result) {
      status = 1;
      if (options.json)
        terminal.out(asLines([jsonLine({ file, error: { ...result.error }, warnings: [] })]));
      else printRefusal(file, result, terminal);
    } else if (options.json) {
      terminal.out(asLines([jsonLine({ file, ...result.json(), warnings: result.warnings })]));
    } else {
      printWarnings(file, result.warnings, terminal);
      terminal.out(
        asLines(files.length > 1 ? [printable(`${file}:`), ...result.lines(), ''] : result.lines()),
      );
    }
  }
  return status;
}
