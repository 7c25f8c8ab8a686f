// Decides what must be run: each program, and then each failure again before it is told.
import { type Plan, type PlannedBlock, partsOfPlan, type Statement } from '../read/index.js';
import { isOfDom, type Job, type Runs } from '../run/index.js';
import { factsOf, gistOf } from './facts.js';
import { type Facts, verdictOn } from './table.js';

/** Every run of one program. It is JSON. */
export interface Evidence {
  runs: Runs;
  /** Its runs with a DOM, and the positions of the blocks that are judged by those. */
  withDom?: { runs: Runs; blocks: number[] };
  /** By the position of a block that failed: its run alone, and a like one if that went otherwise. */
  alone: Record<number, Runs[]>;
}

/** Gives the runs of each job. `of` is the position of its plan among those given. */
export type RunJobs = (jobs: { job: Job; of: number }[]) => Promise<Runs[]>;

/** The runs by which a block is judged. */
export const runsOf = ({ runs, withDom }: Evidence, position: number): Runs =>
  withDom?.blocks.includes(position) ? withDom.runs : runs;

/** The build and the browser both call this. `hasDom` says whether a job may ask for one. */
export async function gatherEvidence(
  plans: Plan[],
  run: RunJobs,
  hasDom = false,
): Promise<Evidence[]> {
  const all: Evidence[] = [];
  await runToTheEnd(
    plans.map((plan, of) => ({ job: { plan }, of })),
    run,
    (runs, of) => {
      all[of] = { runs, alone: {} };
    },
  );

  // The whole program runs again, since a block may find in the page what one above it put there.
  const wanted = plans.map((plan, of) =>
    hasDom ? blocksForDom(plan, (all[of] as Evidence).runs) : [],
  );
  const jobs = plans.flatMap((plan, of) =>
    wanted[of]?.length ? { job: { plan, hasDom }, of } : [],
  );
  await runToTheEnd(jobs, run, (runs, of) => {
    const blocks = runs.domFault ? [] : (wanted[of] as number[]);
    (all[of] as Evidence).withDom = { runs, blocks };
  });

  // In reverse order, so that a failure cannot follow again the one that may have caused it.
  let doubtful = plans
    .flatMap((plan, of) => {
      const evidence = all[of] as Evidence;
      const facts = firstFacts(plan, evidence);
      return plan.blocks.flatMap((block, at) => {
        const failed =
          block.role === 'example' && !plan.isTrial
            ? block.statements.filter((each) => fails(facts.get(each.index)))
            : [];
        if (failed.length === 0) return [];
        const runs = runsOf(evidence, at);
        const job = {
          plan: partsOfPlan(plan)(block),
          confirms: true,
          hasDom: runs !== evidence.runs,
        };
        return canRepeat(job.plan, runs, at) ? { job, of, at, failed, facts } : [];
      });
    })
    .reverse();
  for (let round = 0; round < 2 && doubtful.length > 0; round++) {
    const results = await run(doubtful);
    doubtful = doubtful.filter(({ job, of, at, failed, facts }, position) => {
      const [runs, { alone }] = [results[position] as Runs, all[of] as Evidence];
      alone[at] = [...(alone[at] ?? []), runs];
      const again = factsOf(job.plan, runs);
      return failed.some(({ index }) => !isAlike(facts.get(index), again.get(index)));
    });
  }
  return all;
}

/** The blocks that lacked a DOM or use a framework, and those that need any of these. */
function blocksForDom({ blocks }: Plan, { usual }: Runs): number[] {
  if (Object.values(usual).some(({ acted }) => acted)) return [];
  const found = new Set<number>();
  const wantsDom = ({ framework, statements }: PlannedBlock): boolean =>
    framework !== undefined ||
    statements.some(
      ({ index, needs }) =>
        isOfDom(usual[index]?.hindrance) || needs.some((each) => found.has(each)),
    );
  if (blocks.some((block) => block.role === 'setup' && wantsDom(block))) return [...blocks.keys()];
  return blocks.flatMap((block, at) => {
    if (!wantsDom(block)) return [];
    for (const { index } of block.statements) found.add(index);
    return at;
  });
}

/** A block that ends its process is cut short, and the program is run again for the blocks after it. */
async function runToTheEnd(
  jobs: Parameters<RunJobs>[0],
  run: RunJobs,
  keep: (runs: Runs, of: number) => void,
): Promise<void> {
  let waiting = jobs;
  while (waiting.length > 0) {
    const results = await run(waiting);
    waiting = waiting.flatMap(({ job, of }, position) => {
      const { plan, stops = {} } = job;
      const runs = results[position] as Runs;
      keep(runs, of);
      const { usual, endedAt = -1 } = runs;
      const at = plan.blocks.findIndex(({ statements }) =>
        statements.some(({ index }) => index === endedAt),
      );
      const [block, stop] = [plan.blocks[at], usual[endedAt]?.stop];
      const goesOn = block?.role === 'example' && at < plan.blocks.length - 1;
      if (!stop || !goesOn || Object.values(usual).some(({ acted }) => acted)) return [];
      // If it ends the process again, the cause is a timer of some statement above.
      const tops = block.statements.filter(({ role }) => role === 'top');
      const [first] = tops as [Statement];
      const stopAt = tops.some(({ index }) => stops[index]) ? first.index : endedAt;
      return stops[stopAt] ? [] : { job: { ...job, stops: { ...stops, [stopAt]: stop } }, of };
    });
  }
}

function firstFacts(plan: Plan, { runs, withDom }: Evidence): Map<number, Facts> {
  const facts = factsOf(plan, runs);
  if (!withDom) return facts;
  const others = factsOf(plan, withDom.runs);
  const statements = withDom.blocks.flatMap((at) => plan.blocks[at]?.statements ?? []);
  for (const { index } of statements) facts.set(index, others.get(index) as Facts);
  return facts;
}

function fails(facts: Facts | undefined): boolean {
  const status = facts && verdictOn(facts).status;
  return status === 'wrong' || status === 'error';
}

/** What has acted on the world must not do so twice. What passed a limit all by itself would again. */
function canRepeat({ blocks }: Plan, { usual, endedAt }: Runs, position: number): boolean {
  const seen = blocks.flatMap(({ statements }) =>
    statements.flatMap(({ index }) => usual[index] ?? []),
  );
  return !seen.some(({ acted }) => acted) && !(position === 0 && endedAt !== undefined);
}

const isAlike = (a: Facts | undefined, b: Facts | undefined): boolean =>
  gistOf(a?.seen ?? {}) === gistOf(b?.seen ?? {});

/** The facts on which each statement is judged. A failure stands only if it fails alone too. */
export function confirmedFacts(plan: Plan, evidence: Evidence): Map<number, Facts> {
  const { alone } = evidence;
  const facts = firstFacts(plan, evidence);
  for (const [at, block] of plan.blocks.entries()) {
    const [again, like] = (alone[at] ?? []).map((each) => factsOf(partsOfPlan(plan)(block), each));
    for (const { index } of again ? block.statements : []) {
      const [first, second] = [facts.get(index) as Facts, again?.get(index) as Facts];
      if (!fails(first)) continue;
      if (like && !isAlike(second, like.get(index))) facts.set(index, { ...second, varies: true });
      else if (isAlike(first, second) || !fails(second)) facts.set(index, second);
      // It fails in two ways, and nobody can say which result is the one to write.
      else facts.set(index, withoutCorrection(first));
    }
  }
  return facts;
}

function withoutCorrection(facts: Facts): Facts {
  const { seen } = facts;
  return seen?.match
    ? { ...facts, seen: { ...seen, match: { ...seen.match, correction: undefined } } }
    : facts;
}
