// The entry point of a worker. It obeys one order, so each finds fresh globals and a fresh library.

import { Loader } from '../../../generator/examples/bundle/load/loader.js';
import { PRELUDE } from '../../../generator/examples/run/library.js';

import { namesOfCode } from '../../../generator/examples/syntax/split.js';
import { runExample, type Theatre } from '../../../generator/examples/vary/index.js';
import { USUAL } from '../../../generator/examples/world/circumstances.js';
import { searchByExample } from '../by-example/search.js';
import type { Order, Orders, Report, Workload } from '../sandbox/protocol.js';
import { createWorkerStage } from './realm.js';

type Progress = Orders[keyof Orders]['progress'];
type Answer = Orders[keyof Orders]['answer'];

async function obey(
  { kind, input }: Order,
  { stage, loader }: Theatre,
  tell: (news: Progress) => void,
): Promise<Answer> {
  if (kind === 'run') {
    return (await runExample(input.example, { stage, loader, values: input.values, tell })).steps;
  }
  return stage.within<Answer>(USUAL, async (world, require) => {
    const library = () => loader.copy(require);
    if (kind === 'search') {
      const index = loader.namesFor(input.entry);
      return searchByExample(input, { realm: stage.realm, world, require, library, index }, tell);
    }
    const declared = input.flatMap((code) => namesOfCode(code).flatMap((names) => names.declared));
    return [...Object.keys((await library()[PRELUDE]?.()) ?? {}), ...declared];
  });
}

function start({ data: { bundle, manifest }, ports }: MessageEvent<Workload>): void {
  const line = ports[0] as MessagePort;
  const report: (message: Report<keyof Orders>) => void = line.postMessage.bind(line);
  const stage = createWorkerStage();
  const loader = new Loader({ ...JSON.parse(bundle), manifest }, stage.realm);
  // What an example leaves rejected, or throws from a callback, is not the page's fault.
  addEventListener('unhandledrejection', (event) => event.preventDefault());
  addEventListener('error', (event) => {
    event.preventDefault();
    stage.world.throwLate((event as ErrorEvent).error);
  });
  line.onmessage = async ({ data }: MessageEvent<Order>) => {
    try {
      report({ answer: await obey(data, { stage, loader }, (progress) => report({ progress })) });
    } catch (error) {
      report({ failure: String(error) });
    }
  };
  line.postMessage('ready');
}

addEventListener('message', start, { once: true });
