import * as v from 'valibot';
import { geometryOf, type Geometry } from './analysis/geometry';
import type { Warning } from './faults';
import { readFile, sheetFrom, type FileContents } from './formats/read-file';
import type { Attempt } from './formats/refusal';
import type { PointFault } from './analysis/point-test';
import { augmentedForm, type AugmentedForm } from './model/augmented-form';
import { formsPage } from './pages/forms';
import { matrixPage } from './pages/matrix-method';
import { vertexCard } from './pages/vertex-card';
import { optimumCurve } from './analysis/parametric';
import { dualPage } from './pages/duality';
import { sensitivityPage } from './pages/sensitivity';
import { generateVersions, MAX_VERSIONS } from './practice/generate';
import { actSchema, progressSchema } from './practice/progress';
import { judge, practiceView } from './practice/tutor';
import { REPORT_PARTS } from './report/handout';
import { exerciseHandout, workedSolution } from './report/worked';
import type { Guesser } from './large/guess';
import { solveLarge, type LargeSolved } from './large/solve-large';
import { largePage } from './pages/large';
import { reasonsPage } from './pages/reasons';
import { basicSolutionsPage, pointPage } from './pages/vertices';
import { catalogueFor } from './text/catalogue';
import { LANGUAGES } from './text/language';
import { tellingOf, type Telling } from './text/narrate-step';
import type { Problem } from './model/problem';
import type { Sheet } from './sheet/sheet';
import type { Frame, Step } from './simplex/run';
import { solve, type Solved, type SolveOptions, type Verdict, type Waypoint } from './solve';
import type { Outcome } from './transport/dispatcher';
import * as schema from './transport/schemas';
import { pack, unpack, type Parcel } from './transport/wire';

export interface Task {
  readonly problem: Problem;
  readonly options: SolveOptions;
}

export interface Solution {
  readonly verdict: Verdict;
  readonly form: AugmentedForm;
  readonly steps: readonly Step[];
  readonly trail: readonly Waypoint[];
  /** The first frames and the last. The rest are asked for when they come into view. */
  readonly frames: readonly Frame[];
  readonly geometry: Geometry | null;
  readonly startFault: PointFault | null;
}

export interface OpenedSheet {
  readonly sheet: Sheet;
  readonly format: FileContents['format'];
  readonly warnings: readonly Warning[];
}

const INLINE_CELLS = 6000;

// A follow-up names its task in full, so it can also be answered by a thread that has just started.
let latest: { key: string; solved: Solved } | null = null;
let latestLarge: { key: string; solved: LargeSolved } | null = null;

/** What a host lends the core. */
export interface Services {
  guesser(): Promise<Guesser>;
  onPivot(count: number): void;
}

async function largeFor(problem: Problem, services: Services): Promise<LargeSolved> {
  const key = pack(problem).json;
  if (latestLarge?.key !== key)
    latestLarge = {
      key,
      solved: solveLarge(problem, await services.guesser(), false, (count) =>
        services.onPivot(count),
      ),
    };
  return latestLarge.solved;
}

function solvedFor({ problem, options }: Task, services?: Services): Solved {
  const key = pack([problem, options]).json;
  if (latest?.key !== key)
    latest = { key, solved: solve(problem, options, (count) => services?.onPivot(count)) };
  return latest.solved;
}

function solution(task: Task, services: Services): Solution {
  const { form, run, trail, verdict, startFault } = solvedFor(task, services);
  const cells = (form.rows.length + 2) * (form.problem.variables.length + 1);
  const frames = [...run.frames(0, Math.ceil(INLINE_CELLS / cells))];
  if (frames.length < run.steps.length) frames.push(run.last);

  return {
    verdict,
    form,
    startFault,
    steps: run.steps,
    trail,
    frames,
    geometry: geometryOf(task.problem, { verdict, trail }),
  };
}

function route<Schema extends v.GenericSchema, Output>(
  input: Schema,
  handle: (input: v.InferOutput<Schema>, services: Services) => Output,
): (input: v.InferInput<Schema>, services: Services) => Output {
  return (given, services) => handle(v.parse(input, given), services);
}

const task = { problem: schema.problem, options: schema.options };

const page = v.object({
  ...task,
  language: v.picklist(LANGUAGES),
  costRow: v.picklist(['z-c', 'c-z']),
});
const lesson = v.object({ ...page.entries, mark: schema.decimalMark, progress: progressSchema });
export type PageRequest = v.InferInput<typeof page>;

function told(request: PageRequest): Solved & { telling: Telling } {
  const solved = solvedFor(request);
  return {
    ...solved,
    telling: tellingOf(solved, request.options, request.costRow, catalogueFor(request.language)),
  };
}

/** Forms and vertices are the course's, whichever method solves the problem. */
function courseForm({ problem, options }: Task): AugmentedForm {
  return augmentedForm(problem, options);
}

/** Every request that the core answers. Hosts and clients take their types from here. */
const routes = {
  solve: route(v.object(task), solution),
  verdict: route(
    v.object({ problem: schema.problem }),
    async ({ problem }, services) => (await largeFor(problem, services)).verdict,
  ),
  largePage: route(
    v.object({ problem: schema.problem, language: page.entries.language, withRanges: v.boolean() }),
    async ({ problem, language, withRanges }, services) => ({
      blocks: largePage(
        problem,
        await largeFor(problem, services),
        withRanges,
        catalogueFor(language),
      ),
    }),
  ),
  /** Does nothing. Sent as fresh work, it cancels what is in progress. */
  idle: route(v.null(), () => null),
  frames: route(
    v.object({ ...task, from: schema.count, count: schema.count }),
    (input): Frame[] => [...solvedFor(input).run.frames(input.from, input.count)],
  ),
  formsPage: route(page, (input) => ({
    blocks: formsPage(input.problem, courseForm(input), catalogueFor(input.language), {
      phased: input.options.method === 'two-phase',
    }),
  })),
  matrixPage: route(v.object({ ...page.entries, step: schema.count }), (input) => {
    const { run, telling } = told(input);
    return { blocks: matrixPage(run.frameAt(Math.min(input.step, run.last.index)), telling) };
  }),
  reasonsPage: route(page, (input) => {
    const solved = told(input);
    return { blocks: reasonsPage(input.problem, solved, solved.telling) };
  }),
  pointPage: route(v.object({ ...page.entries, point: schema.point }), (input) => ({
    blocks: pointPage(input.problem, courseForm(input), input.point, catalogueFor(input.language)),
  })),
  sensitivityPage: route(page, (input) => {
    const solved = told(input);
    return { blocks: sensitivityPage(input.problem, solved, solved.telling) };
  }),
  dualPage: route(page, ({ problem, language }) => ({
    blocks: dualPage(problem, catalogueFor(language)),
  })),
  optimumCurve: route(
    v.object({
      problem: schema.problem,
      parameter: v.object({ kind: v.picklist(['rhs', 'cost']), index: schema.count }),
    }),
    ({ problem, parameter }) => optimumCurve(problem, parameter),
  ),
  practice: route(lesson, (input) =>
    practiceView({ ...input, words: catalogueFor(input.language) }, input.progress),
  ),
  judge: route(v.object({ ...lesson.entries, act: actSchema }), (input) =>
    judge({ ...input, words: catalogueFor(input.language) }, input.progress, input.act),
  ),
  report: route(
    v.object({
      ...page.entries,
      style: schema.style,
      title: v.string(),
      notes: v.string(),
      parts: v.array(v.picklist(REPORT_PARTS)),
    }),
    (request, services) => workedSolution(request, () => services.guesser()),
  ),
  exercises: route(
    v.object({
      recipe: schema.recipe,
      seed: schema.count,
      count: v.pipe(schema.count, v.maxValue(MAX_VERSIONS)),
      language: page.entries.language,
      style: schema.style,
    }),
    ({ recipe, seed, count, language, style }) => {
      const versions = generateVersions(recipe, seed, count);
      return {
        versions,
        sheet: exerciseHandout(versions, 'sheet', language, style),
        key: exerciseHandout(versions, 'key', language, style),
      };
    },
  ),
  /** What the plot needs of a problem that is only being tried. */
  trial: route(v.object(task), ({ problem, options }) => {
    const { verdict, trail } = solve(problem, options);
    return { problem, verdict, trail, geometry: geometryOf(problem, { verdict, trail }) };
  }),
  vertexCard: route(v.object({ ...page.entries, point: schema.point }), (input) => ({
    blocks: vertexCard(input.problem, courseForm(input), input.point, catalogueFor(input.language)),
  })),
  basicSolutionsPage: route(v.object({ ...page.entries, page: schema.count }), (input) =>
    basicSolutionsPage(courseForm(input), input.page, catalogueFor(input.language)),
  ),
  read: route(
    v.object({
      bytes: schema.bytes,
      mark: schema.decimalMark,
      fileMark: v.nullable(schema.decimalMark),
    }),
    ({ bytes, mark, fileMark }): Attempt<OpenedSheet> => {
      const result = readFile(bytes, fileMark);
      if ('refused' in result) return result;
      const contents = result.read;
      const warnings = contents.format === 'pivote' ? [] : contents.warnings;
      return { read: { sheet: sheetFrom(contents, mark), format: contents.format, warnings } };
    },
  ),
};

export type RequestName = keyof typeof routes;
export type RequestOf<Name extends RequestName> = Parameters<(typeof routes)[Name]>[0];
export type ResponseOf<Name extends RequestName> = Awaited<ReturnType<(typeof routes)[Name]>>;

const envelope = v.object({
  name: v.picklist(Object.keys(routes) as RequestName[]),
  input: v.unknown(),
});

/** It never throws. */
export async function answer(request: Parcel, services: Services): Promise<Outcome<Parcel>> {
  try {
    const { name, input } = v.parse(envelope, unpack(request));
    const handle = routes[name] as (input: unknown, services: Services) => unknown;
    return { kind: 'answered', answer: pack(await handle(input, services)) };
  } catch (error) {
    return { kind: 'failed', reason: error instanceof Error ? error.message : String(error) };
  }
}
