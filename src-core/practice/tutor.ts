import { nonNegativeForm } from '../model/non-negative';
import type { Problem } from '../model/problem';
import type { DecimalMark } from '../number/read';
import type { CostRow } from '../sheet/sheet';
import { negativeRows } from '../simplex/tableau';
import { waypointOf, type SolveOptions, type Waypoint } from '../solve';
import { paragraph, table, tableauBlock, type Block } from '../text/blocks';
import type { Catalogue } from '../text/catalogue';
import { signTest, type Telling } from '../text/narrate-step';
import { constraintFormula } from '../text/notation';
import { programBlocks } from '../text/program';
import { label, rich, type Rich } from '../text/rich';
import { cellKey, mapCells, tableauCells, type TableauCells } from '../text/tableau-cells';
import { pack } from '../transport/wire';
import { advanced, firstAttempt, fits, frameOf, type Attempt, type Phase } from './attempt';
import { blanksOf } from './blanks';
import { diagnose, type Finding } from './diagnose';
import { hintsFor, remarkOn, type Hints } from './hints';
import { MISTAKES, type Act, type Progress } from './progress';

export interface Lesson {
  readonly problem: Problem;
  readonly options: SolveOptions;
  readonly costRow: CostRow;
  readonly mark: DecimalMark;
  readonly words: Catalogue;
}

/** All that the student may see now. */
export interface PracticeView {
  readonly phase: Phase;
  readonly prompt: Rich;
  readonly remark: Rich | null;
  /** The work so far. */
  readonly past: readonly Block[];
  readonly cells: TableauCells | null;
  readonly blanks: readonly string[];
  /** For standardising and choosing a basis. */
  readonly rows: readonly Rich[];
  readonly columns: readonly string[];
  readonly hints: Hints | null;
  readonly trail: readonly Waypoint[];
  readonly summary: readonly Block[];
}

export interface Judgement {
  readonly progress: Progress;
  readonly findings: readonly (Finding & { readonly text: Rich })[];
  /** The wrong pivot can be carried out to see what happens. */
  readonly canForce: boolean;
}

/** FNV-1a over the numbers alone, so that a new name loses no work. */
function fingerprintOf({ problem, options }: Lesson): string {
  const unnamed = (item: object): object => ({ ...item, name: '' });
  const { json } = pack([
    problem.sense,
    problem.constant,
    problem.variables.map(unnamed),
    problem.constraints.map(unnamed),
    options.spareArtificials,
  ]);
  return Array.from(json)
    .reduce(
      (hash, character) => Math.imul(hash ^ character.charCodeAt(0), 0x01000193) >>> 0,
      0x811c9dc5,
    )
    .toString(16);
}

function tellingFor({ form }: Attempt, { options, costRow, words }: Lesson): Telling {
  return { form, costRow, words, rule: options.rule, method: 'big-m', started: false };
}

/** Replays the acts, as far as they still hold. */
function replay(
  lesson: Lesson,
  stored: Progress,
): { attempt: Attempt; progress: Progress; remark: Rich | null } {
  const fingerprint = fingerprintOf(lesson);
  const same = stored.fingerprint === fingerprint;
  let attempt = firstAttempt(lesson.problem, lesson.options, stored.level);
  let remark: Rich | null = null;
  const acts: Act[] = [];
  for (const act of same ? stored.acts : []) {
    if (
      !fits(attempt, act) ||
      (act.kind !== 'fill' && diagnose(attempt, act, lesson.costRow, lesson.mark).length > 0)
    )
      break;
    remark = remarkOn(attempt, act, tellingFor(attempt, lesson));
    attempt = advanced(attempt, act);
    acts.push(act);
  }
  return {
    attempt,
    remark,
    progress: { ...stored, fingerprint, acts, mistakes: same ? stored.mistakes : [] },
  };
}

export function judge(lesson: Lesson, stored: Progress, act: Act): Judgement {
  const { attempt, progress } = replay(lesson, stored);
  if (!fits(attempt, act)) return { progress, findings: [], canForce: false };
  const found = diagnose(attempt, act, lesson.costRow, lesson.mark);
  const test = signTest(frameOf(attempt), lesson.costRow);
  // A slip that runs along a whole row counts once.
  const mistakes = MISTAKES.filter((mistake) => found.some(({ kind }) => kind === mistake));
  return {
    progress:
      found.length > 0
        ? { ...progress, mistakes: [...progress.mistakes, ...mistakes] }
        : {
            ...progress,
            acts: [...progress.acts, act.kind === 'fill' ? { ...act, cells: {} } : act],
          },
    findings: found.map((finding) => ({
      ...finding,
      text: lesson.words.mistakes[finding.kind][1](test, lesson.problem.sense === 'max'),
    })),
    canForce:
      found.length > 0 &&
      act.kind === 'leave' &&
      act.row !== null &&
      fits(attempt, { kind: 'force', row: act.row }),
  };
}

function summaryOf({ mistakes }: Progress, words: Catalogue): Block[] {
  const rows = MISTAKES.map(
    (kind) => [words.mistakes[kind][0], mistakes.filter((made) => made === kind).length] as const,
  ).filter(([, count]) => count > 0);
  return rows.length === 0
    ? [paragraph(words.practice.flawless)]
    : [
        table(
          [words.practice.mistake, words.practice.times],
          rows.sort((a, b) => b[1] - a[1]),
        ),
      ];
}

export function practiceView(lesson: Lesson, stored: Progress): PracticeView {
  const { attempt, progress, remark } = replay(lesson, stored);
  const { phase, standard, form, past, tableau, entering } = attempt;
  const { words, problem } = lesson;
  const telling = tellingFor(attempt, lesson);
  const preparing = phase === 'standardise' || phase === 'basis';
  const written = phase === 'standardise' ? nonNegativeForm(problem).problem : standard.problem;
  const names = written.variables.map(({ name }) => name);

  const blanks = blanksOf(attempt, lesson.costRow).map(cellKey);
  const whole = tableauCells(
    frameOf(
      attempt,
      entering === null ? undefined : { kind: 'ray', column: entering, rule: 'dantzig' },
    ),
    telling,
  );
  const hidden = (key: string): boolean =>
    blanks.includes(key) || (phase === 'rows' && /^(z|reduced):/.test(key));
  const current = mapCells(whole, (cell) => (hidden(cellKey(cell)) ? { ...cell, text: [] } : cell));
  const astray = tableauBlock(
    words.steps.tableau(past.length + 1),
    whole,
    ({ part, row }) => part === 'value' && negativeRows(tableau).includes(row ?? -1),
  );
  const known =
    preparing || phase === 'rows' || phase === 'costs' ? past : [...past, frameOf(attempt)];
  return {
    phase,
    prompt:
      phase === 'astray' && negativeRows(tableau).length === 0
        ? words.practice.standstill
        : words.practice.prompts[phase],
    remark,
    past: preparing
      ? programBlocks(written, words)
      : [
          ...past.map((frame) =>
            tableauBlock(words.steps.tableau(frame.index + 1), tableauCells(frame, telling)),
          ),
          ...(phase === 'astray' ? [astray] : []),
        ],
    cells: preparing || phase === 'astray' ? null : current,
    blanks,
    rows: preparing
      ? written.constraints.map((row) =>
          rich(label(row.name), ':  ', constraintFormula(row, names)),
        )
      : [],
    columns: names,
    hints: hintsFor(attempt, telling),
    trail: known.map((frame) => waypointOf(form, frame)),
    summary: phase === 'done' ? summaryOf(progress, words) : [],
  };
}
