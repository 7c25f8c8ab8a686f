import type { ExampleSource, Snippet, Step } from '../../model.js';
import { holdsJsx } from '../compile/instruction.js';
import { NOT_REACHED, pendingStep, stoppedSteps, wholeStep } from '../judge/steps.js';
import type { Site } from '../syntax/site.js';
import { readExample, splitExample } from '../syntax/split.js';
import { Attempt, type Task } from './attempt.js';
import type { Bench } from './bench.js';
import { wordsOfClaim } from './executor.js';
import { addSyntaxHelpers } from './helpers.js';
import { Scope } from './scope.js';

export type { Bench };

export type Runnable = Pick<ExampleSource, 'code' | 'mode' | 'setup' | 'entry' | 'symbol'> &
  Partial<Pick<ExampleSource, 'origin'>>;

const MAX_EXAMPLE_CHARACTERS = 100_000;

/** Split, run, print and compare one example in one world. The build and the browser both call this. */
export async function runOnce(example: Runnable, bench: Bench): Promise<Step[]> {
  const { code, mode, origin = 'content' } = example;
  const { realm, world, values = {}, dialect = {} } = bench;
  if (code.length > MAX_EXAMPLE_CHARACTERS) {
    const reason = `it is longer than ${MAX_EXAMPLE_CHARACTERS} characters`;
    return stoppedSteps([wholeStep(code)], 0, reason);
  }
  const { statements, sites } = readExample(code);
  const plan = sites.map(pendingStep);
  if (mode === 'no-eval' || mode === 'depends') return plan;
  bench.onPlan?.(plan);

  const tasks = tasksOf(example.setup, plan.length);
  tasks.push(...statements.map((statement) => ({ code, statement, owner: statement.index })));
  const program = tasks.map(({ statement }) => statement);
  const scope = new Scope({ ...example, ...bench, global: realm.global }, program);
  const resources = addSyntaxHelpers(scope, realm.global, dialect.jsxRuntime);
  for (const [name, value] of Object.entries(values)) scope.define(name, value);
  const attempt = new Attempt(bench, scope, mode, statements);
  const stepAt = (index: number): Step =>
    attempt.stepOf(sites[index] as Site, sites[index] === statements.at(-1));

  let reported = 0;
  let brokenSetup: Step[] | undefined;
  /** Gives whether to go on. */
  function report({ statement, snippet }: SetupTask): boolean {
    if (world.ended) return false;
    if (!snippet) {
      for (; reported <= statement.index; reported++) bench.onStep?.(stepAt(reported), reported);
      return true;
    }
    // Setup that was written for shortdoc must work. Any other is only what stood above.
    const step = origin === 'content' ? attempt.stepOf(statement) : undefined;
    if (step?.status === 'error' || step?.reason) brokenSetup = failedSetup(plan, snippet, step);
    return !brokenSetup;
  }

  async function run(): Promise<void> {
    const { jsxRuntime } = dialect;
    if (jsxRuntime && program.some(({ node }) => node && holdsJsx(node)))
      await scope.loader.load(jsxRuntime);
    await scope.load(sites.flatMap(wordsOfClaim));
    await runInTurn(tasks, attempt, report, () => realm.nextTask());
    await resources.disposeAsync();
  }
  await world.settle(run()).catch((error) => {
    if (!world.ended) world.end(`its resources could not be disposed of: ${error}`);
  });
  if (brokenSetup) return brokenSetup;
  if (!world.ended) await realm.nextTask().then(() => world.drain());
  const steps = sites.map((_, index) => stepAt(index));
  return world.ended ? stoppedSteps(steps, reported, world.ended) : steps;
}

type SetupTask = Task & { snippet?: Snippet };

/** The owners of setup statements are numbered on from the example's steps. */
function tasksOf(setup: Snippet[], firstOwner: number): SetupTask[] {
  const all = setup.flatMap((snippet) =>
    splitExample(snippet.code).map((statement) => ({ snippet, statement })),
  );
  return all.map(({ snippet, statement }, at) => ({
    code: snippet.code,
    statement: { ...statement, inner: [] },
    owner: firstOwner + at,
    snippet,
  }));
}

/** Each statement starts in the very turn in which the one before it ends, as in a module. */
function runInTurn(
  tasks: SetupTask[],
  attempt: Attempt,
  report: (task: SetupTask) => boolean,
  nextTask: () => Promise<void>,
): Promise<void> {
  return new Promise((resolve) => {
    function proceed(from: number): void {
      for (let at = from; at < tasks.length; at++) {
        const task = tasks[at] as SetupTask;
        if (at === 0 || task.snippet !== tasks[at - 1]?.snippet) {
          const functions = tasks.filter(
            ({ snippet, statement }) =>
              snippet === task.snippet && statement.shape.kind === 'function',
          );
          for (const each of functions.toReversed()) attempt.hoist(each);
        }
        const resume = (): void => (report(task) ? proceed(at + 1) : resolve());
        let state = 'started';
        attempt.run(task, () => {
          if (attempt.awaitsOutput(task.statement)) nextTask().then(resume);
          else if (state === 'waiting') resume();
          else state = 'done';
        });
        if (state !== 'done') {
          state = 'waiting';
          return;
        }
        if (!report(task)) break;
      }
      resolve();
    }
    proceed(0);
  });
}

function failedSetup(plan: Step[], { file, line }: Snippet, failed: Step): Step[] {
  const cause = failed.result?.text ?? failed.reason ?? NOT_REACHED;
  const blame = { file, line: line + failed.lineOffset };
  const steps = stoppedSteps(plan, 0, `the setup failed: ${cause}`);
  return steps.map((step) => (step.status === 'error' ? { ...step, blame } : step));
}
