import { sheetFrom } from '../../src-core/formats/read-file';
import { WRITABLE_FORMATS, writeFile } from '../../src-core/formats/write/write-file';
import { canonicalForm } from '../../src-core/model/canonical-form';
import { dualOf } from '../../src-core/model/dual';
import type { Problem } from '../../src-core/model/problem';
import { standardForm } from '../../src-core/model/standard-form';
import { withDecimalMark } from '../../src-core/sheet/sheet';
import { tell } from '../../src-core/text/language';
import { readArguments, UsageError } from './arguments';
import { DECIMAL, type Loaded } from './load';
import { transformOne } from './one-file';
import type { Terminal } from './terminal';

const FORMS = {
  standard: ({ problem, settings }: Loaded): Problem =>
    standardForm(problem, settings.slackNames).problem,
  canonical: ({ problem }: Loaded): Problem => canonicalForm(problem).problem,
  dual: ({ problem }: Loaded): Problem => dualOf(problem).dual,
};

export function convertCommand(args: readonly string[], terminal: Terminal): Promise<number> {
  const { words } = terminal;
  const { options, files } = readArguments(
    args,
    {
      ...DECIMAL,
      to: WRITABLE_FORMATS,
      form: Object.keys(FORMS) as (keyof typeof FORMS)[],
      output: 'text',
    },
    words,
  );
  const { to, form } = options;
  if (!to) throw new UsageError(words.cli.needsOption(`--to ${WRITABLE_FORMATS.join('|')}`));
  return transformOne(files, options, terminal, (loaded) => {
    const problem = form ? FORMS[form](loaded) : loaded.problem;
    const sheet =
      (form ? null : loaded.sheet) ??
      sheetFrom({ problem, title: loaded.title, warnings: [] }, '.');
    const { text, warnings } = writeFile(
      to,
      to === 'csv' ? withDecimalMark(sheet, options.decimal === 'comma' ? ',' : '.') : sheet,
      problem,
    );
    return { text, warnings: warnings.map((warning) => tell(words.warnings, warning)) };
  });
}
