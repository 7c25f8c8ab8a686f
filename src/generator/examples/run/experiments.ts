// Runs a job in the usual world, and in others if it read anything that differs there.
import type { Plan, Statement } from '../read/index.js';
import { runBlocks, type Setting } from './blocks.js';
import { Display, needsDisplay, PRINTER } from './display.js';
import type { Library } from './library.js';
import { hasFailed, type Job, type Observations, type Progress, type Runs } from './observation.js';
import {
  authorsWorlds,
  type Cause,
  type Circumstances,
  type Globals,
  otherWorlds,
  USUAL,
  type World,
} from './world/index.js';

/** Where jobs run: a sandbox process at build time, a worker in the browser. */
export interface Host extends Pick<Setting, 'values' | 'correct' | 'tell'> {
  globals: Globals;
  library: Library;
}

/** The build and the browser both call this. `world` is the usual one, as the job left it. */
export async function runJob(job: Job, host: Host): Promise<{ runs: Runs; world: World }> {
  const [usual, world] = await runIn(USUAL, job, host);
  const { readings, namedTimes } = world;
  const isUntried = [...readings].some((reading) => reading !== 'set-up') || undefined;
  const runs: Runs = { usual };
  const fallback = { usual, isUntried };
  const quiet = { ...host, tell: undefined, correct: undefined };
  let isCutShort = false;
  async function tryIn(worlds: Circumstances[], times = 1): Promise<Observations[]> {
    const all: Observations[] = [];
    for (const circumstances of worlds) {
      isCutShort ||= world.acted || host.globals.isChanged;
      if (isCutShort) break;
      host.tell?.({ fallback });
      all.push((await runIn(circumstances, job, quiet, times))[0]);
    }
    return all;
  }

  runs.elsewhere = await tryIn(otherWorlds(readings));
  const statements = job.plan.blocks.flatMap((block) => block.statements);
  const failed = statements.filter(
    ({ index }) => hasFailed(usual[index] ?? {}) && !usual[index]?.hindrance,
  );
  // What has acted is never run again, so it gets no second chance to be excused.
  if (failed.length > 0 && (job.confirms || world.acted)) {
    if (failed.some(({ claim }) => claim)) {
      runs.asAuthor = await tryIn(authorsWorlds(readings, [...namedTimes]));
    }
    // A counter in the library may have run for the author already.
    if (failed.some((each) => differsOnlyInSerial(each, usual)))
      [runs.again] = await tryIn([USUAL], 2);
    runs.withStandIns = await tryIn([
      { ...USUAL, standIns: 'runtime' },
      { ...USUAL, standIns: 'page' },
    ]);
  }
  if (isCutShort) return { runs: fallback, world };

  const { roots, privateFields } = host.library.bundle;
  const canRepeat = !job.confirms && !world.acted && !host.globals.isChanged;
  if (!canRepeat || !needsDisplay(usual, PRINTER in roots)) return { runs, world };
  host.tell?.({ fallback: runs });
  const display = new Display(privateFields);
  // A copy of the circumstances, since a platform keeps its notes on the usual world itself.
  const [shown] = await runIn({ ...USUAL }, job, quiet, 1, display);
  return { runs: { ...runs, ...display.finish(usual, shown) }, world };
}

/** As `'item_104'` does from `'item_1'`. */
export function differsOnlyInSerial(
  { index, claim }: Statement,
  observations: Observations,
): boolean {
  const shape = (text = ''): string => text.replace(/\d+/g, '0').replaceAll('"', "'");
  const actual = shape(observations[index]?.result?.text);
  return actual.startsWith("'") && shape(claim?.text) === actual;
}

/** Gives the observations of the last of some runs that share one copy of the library. */
function runIn(
  circumstances: Circumstances,
  job: Job,
  { globals, library, values, ...hooks }: Host,
  times = 1,
  display?: Display,
): Promise<[Observations, World]> {
  return globals.within(circumstances, async (world, require) => {
    const modules = library.copy(require, job.plan.file);
    if (display) {
      world.onLog = (printed, args) => display.logged(world.current, printed, args);
      await display.loadPrinter(modules);
    }
    const own = values && structuredClone(values);
    let observations: Observations = {};
    for (let left = times; left > 0; left--) {
      observations = await runBlocks(job, {
        ...hooks,
        realm: globals.realm,
        world,
        modules,
        values: own,
        display,
      });
    }
    return [observations, world];
  });
}

/** The runs of a job that told this much, and was then stopped from outside. */
export function stopOf(plan: Plan, told: Progress[], stop: Cause): Runs {
  const last = told.at(-1);
  if (last && 'fallback' in last) return last.fallback;
  const usual: Observations = {};
  let block = 0;
  for (const progress of told) {
    if ('block' in progress) block = progress.block;
    if ('observations' in progress) Object.assign(usual, progress.observations);
  }
  const tops = plan.blocks[block]?.statements.filter(({ role }) => role === 'top') ?? [];
  const stopped = tops.find(({ index }) => !usual[index]) ?? tops.at(-1);
  if (stopped) usual[stopped.index] = { stop };
  return { usual, endedAt: stopped?.index };
}
