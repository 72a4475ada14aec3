import { writeLp } from '../../src-core/formats/write/lp';
import { EXERCISE_KINDS, EXERCISE_SIZES, ROW_MIXES } from '../../src-core/practice/draw';
import { DEFAULT_RECIPE, generate, MAX_SEED } from '../../src-core/practice/generate';
import { readArguments, UsageError } from './arguments';
import { deliver } from './one-file';
import { asLines, type Terminal } from './terminal';

const KINDS = {
  kind: EXERCISE_KINDS,
  seed: 'text',
  variables: 'text',
  constraints: 'text',
  sense: ['max', 'min'],
  rows: ROW_MIXES,
  output: 'text',
} as const;

export async function generateCommand(
  args: readonly string[],
  terminal: Terminal,
): Promise<number> {
  const { cli, classroom } = terminal.words;
  const { options, files } = readArguments(args, KINDS, terminal.words);
  const whole = (name: string, text: string, least: number, most: number): number => {
    if (/^\d+$/.test(text) && Number(text) >= least && Number(text) <= most) return Number(text);
    throw new UsageError(cli.notOneOf(`--${name}`, text, [`${least}–${most}`]));
  };
  if (files.length > 0) throw new UsageError(cli.unknownOption(files[0]));
  if (!options.kind || options.seed === undefined)
    throw new UsageError(cli.needsOption(options.kind ? '--seed' : '--kind'));

  const { kind, sense = DEFAULT_RECIPE.sense, rows = DEFAULT_RECIPE.rows } = options;
  const [variables, constraints] = (['variables', 'constraints'] as const).map((name) =>
    whole(
      name,
      options[name] ?? `${DEFAULT_RECIPE[name]}`,
      EXERCISE_SIZES.least,
      EXERCISE_SIZES.most,
    ),
  );
  const problem = generate(
    { kind, sense, rows, variables, constraints },
    whole('seed', options.seed, 0, MAX_SEED),
  );
  if (problem) return deliver(writeLp(problem, '').text, options.output, terminal);
  terminal.error(asLines([`pivote: ${classroom.noneFound}`]));
  return 1;
}
