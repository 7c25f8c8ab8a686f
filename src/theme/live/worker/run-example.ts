// Plans, runs and judges an edited example, with the code that the build uses.
import {
  type Block,
  type Exports,
  type Plan,
  parseExample,
  readPlan,
} from '../../../generator/examples/read/index.js';
import {
  type Host,
  type Progress,
  type Runs,
  runJob,
  stopOf,
} from '../../../generator/examples/run/index.js';
import { gatherEvidence, stepsOf } from '../../../generator/examples/verdict/index.js';
import type { Step } from '../../../generator/model.js';
import type { ExampleData, LiveLibrary } from '../../../generator/site/live/settings.js';
import type { Orders } from '../sandbox/protocol.js';

/** The example is the last block of the plan, after its setup and the examples that it follows. */
export function planOf(
  { code, mode, entry, symbol, setup = [], follows }: ExampleData,
  programs: LiveLibrary['programs'],
  exports: Exports,
  guardsLoops = false,
): Plan {
  const all = (follows && programs[follows.program]) || [];
  const position = all.findIndex(({ id }) => id === follows?.id);
  const blocks: Block[] = [
    ...setup.map((each): Block => ({ code: each, role: 'setup', mode: 'eval' })),
    ...all.slice(0, Math.max(position, 0)),
    { code, mode, role: 'example', tab: all[position]?.tab },
  ];
  return readPlan({ blocks, entry, symbol, guardsLoops }, exports);
}

export async function runExample(
  plan: Plan,
  host: Host,
  report: (progress: Orders['run']['progress']) => void,
): Promise<Step[]> {
  const last = plan.blocks.length - 1;
  const stepsAfter = (runs: Runs): Step[] => stepsOf(plan, { runs, alone: {} })[last] ?? [];
  const told: Progress[] = [];
  let hasBegun = false;
  function tell(progress: Progress): void {
    told.push(progress);
    hasBegun ||= 'block' in progress && progress.block === last;
    const steps = hasBegun ? stepsAfter(stopOf(plan, told, { code: 'time' })) : undefined;
    report({ steps, restarts: !('observations' in progress) });
  }

  const [evidence] = await gatherEvidence([plan], async (jobs) => {
    const all: Runs[] = [];
    for (const { job } of jobs) {
      // A failure is confirmed in this same worker, with a new copy of the library.
      const restart = (progress: Progress): void =>
        report({ restarts: !('observations' in progress) });
      const { runs } = await runJob(job, { ...host, tell: job.confirms ? restart : tell });
      if (!job.confirms) report({ steps: stepsAfter(runs) });
      all.push(runs);
    }
    return all;
  });
  const steps = (evidence && stepsOf(plan, evidence)[last]) || [];
  return steps.map((step) => withLineOfFault(step, plan.blocks[last]?.code ?? ''));
}

/** A report gives the place in the file. The reader has only the editor's lines. */
function withLineOfFault(step: Step, code: string): Step {
  if (step.reasonCode !== 'syntax') return step;
  const lineAt = (offset: number): number => code.slice(0, offset).split('\n').length;
  const first = step.lineOffset + 1;
  const piece = parseExample(code).pieces.find(({ start }) => lineAt(start) === first);
  const line = piece && !piece.node ? lineAt(piece.faultAt) : first;
  return { ...step, reason: `${step.reason} (line ${line})` };
}
