import { fitsWithin, MAX_STEPPED, MAX_WITH_OPTIMA } from '../../src-core/model/limits';
import { solveLarge } from '../../src-core/large/solve-large';
import { loadGuesser } from '../highs';
import { rangesOf, type Ranges } from '../../src-core/analysis/ranges';
import { sensitivityTables } from '../../src-core/pages/sensitivity';
import { settledOptimum } from '../../src-core/simplex/primal';
import { rangesJson, stepsJson, verdictJson } from '../../src-core/report/json';
import { blockLines, frameLines, verdictLines } from '../../src-core/report/terminal';
import type { Point, Problem } from '../../src-core/model/problem';
import { readPoint } from '../../src-core/number/read-point';
import { describePointFault } from '../../src-core/pages/vertices';
import { optionsOf } from '../../src-core/sheet/sheet';
import { METHODS, RULES } from '../../src-core/simplex/rules';
import { tell } from '../../src-core/text/language';
import { tellingOf } from '../../src-core/text/narrate-step';
import { plainText } from '../../src-core/text/plain';
import { solve, type Verdict } from '../../src-core/solve';
import type { Catalogue } from '../../src-core/text/catalogue';
import { readArguments, UsageError, type Options } from './arguments';
import { answerEach, type Answer } from './each-file';
import { DECIMAL, type Loaded, type Refused } from './load';
import type { Terminal } from './terminal';

const KINDS = {
  ...DECIMAL,
  json: 'switch',
  steps: 'switch',
  optima: 'switch',
  sensitivity: 'switch',
  rule: RULES,
  method: METHODS,
  start: 'text',
} as const;

function startingPoint(text: string, words: Catalogue): Point {
  const reading = readPoint(text, '.');
  if ('fault' in reading) throw new UsageError(`--start: ${tell(words.faults, reading.fault)}`);
  return reading.point;
}

/** What either solver's answer holds, after any steps. */
function resultAnswer(
  problem: Problem,
  verdict: Verdict,
  ranges: Ranges | null,
  withOptima: boolean,
  words: Catalogue,
): Omit<Answer, 'warnings'> {
  return {
    json: () => ({
      ...verdictJson(problem, verdict, withOptima),
      ...(ranges && { ranges: rangesJson(problem, ranges) }),
    }),
    lines: () => [
      ...verdictLines(problem, verdict, words),
      ...(ranges && verdict.kind === 'optimal'
        ? blockLines(sensitivityTables(problem, verdict, ranges, words))
        : []),
    ],
  };
}

export function solveAnswer(
  { problem, settings, warnings }: Loaded,
  options: Options<typeof KINDS>,
  words: Catalogue,
): Answer | Refused {
  const { rule = settings.rule, method = settings.method, optima: allOptima = false } = options;
  const own = optionsOf(settings);
  const chosen = {
    ...own,
    rule,
    method,
    allOptima,
    start: options.start === undefined ? own.start : startingPoint(options.start, words),
  };
  const solved = solve(problem, chosen);
  if (solved.startFault) {
    const message = plainText(describePointFault(solved.startFault, problem, solved.form, words));
    if (options.start !== undefined) return { error: { message } };
    warnings = [...warnings, `${words.vertices.unusable} ${message}`];
  }
  const { pricing, verdict } = solved;
  const ranges =
    options.sensitivity && verdict.kind === 'optimal'
      ? rangesOf(problem, pricing.form, settledOptimum(pricing.run.last.tableau))
      : null;
  const result = resultAnswer(
    problem,
    verdict,
    ranges,
    allOptima || fitsWithin(problem, MAX_WITH_OPTIMA),
    words,
  );
  if (!options.steps) return { warnings, ...result };
  const telling = tellingOf(solved, chosen, settings.costRow, words);
  return {
    warnings,
    json: () => ({ ...result.json(), ...stepsJson(solved) }),
    lines: () => [
      ...Array.from(solved.run.frames(), (frame) => frameLines(frame, telling)).flat(),
      ...result.lines(),
    ],
  };
}

/** Where nothing is asked that needs the tableaux, a problem that is not small goes to the sparse solver. */
async function anyAnswer(
  loaded: Loaded,
  options: Options<typeof KINDS>,
  words: Catalogue,
): Promise<Answer | Refused> {
  const { problem, settings, warnings } = loaded;
  const wantsWalk =
    options.steps || options.start !== undefined || (options.rule ?? settings.rule) === 'dantzig';
  if (fitsWithin(problem, wantsWalk ? MAX_STEPPED : MAX_WITH_OPTIMA))
    return solveAnswer(loaded, options, words);

  const solved = solveLarge(problem, await loadGuesser(), options.optima);
  const ranges = options.sensitivity ? solved.ranges() : null;
  return {
    warnings:
      options.steps || options.start !== undefined ? [...warnings, words.cli.noSteps] : warnings,
    ...resultAnswer(problem, solved.verdict, ranges, options.optima ?? false, words),
  };
}

export function solveCommand(args: readonly string[], terminal: Terminal): Promise<number> {
  const { options, files } = readArguments(args, KINDS, terminal.words);
  return answerEach(files, options, terminal, (loaded) =>
    anyAnswer(loaded, options, terminal.words),
  );
}
