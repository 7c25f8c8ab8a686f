// The blocks of one page or comment, which run in turn.
import { expect, test } from 'vitest';
import { Exports, partsOfPlan, readPlan } from '../../../src/generator/examples/read/index.js';
import { libraryOf } from './harness.js';

const library = await libraryOf(
  `
  export const settings = { digits: 0 };
  export const round = (n) => Number(n.toFixed(settings.digits));
  export const keys = () => {
    const down = [];
    if (typeof window !== 'undefined') window.addEventListener('keydown', (event) => down.push(event.key));
    return down;
  };
  export const each = (list, log) => {
    const timer = setInterval(() => (list.length > 0 ? log(list.shift()) : clearInterval(timer)));
  };
  const nothing = () => 'a schema';
  export { nothing as undefined };
`,
  { names: ['settings', 'round', 'keys', 'each', 'undefined'] },
);

/** The last step of each block. A block is its code, or its code and its tab. */
async function lastSteps(...blocks) {
  const fields = blocks.map((block, line) => {
    const [code, tab] = [block].flat();
    return { code, tab, line, program: 'page', origin: 'found', implicit: true };
  });
  return (await library.each(fields)).value.map(({ steps }) => steps.at(-1));
}

test('what a block does to the library lasts', async () => {
  const [, last] = await lastSteps('settings.digits = 1', 'round(1.26) // => 1.3');
  expect(last.status).toBe('verified');
});

test('a claim that is true when its block stands alone is not wrong', async () => {
  const [, last] = await lastSteps('settings.digits = 1', 'round(1.26) // => 1');
  expect(last).toMatchObject({ status: 'verified', result: { text: '1' } });
});

test('a block that never ends costs only itself', async () => {
  const own = await libraryOf('export {}', { limits: { timeMs: 200, memoryMb: 512 } });
  const codes = ['const n = 1', 'for (;;);', 'n // => 1'];
  const { value } = await own.all(codes, { program: 'page', origin: 'found', implicit: true });
  expect(value.slice(1).map(({ steps }) => steps[0].status)).toEqual(['not-run', 'verified']);
});

test('the text goes on from the first tab, and a later tab from its namesake', async () => {
  const steps = await lastSteps('let n = 1', ['let n = 2', 'B'], 'n', ['n', 'B'], 'let n = 3', [
    'n',
    'B',
  ]);
  expect([2, 3, 5].map((at) => steps[at].result.text)).toEqual(['1', '2', '3']);
});

test('a result that waits for a user is not wrong', async () => {
  const [step] = await lastSteps("const down = keys()\ndown // => ['a']");
  expect(step).toMatchObject({ status: 'not-run', reason: '`window` does not exist here' });
  expect((await lastSteps('keys()\nround(1) // => 2'))[0].status).toBe('wrong');
});

test('an address that only a page could complete is a fragment', async () => {
  const [step] = await lastSteps("new Request('/users').method // => 'GET'");
  expect(step).toMatchObject({ status: 'not-run', reason: '`location` does not exist here' });
});

test('intervals that are due together all run', async () => {
  const code = 'each([1, 2], console.log)\neach([3], console.log)\n\n// Output:\n// 1\n// 3\n// 2';
  expect((await lastSteps(code))[0].status).toBe('verified');
});

test('`undefined` is never an export', async () => {
  expect((await lastSteps("typeof [undefined][0] // => 'undefined'"))[0].status).toBe('verified');
});

test('alone, a block needs what declares or may change the variables that it uses', () => {
  const blocks = [
    "import { Stack } from 'demo'\nimport x from 'other'\nconst stack = 0",
    'const stack = new Stack()\nx.run()\nnew Stack().push(0)',
    'stack.push(1)',
    'stack.size // => 1',
  ].map((code) => ({ code, role: 'example', mode: 'eval' }));
  const plan = readPlan(
    { blocks, entry: 'demo' },
    new Exports({ packageName: 'demo', entries: [] }),
  );
  const part = partsOfPlan(plan)(plan.blocks.at(-1));
  expect(part.blocks.flatMap(({ statements }) => statements.map(({ source }) => source))).toEqual([
    "import { Stack } from 'demo'",
    'const stack = new Stack()',
    'stack.push(1)',
    'stack.size',
  ]);
});
