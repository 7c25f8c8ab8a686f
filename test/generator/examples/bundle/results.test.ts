import * as fc from 'fast-check';
import { expect, test } from 'vitest';
import { createCache } from '../../../../src/generator/cache.js';
import { tools } from '../../../tools.js';
import { libraryOf } from '../harness.js';

const files = {
  'a.js': "import { shared } from './shared.js'; export const a = () => 'a' + shared;",
  'b.js': "import { shared } from './shared.js'; export const b = () => 'b' + shared;",
  'c.js': "export const c = () => 'c';",
  'shared.js': 'export const shared = 1;',
  'data.txt': 'old',
};
const index =
  "export * from './a.js'; export { b } from './b.js'; import { c } from './c.js'; export { c };";
const read = "require('fs').readFileSync('data.txt', 'utf8')";
const codes = ['a()', 'b()', 'R.c()', read];

/** Evaluates the examples with one cache, and tells what work that took. */
async function watched() {
  const library = await libraryOf(index, { files, names: ['a', 'b', 'c'] });
  const cache = createCache();
  async function evaluate(changes = {}) {
    library.project.write(changes);
    const work = { ran: [] as string[], builds: 0 };
    const { value } = await library.all(
      codes,
      {},
      {
        ...tools,
        cache,
        bundler: {
          ...tools.bundler,
          build: (options) => {
            work.builds++;
            return tools.bundler.build(options);
          },
        },
        sandboxes: {
          ...tools.sandboxes,
          run: (workload, rights, jobs) => {
            work.ran.push(...jobs.map(({ plan }) => plan.blocks[0].code));
            return tools.sandboxes.run(workload, rights, jobs);
          },
        },
      },
    );
    return { ...work, value };
  }
  return { library, evaluate };
}

test('an edit to the code runs every example, and one to a comment or a data file only its own', async () => {
  const { evaluate } = await watched();
  const ran = async (changes) => (await evaluate(changes)).ran;
  expect(await ran({})).toEqual(codes);
  expect(await evaluate()).toMatchObject({ ran: [], builds: 0 });
  expect(await ran({ 'c.js': "export const c = () => 'C';" })).toEqual(codes);
  expect(await ran({ 'a.js': `/** A comment. */\n${files['a.js']}` })).toEqual([]);
  expect(await ran({ 'data.txt': 'newer' })).toEqual([read]);
});

const edits = fc.constantFrom(
  { 'shared.js': 'export let shared = 3; export const set = (n) => { shared = n };' },
  { 'shared.js': 'export const shared = 4; export const set = () => {};' },
  { 'c.js': "export const c = () => 'c'; String.prototype.toString = () => 'changed';" },
  { 'c.js': "import * as all from './shared.js'; all.set?.(9); export const c = () => 'c';" },
  { 'c.js': "export { a as c } from './a.js';" },
  { 'c.js': files['c.js'] },
  { 'a.js': "export * from './b.js'; export const a = () => 'new';" },
  { 'a.js': "export const other = 1; throw new Error('no');" },
  { 'a.js': files['a.js'] },
  { 'index.js': "export { a as b, a as c, a } from './a.js';" },
  { 'index.js': "export * from './a.js'; export * from './c.js';" },
  { 'index.js': index },
);

test('after any edits, kept results are those of a cold run', async () => {
  const { library, evaluate } = await watched();
  for (const edit of await fc.sample(edits, { numRuns: 25 })) {
    const { value } = await evaluate(edit);
    const cold = await library.all(codes, {}, { ...tools, cache: createCache() });
    expect(value, JSON.stringify(edit)).toEqual(cold.value);
  }
});
