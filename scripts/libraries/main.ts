// Tries shortdoc on published libraries with no config, and prints the tables of the manual.
// `npm run libraries -- verdicts` takes one measure.
import { delimiter, join } from 'node:path';
import { install, libraries } from '../published.js';
import { compiled } from './compiled.js';
import { measureCompleteness } from './completeness.js';
import { measureFromTests } from './from-tests.js';
import { measureMutations } from './mutation.js';
import { fresh, tuned } from './queries.js';
import { measureRenames } from './renames.js';
import { measureSearch } from './search.js';
import { measureVerdicts } from './verdicts.js';

const WITH_CLAIMS = ['es-toolkit', 'remeda', 'date-fns', 'ramda', 'fp-ts', 'type-fest', 'luxon'];
const WITH_TYPES = ['remeda', 'date-fns', 'lru-cache', 'true-myth', 'immutable', 'neverthrow'];
/** Few packages are published with their tests. */
const WITH_TESTS = { 'fast-uri': '4.2.4', zod: libraries.zod };
const OTHER_KINDS = { commander: '15.1.0', hono: '5.0.9' };

const modules = install(libraries);
const sites = join(modules, '../sites');

const built = new Set<string>();

async function buildAll(names: string[], from = modules): Promise<void> {
  const { build } = await compiled();
  for (const name of names.filter((one) => !built.has(one))) {
    const out = join(sites, name);
    const { written, pages, problems } = await build(join(from, name), { out, cache: false });
    if (!written) throw new Error(`${name} did not build: ${JSON.stringify(problems, null, 2)}`);
    built.add(name);
    console.log(`${name}: ${pages} pages in ${out}`);
  }
}

const measures: Record<string, () => Promise<void>> = {
  verdicts: () =>
    measureVerdicts(
      modules,
      Object.fromEntries(Object.entries(libraries).filter(([name]) => WITH_CLAIMS.includes(name))),
    ),
  mutations: () => measureMutations(modules, WITH_CLAIMS),
  renames: () => measureRenames(modules, WITH_TYPES),
  async pages() {
    await buildAll(Object.keys(libraries));
    measureCompleteness(modules, sites);
  },
  tests() {
    const published = Object.keys(WITH_TESTS).map((name) => join(install(WITH_TESTS), name));
    return measureFromTests(process.env.WORKING_COPIES?.split(delimiter) ?? published, sites);
  },
  async search() {
    await buildAll(Object.keys(tuned));
    await buildAll(Object.keys(fresh), install(OTHER_KINDS));
    for (const queries of [tuned, fresh]) measureSearch(sites, queries);
  },
};

const named = process.argv.slice(2);
const unknown = named.find((name) => !Object.hasOwn(measures, name));
if (unknown) {
  throw new Error(`No measure is named ${unknown}. Try ${Object.keys(measures).join(', ')}.`);
}
for (const [name, take] of Object.entries(measures)) {
  if (named.length === 0 || named.includes(name)) await take();
}
