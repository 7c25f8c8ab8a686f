// Each example must print here what it prints when Node runs it as a module.
import * as fc from 'fast-check';
import { expect, test } from 'vitest';
import { libraryOf } from '../harness.js';
import { printedByNode, printedHere } from './real-node.js';

const library = await libraryOf('export const one = 1', { files: { 'data.txt': 'text' } });

async function compare(codes: string[]): Promise<void> {
  const [real, { value }] = await Promise.all([
    printedByNode(library.project, codes),
    library.all(codes, { origin: 'comment', language: 'js' }),
  ]);
  const byCode = (texts: string[]) =>
    Object.fromEntries(codes.map((code, at) => [code, texts[at]]));
  expect(byCode(value.map(printedHere))).toEqual(byCode(real));
}

const logging = (...expressions: string[]): string[] =>
  expressions.map((expression) => {
    const modules = ['fs', 'path', 'util', 'url', 'os', 'events', 'zlib', 'stream']
      .filter((name) => new RegExp(`(?<![.\\w])${name}\\.`).test(expression))
      .map((name) => `import ${name} from 'node:${name}';\n`);
    return `${modules.join('')}console.log(${expression});`;
  });

test('what Node’s modules make is native to the example', () =>
  compare(
    logging(
      "fs.readdirSync('.') instanceof Array",
      "Object.getPrototypeOf(path.parse('a/b.c')) === Object.prototype",
      "fs.statSync('data.txt').mtime instanceof Date, fs.statSync('.').mtime.constructor === Date",
      "fs.promises.readFile('data.txt') instanceof Promise, await fs.promises.readFile('data.txt', 'utf8')",
      "await util.promisify(fs.exists)('data.txt'), fs.realpathSync.native.length >= 0",
      "await fs.promises.stat('absent').catch((error) => [error instanceof Error, error.code])",
      "(await new Response('[1]').json()).constructor === Array",
      "(await new Blob(['a']).arrayBuffer()) instanceof ArrayBuffer",
      "Buffer.from('a') instanceof Uint8Array, Buffer.from('a') instanceof Object",
      "await (async () => new URL('x'))().catch((error) => error instanceof TypeError)",
      'structuredClone(new Map([[1, new RangeError()]])).get(1) instanceof RangeError',
      "util.isDeepStrictEqual(Object.fromEntries(new URLSearchParams('a=1')), { a: '1' })",
      'new events.EventEmitter() instanceof Object, util.types.isDate(new Date(0))',
      "String(await util.promisify(zlib.gunzip)(zlib.gzipSync('zip')))",
      'await stream.Readable.from([1, 2]).toArray()',
      "path.posix.join('a', 'b'), path.win32.sep, path.relative('a', 'a/b'), os.EOL.length",
      "url.fileURLToPath(url.pathToFileURL('a')) === path.resolve('a')",
      "await (await fetch('data:,hello')).text()",
      'crypto instanceof Crypto, crypto.getRandomValues(new Uint16Array(2)).length',
      'Date.name, Date.length, typeof Date(), Date.prototype.getDate.name, Math.random.length',
      "typeof Temporal === 'undefined' || Math.abs(Temporal.Now.instant().epochMilliseconds - Date.now()) < 9e3",
    ),
  ));

test('values and the console print alike', () =>
  compare([
    ...logging(
      "new Map([['a', 1]]).entries(), new Set([1]).values(), new WeakSet()",
      '[Promise.resolve(4), new Promise(() => {})]',
      "new Proxy({ a: 1 }, {}), Object.create(null), new (class A extends Map {})(), [, 'a']",
      "new URLSearchParams('a=1'), new ArrayBuffer(2), new Number(1), Symbol.iterator",
      "'%s: %d %o %j', 'a', 1.5, [1], { b: 2 }",
    ),
    "console.count(); console.count('a'); console.count(); console.countReset(); console.count();",
    "console.group('a'); console.log('b\\nc'); console.group(); console.log([1]); console.groupEnd(); console.groupEnd(); console.log(1);",
    "console.dir('a'); console.dir({ a: 1 });",
    "console.table([{ a: 1, b: 'x' }, { a: 22 }, 3]);",
    "console.table({ p: [1, 2], q: [3] }, ['1']); console.table(new Map([['k', 1]]));",
  ]));

test('timers, their objects and process are alike', () =>
  compare([
    ...logging(
      'typeof process.pid, process.platform, process.version, process.cwd(), String(process)',
      'typeof process.hrtime.bigint(), process.hrtime().length, typeof process.memoryUsage().rss',
      "process.getBuiltinModule('path') === (await import('node:path')).default, process.getBuiltinModule('nothing')",
      "process === (await import('node:process')).default, process instanceof events.EventEmitter",
      "await util.promisify(setTimeout)(1, 'a'), await (await import('node:timers/promises')).setImmediate('b')",
      "await (await import('node:timers/promises')).setTimeout(9e3, 1, { signal: AbortSignal.timeout(1) }).catch((error) => error.name)",
      'await (async () => setTimeout())().catch((error) => error.code)',
    ),
    `const timer = setTimeout(() => {}, 5), immediate = setImmediate(() => {});
     console.log(timer.constructor.name, immediate.constructor.name, timer.hasRef(), timer.unref().hasRef(), typeof +timer);`,
    `let fired = false;
     clearTimeout(+setTimeout(() => { fired = true }, 1));
     await new Promise((done) => setTimeout(done, 20));
     console.log(fired);`,
    `const order = [];
     await new Promise((done) => {
       const timer = setTimeout(function (a) { order.push([this === timer, a]); order.length < 2 ? timer.refresh() : done() }, 1, 'a');
     });
     console.log(order);`,
    `import { readFile } from 'node:fs/promises';
     let timer;
     console.log(await Promise.race([readFile('data.txt', 'utf8'), new Promise((done) => { timer = setTimeout(done, 20_000, 'late') })]));
     clearTimeout(timer);`,
    `import { AsyncLocalStorage } from 'node:async_hooks';
     const storage = new AsyncLocalStorage();
     console.log(await storage.run(7, () => new Promise((done) => setTimeout(() => done(storage.getStore()), 1))));`,
    `process.env.LEVEL = 1;
     console.log(process.env.LEVEL, 'LEVEL' in process.env, delete process.env.LEVEL, process.env.LEVEL);`,
    `process.once('greeting', (text) => console.log(text));
     process.emit('greeting', 'hello');`,
  ]));

/** Timers of one delay, or else immediates: between those kinds, Node's own order is a race. */
const programs = (macrotasks: string[]) => {
  const ways = [
    'Promise.resolve().then(() => { … });',
    'queueMicrotask(() => { … });',
    'process.nextTick(() => { … });',
    '(async () => { await null; await Promise.resolve(); … })();',
    '(async () => Promise.resolve())().then(() => { … });',
    ...macrotasks,
  ];
  const { block } = fc.letrec((tie) => ({
    block: fc
      .array(tie('task'), { maxLength: 3 })
      .map((tasks) => `log.push(#); ${tasks.join(' ')}`),
    task: fc.oneof(
      { maxDepth: 3 },
      fc.constant('log.push(#);'),
      fc
        .tuple(fc.constantFrom(...ways), tie('block'))
        .map(([way, body]) => way.replace('…', `${body}`)),
    ),
  }));
  const pause = (macrotasks[0] as string).replace('…', 'done()');
  return fc.array(block, { minLength: 2, maxLength: 4 }).map((blocks) => {
    let number = 0;
    return `const log = [];
      ${blocks.join('\nawait null;\n').replaceAll('#', () => `${number++}`)}
      for (let turn = 0; turn < 12; turn++) await new Promise((done) => { ${pause} });
      console.log(log.join());`;
  });
};

test.each([
  ['setTimeout(() => { … }, 1);', '{ const t = setInterval(() => { clearInterval(t); … }, 1); }'],
  ['setImmediate(() => { … });', 'clearImmediate(setImmediate(() => { … }));'],
])('generated programs around %s do things in the same order', async (...macrotasks) =>
  compare(await fc.sample(programs(macrotasks), { numRuns: 40 })),
);

/** Statements over a few names. Each is safe whatever stands above it. */
const STATEMENTS = [
  'var A = #;',
  'var A;',
  'var A = B, B = #;',
  'var { A = #, ...B } = { c: # };',
  'A = #;',
  'if (A) { var B = #; }',
  'for (var A = 0; A < 2; A++) calls.push(() => A);',
  'for (let A = 0; A < 2; A++) calls.push(() => A);',
  'for (var A in { key#: 1 });',
  '{ let A = #; B = A; }',
  'try { throw #; } catch (A) { var B = A; }',
  '(function () { var A = #; B = A; })();',
  'const c# = A; calls.push(() => c#);',
  'calls.push(f#); function f#() { return A; }',
  'console.log(typeof g#); var g# = function () {}; console.log(g#.name);',
  'console.log(self(), self?.(), self``, [0].map(self)[0], this);',
  'const o# = { self }; console.log(o#.self(), (0, o#.self)());',
  'var v# = self; console.log(v#());',
  'A = await #;',
  'console.log(A, B);',
];

test('generated programs give `var`, closures and `this` the meaning that they have in Node', async () => {
  const statement = fc.tuple(
    fc.constantFrom(...STATEMENTS),
    fc.shuffledSubarray(['x', 'y', 'z'], { minLength: 2 }),
  );
  const program = fc.array(statement, { minLength: 4, maxLength: 12 }).map((all) =>
    [
      'const calls = [];',
      ...all.map(([text, [a, b]], at) =>
        text
          .replaceAll('#', `${at + 1}`)
          .replace(/\bA\b/g, a)
          .replace(/\bB\b/g, b),
      ),
      'console.log(x, y, z, calls.map((call) => call()));',
      'function self() { return typeof this; }',
      'var x, y, z;',
    ].join('\n'),
  );
  return compare([...new Set(await fc.sample(program, { numRuns: 80 }))]);
});

test('a value that is neither shown nor claimed is not read', () =>
  compare([
    `const seen = [];
    const spy = new Proxy({}, new Proxy({}, { get: (_, trap) => void seen.push(trap) }));
    const again = spy;
    console.log(seen);`,
  ]));
