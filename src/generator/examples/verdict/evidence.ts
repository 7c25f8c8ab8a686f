// Decides what must be run: each program, and then each failure again before it is told.
import { type Plan, partsOfPlan, type Statement } from '../read/index.js';
import type { Job, Runs } from '../run/index.js';
import { factsOf, gistOf } from './facts.js';
import { type Facts, verdictOn } from './table.js';

/** Every run of one program. It is JSON. */
export interface Evidence {
  runs: Runs;
  /** By the position of a block that failed: its run alone, and a like one if that went otherwise. */
  alone: Record<number, Runs[]>;
}

/** Gives the runs of each job. `of` is the position of its plan among those given. */
export type RunJobs = (jobs: { job: Job; of: number }[]) => Promise<Runs[]>;

/** The build and the browser both call this. */
export async function gatherEvidence(plans: Plan[], run: RunJobs): Promise<Evidence[]> {
  const all = (await runToTheEnd(plans, run)).map((runs): Evidence => ({ runs, alone: {} }));

  // In reverse order, so that a failure cannot follow again the one that may have caused it.
  let doubtful = plans
    .flatMap((plan, of) => {
      const evidence = all[of] as Evidence;
      const facts = factsOf(plan, evidence.runs);
      return plan.blocks.flatMap((block, at) => {
        const failed =
          block.role === 'example'
            ? block.statements.filter((each) => fails(facts.get(each.index)))
            : [];
        if (failed.length === 0) return [];
        const job = { plan: partsOfPlan(plan)(block), confirms: true };
        return canRepeat(job.plan, evidence.runs, at) ? { job, of, at, failed, facts } : [];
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

/** A block that ends its process is cut short, and the program is run again for the blocks after it. */
async function runToTheEnd(plans: Plan[], run: RunJobs): Promise<Runs[]> {
  const all: Runs[] = [];
  let waiting = plans.map((plan, of) => ({ job: { plan } as Job, of }));
  while (waiting.length > 0) {
    const results = await run(waiting);
    waiting = waiting.flatMap(({ job: { plan, stops = {} }, of }, position) => {
      const runs = results[position] as Runs;
      all[of] = runs;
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
      return stops[stopAt] ? [] : { job: { plan, stops: { ...stops, [stopAt]: stop } }, of };
    });
  }
  return all;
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
export function confirmedFacts(plan: Plan, { runs, alone }: Evidence): Map<number, Facts> {
  const facts = factsOf(plan, runs);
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
