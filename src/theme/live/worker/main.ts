// The entry point of a worker. It obeys one order, so each finds fresh globals and a fresh library.

import {
  type LibraryFactory,
  NameIndex,
  PRELUDE,
} from '../../../generator/examples/run/library.js';
import { type Bench, runExample } from '../../../generator/examples/run/run.js';
import { toInstruction } from '../../../generator/examples/syntax/instruction.js';
import { splitExample } from '../../../generator/examples/syntax/split.js';
import { World } from '../../../generator/examples/world/world.js';
import { searchByExample } from '../by-example/search.js';
import type { Order, Orders, Report, Workload } from '../sandbox/protocol.js';
import { createWorkerRealm } from './realm.js';

type Progress = Orders[keyof Orders]['progress'];
type Answer = Orders[keyof Orders]['answer'];

async function namesInScope(setup: string[], { realm, library }: Bench): Promise<string[]> {
  const prelude = await library(realm.furnish(new World(realm)))[PRELUDE]?.();
  const declared = setup.flatMap((code) =>
    splitExample(code).flatMap((statement) => toInstruction(code, statement).names.declared),
  );
  return [...Object.keys(prelude ?? {}), ...declared];
}

function obey(
  { kind, input }: Order,
  bench: Bench,
  tell: (news: Progress) => void,
): Promise<Answer> {
  if (kind === 'names') return namesInScope(input, bench);
  if (kind === 'search') return searchByExample(input, bench, tell);
  return runExample(input.example, {
    ...bench,
    values: input.values,
    onPlan: (plan) => tell({ plan }),
    onStep: (step, index) => tell({ step, index }),
  });
}

function start({ data: { bundle, manifest }, ports }: MessageEvent<Workload>): void {
  const line = ports[0] as MessagePort;
  const report: (message: Report<keyof Orders>) => void = line.postMessage.bind(line);
  const realm = createWorkerRealm();
  const index = new NameIndex(manifest);
  // Compiling is the slow part, and a warm worker has done it. A failure waits for the order.
  const compiled = (async () => realm.evaluate(bundle) as LibraryFactory)();
  line.onmessage = async ({ data }: MessageEvent<Order>) => {
    try {
      const bench = { realm, index, library: await compiled };
      report({ answer: await obey(data, bench, (progress) => report({ progress })) });
    } catch (error) {
      report({ failure: String(error) });
    }
  };
  line.postMessage('ready');
}

addEventListener('message', start, { once: true });
// What an example leaves rejected, or throws from a stray callback, is not the page's fault.
addEventListener('unhandledrejection', (event) => event.preventDefault());
addEventListener('error', (event) => event.preventDefault());
