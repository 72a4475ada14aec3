import { REPORT_FORMATS, type ReportFormat } from '../../src-core/report/formats';
import { PAPERS, REPORT_PARTS, USUAL_PARTS } from '../../src-core/report/handout';
import { workedSolution } from '../../src-core/report/worked';
import { loadGuesser } from '../highs';
import { optionsOf } from '../../src-core/sheet/sheet';
import { METHODS, RULES } from '../../src-core/simplex/rules';
import { readArguments, UsageError } from './arguments';
import { DECIMAL } from './load';
import { transformOne } from './one-file';
import type { Terminal } from './terminal';

const KINDS = {
  ...DECIMAL,
  to: Object.keys(REPORT_FORMATS) as ReportFormat[],
  parts: 'text',
  paper: PAPERS,
  method: METHODS,
  rule: RULES,
  output: 'text',
} as const;

export function reportCommand(args: readonly string[], terminal: Terminal): Promise<number> {
  const { words, language } = terminal;
  const { options, files } = readArguments(args, KINDS, words);
  const { to, paper = 'a4' } = options;
  if (!to) throw new UsageError(words.cli.needsOption(`--to ${KINDS.to.join('|')}`));
  const parts = options.parts?.split(',').map((given) => {
    const part = REPORT_PARTS.find((known) => known === given);
    if (!part) throw new UsageError(words.cli.notOneOf('--parts', given, REPORT_PARTS));
    return part;
  });
  const style = { decimals: false, mark: language === 'es' ? ',' : '.' } as const;

  return transformOne(files, options, terminal, async ({ problem, settings, title, sheet }) => {
    const chosen = optionsOf({
      ...settings,
      method: options.method ?? settings.method,
      rule: options.rule ?? settings.rule,
    });
    const handout = await workedSolution(
      {
        problem,
        options: chosen,
        costRow: settings.costRow,
        language,
        style,
        title,
        notes: sheet?.notes ?? '',
        parts: parts ?? USUAL_PARTS,
      },
      loadGuesser,
    );
    return { text: REPORT_FORMATS[to].write(handout, style, paper), warnings: [] };
  });
}
