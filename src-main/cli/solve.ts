import { fitsWithin, MAX_STEPPED, MAX_WITH_OPTIMA } from '../../src-core/model/limits';
import { stepsJson, verdictJson } from '../../src-core/report/json';
import { frameLines, verdictLines } from '../../src-core/report/terminal';
import { RULES } from '../../src-core/simplex/rules';
import { solve } from '../../src-core/solve';
import type { Catalogue } from '../../src-core/text/catalogue';
import { readArguments, type Options } from './arguments';
import { answerEach, type Answer } from './each-file';
import type { Loaded } from './load';
import type { Terminal } from './terminal';

const KINDS = { json: 'switch', steps: 'switch', optima: 'switch', rule: RULES } as const;

export function solveAnswer(
  { problem, settings, warnings }: Loaded,
  options: Options<typeof KINDS>,
  words: Catalogue,
): Answer {
  const rule = options.rule ?? settings.rule;
  const allOptima = options.optima ?? false;
  const solved = solve(problem, { ...settings, rule, allOptima });
  const stepped = options.steps && fitsWithin(problem, MAX_STEPPED);
  const telling = { form: solved.form, costRow: settings.costRow, rule, words };
  return {
    warnings: options.steps && !stepped ? [...warnings, words.cli.noSteps] : warnings,
    json: () => ({
      ...verdictJson(problem, solved.verdict, allOptima || fitsWithin(problem, MAX_WITH_OPTIMA)),
      ...(stepped && stepsJson(solved)),
    }),
    lines: () => [
      ...(stepped
        ? Array.from(solved.run.frames(), (frame) => frameLines(frame, telling)).flat()
        : []),
      ...verdictLines(problem, solved.verdict, words),
    ],
  };
}

export function solveCommand(args: readonly string[], terminal: Terminal): Promise<number> {
  const { options, files } = readArguments(args, KINDS, terminal.words);
  return answerEach(files, options, terminal, (loaded) =>
    solveAnswer(loaded, options, terminal.words),
  );
}
