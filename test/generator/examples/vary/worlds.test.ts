import { expect, test } from 'vitest';
import { createCache } from '../../../../src/generator/cache.js';
import { tools } from '../../../tools.js';
import { libraryOf } from '../harness.js';

const source = `
  import fs from 'node:fs';
  let serial = 0;
  export const key = Math.random();
  export const nextId = () => 'id_' + ++serial;
  export const dayOf = (iso) => { const now = new Date(); return (iso ? new Date(iso) : now).getUTCDate() };
  export const isToday = (date) => date.toDateString() === new Date().toDateString();
  export const addDays = (date, days) => new Date(new Date(date).setDate(date.getDate() + days));
  export const load = (file) => { try { return fs.readFileSync(file, 'utf8') } catch { throw new Error('no config') } };
`;
const library = await libraryOf(source, { files: { 'data.txt': 'text' } });

const verdicts = {
  verified: [
    "dayOf('2020-01-04') // => 4",
    'Math.random() < 1 // => true',
    'crypto.randomUUID() === crypto.randomUUID() // => false',
    'new Set([Math.random(), Math.random()]).size // => 2',
    'let n; do n = Math.random(); while (n < 0.2 || n > 0.8); typeof n // => "number"',
    'addDays(new Date(2014, 8, 1), 10) // => Thu Sep 11 2014 00:00:00',
    "(1234.5).toLocaleString() // => '1,234.5'",
    "require('path').basename(require('path').resolve('a')) // => 'a'",
    "load(require('path').resolve('data.txt')) // => 'text'",
    "require('fs').existsSync('absent') // => false",
    "load('absent') // throws Error",
    'process.env.ABSENT // => undefined',
    'const start = Date.now(); await new Promise((done) => setTimeout(done, 9e6)); Date.now() - start >= 9e6 // => true',
  ],
  wrong: [
    "dayOf('2020-01-02') // => 3",
    'typeof key // => "string"',
    'Math.random() < 1 // => false',
    'crypto.randomUUID().length // => 35',
    'addDays(new Date(2014, 8, 1), 10) // => Fri Sep 12 2014 00:00:00',
    "load('data.txt') // => 'other'",
    'typeof process.platform // => "number"',
    "nextId() // => 'key_1'",
  ],
  varies: [
    'dayOf() // => 15',
    "new Date().toISOString().slice(0, 10) // => '2025-11-15'",
    'key // => 2',
    'Math.random() < 0.999 // => true',
    'Math.random() > 0.001 // => true',
    "require('crypto').randomInt(1000) > 0 // => true",
    'crypto.getRandomValues(new Uint8Array(1))[0] < 255 // => true',
    'new Date().getFullYear() < 2030 // => true',
    'new Date().getFullYear() > 2010 // => true',
    'new Date().getUTCDay() === 5 // => true',
    'isToday(new Date(2014, 9, 6)) // => true',
    'const start = performance.now(); performance.now() - start',
    'new Intl.DateTimeFormat().format()',
    'new Date(0).getHours() // => 0',
    "new Date(2020, 5, 15, 12).toISOString() // => '2020-06-15T09:00:00.000Z'",
    "new Date('2020-01-01T00:00').toISOString() // => '2019-12-31T23:00:00.000Z'",
    "(1234.5).toLocaleString() // => '1.234,5'",
    "require('os').homedir() // => '/home/ada'",
    "require('os').hostname()",
    "require('os').cpus().length // => 64",
    'process.cwd()',
    "process.platform === 'win32' // => true",
    "process.env.API_KEY // => 'secret'",
    'process.env.API_KEY.length // => 32',
    "process.argv.slice(2) // => ['--verbose']",
    "process.version // => 'v18.0.0'",
    "require('fs').existsSync('app.json') // => true",
    "nextId() // => 'id_104'",
  ],
  'not-run': ["load('app.json') // => 'port = 80'", "require('fs').readFileSync('app.json')"],
};

test.each(Object.entries(verdicts))('these are %s', async (status, codes) => {
  const { value } = await library.all(codes, { origin: 'comment' });
  const others = value.filter(({ steps }) => steps.at(-1).status !== status);
  expect(others.map(({ code, steps }) => [code, steps.at(-1).status])).toEqual([]);
});

test('only the statements that differ vary, and none is offered a correction', async () => {
  const steps = await library.steps(
    'const now = Date.now()\nnow // => 1\ntypeof now // => "number"\n1 // => 2',
  );
  expect(steps.map(({ status, claim }) => [status, claim?.correction])).toEqual([
    [undefined, undefined],
    ['varies', undefined],
    ['verified', undefined],
    ['wrong', '1'],
  ]);
});

test('what varies is the same in each build', async () => {
  const codes = [
    'Math.random()',
    'new Date()',
    'crypto.randomUUID()',
    "require('crypto').randomBytes(4)",
  ];
  const build = async () =>
    (await library.all(codes, {}, { ...tools, cache: createCache() })).value;
  const first = await build();
  expect(first[1].steps[0].result.text).toBe('2025-01-15T12:00:00.000Z');
  expect(await build()).toEqual(first);
});

test('an example that never ends in another world keeps its results', async () => {
  const limited = await libraryOf(source, { limits: { timeMs: 1000, memoryMb: 100 } });
  const code = '1 // => 1\nwhile (new Date().getUTCFullYear() < 2020);\n2 // => 2';
  expect(await limited.statuses(code)).toBe('verified verified');
});

test('a missing file is named', async () => {
  const [step] = await library.steps("load('app.json')");
  expect(step.reason).toBe("the file 'app.json' does not exist here");
});
