// Runs the benchmarks, or those that are named: `npm run bench -- typedoc dev`.
import { cpus } from 'node:os';
import { benchBookmarks } from './bookmarks.js';
import { benchDev } from './dev.js';
import { RUNS } from './measure.js';
import { benchPlayground } from './playground.js';
import { benchScale, benchTests } from './scale.js';
import { benchBesideTypeDoc } from './typedoc.js';

const benchmarks: Record<string, () => Promise<void>> = {
  typedoc: benchBesideTypeDoc,
  dev: benchDev,
  scale: benchScale,
  tests: benchTests,
  bookmarks: benchBookmarks,
  playground: benchPlayground,
};

const named = process.argv.slice(2);
const unknown = named.find((name) => !Object.hasOwn(benchmarks, name));
if (unknown) {
  throw new Error(`No benchmark is named ${unknown}. Try ${Object.keys(benchmarks).join(', ')}.`);
}
console.log(
  `Node ${process.version}, ${cpus().length} × ${cpus()[0]?.model}; medians of ${RUNS} runs.`,
);
for (const [name, run] of Object.entries(benchmarks)) {
  if (named.length === 0 || named.includes(name)) await run();
}
