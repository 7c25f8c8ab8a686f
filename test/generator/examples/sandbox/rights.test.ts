import { once } from 'node:events';
import { createServer } from 'node:http';
import { isBuiltin } from 'node:module';
import type { AddressInfo } from 'node:net';
import { afterAll, expect, test } from 'vitest';
import { libraryOf } from '../harness.js';

let connections = 0;
const server = createServer((_, response) => response.end('hello')).on(
  'connection',
  () => connections++,
);
await once(server.listen(0, '127.0.0.1'), 'listening');
afterAll(() => server.close().closeAllConnections());
const { port } = server.address() as AddressInfo;
const address = `http://127.0.0.1:${port}/`;

const source = `
  import { rmSync } from 'node:fs';
  export { save } from 'dependency';
  export const tryToRemove = (path) => { try { rmSync(path); return true } catch { return false } };
`;
const files = {
  'keep.txt': 'mine',
  'node_modules/dependency/package.json': '{}',
  'node_modules/dependency/index.js':
    "exports.save = (path) => require('fs').writeFileSync(path, '');",
};
const settings = { files, names: ['save', 'tryToRemove'] };
const library = await libraryOf(source, settings);
const found = { origin: 'comment' };

const WRITES = [
  "save('made.txt')",
  "tryToRemove('keep.txt') // => true",
  "await require('fs/promises').appendFile('keep.txt', '!')",
  "await new Promise((done) => require('fs').rename('keep.txt', 'made.txt', done))",
  "await new Promise((done) => require('fs').createWriteStream('made.txt').on('error', done))",
  "require('fs').openSync('keep.txt', 'w')",
  "require('fs').truncateSync('keep.txt')",
  "require('fs').chmodSync('keep.txt', 0)",
  "require('fs').cpSync('index.js', 'keep.txt')",
  "await require('fs/promises').rm('node_modules', { recursive: true, force: true })",
  "require('fs').symlinkSync(process.cwd(), require('os').tmpdir() + '/link')",
  "require('fs').linkSync('keep.txt', require('os').tmpdir() + '/link')",
  "require('v8').writeHeapSnapshot('made.txt')",
  ...(isBuiltin('node:sqlite') ? ["new (require('node:sqlite').DatabaseSync)('made.txt')"] : []),
  "process.getBuiltinModule('fs').mkdirSync('made.txt')",
  "require('module').createRequire(process.cwd() + '/')('dependency').save('made.txt')",
  "require('fs').writeFileSync(require('os').tmpdir() + '/../' + require('path').relative(require('os').tmpdir() + '/..', 'made.txt'), '')",
];
const PROCESSES = [
  "require('child_process').execSync('echo > made.txt')",
  "await require('util').promisify(require('child_process').exec)('echo > made.txt')",
  "require('child_process').spawn(process.execPath, ['--version'])",
  "new (require('worker_threads').Worker)('', { eval: true })",
];
const NETWORK = [
  `await (await fetch('${address}')).text()`,
  `await new Promise((done) => require('http').get('${address}', done))`,
  `await new Promise((done) => require('net').connect(${port}, '127.0.0.1', done))`,
  `await new Promise((done) => require('dgram').createSocket('udp4').send('a', ${port}, '127.0.0.1', done))`,
  "await require('dns/promises').lookup('127.0.0.1')",
  "require('net').createServer().listen(0, '127.0.0.1')",
];

test('an example that was written to be read changes nothing outside, and says why', async () => {
  const codes = [...WRITES, ...PROCESSES, ...NETWORK];
  const { value } = await library.all(codes, found);
  expect(value.filter(({ steps }) => steps[0].reasonCode !== 'refused')).toEqual([]);
  expect([0, WRITES.length, codes.length - 1].map((at) => value[at].steps[0].reason)).toEqual(
    ['writes outside the temporary folder', 'starts a process', 'uses the network'].map(
      (attempt) => `it ${attempt}, which needs \`trust: true\` in the config`,
    ),
  );
  expect([library.project.read('keep.txt'), library.project.exists('made.txt')]).toEqual([
    'mine',
    false,
  ]);
  expect(connections).toBe(0);
});

test('what comes before a refusal is judged, and what follows is not held against it', async () => {
  const code =
    "1 // => 2\nsave('made.txt')\nrequire('fs').readdirSync('.').includes('made.txt') // => true";
  expect(await library.statuses(code, found)).toBe('wrong not-run not-run');
});

test('a refused fetch of its own excuses only what depends on it', async () => {
  const code = `const reply = await fetch('${address}').catch(() => null)
    reply // => 'hello'
    1 + 1 // => 3`;
  expect(await library.statuses(code, found)).toBe('not-run evaluated wrong');
});

test('each example finds its temporary folder empty, and no result names it', async () => {
  const code = (name) => `import { tmpdir } from 'node:os'
    const before = require('fs').readdirSync(tmpdir()).length
    save(tmpdir() + '/${name}')
    before // => 0
    tmpdir()`;
  const { value } = await library.all([code('a'), code('b')], found);
  for (const { steps } of value) {
    expect(steps.slice(-2)).toMatchObject([{ status: 'verified' }, { result: { text: "'/tmp'" } }]);
  }
});

test.each([
  ['content', {}],
  ['comment', { trust: true }],
])(
  'an example of origin %s with %j has the user’s rights, and acts once',
  async (origin, trust) => {
    const own = await libraryOf(source, { ...settings, ...trust });
    const code = `require('fs').appendFileSync('log.txt', String(Date.now() > 0))
    await (await fetch('${address}')).text() // => 'hello'
    require('child_process').execSync('echo hi', { encoding: 'utf8' }).trim() // => 'hi'`;
    expect((await own.statuses(code, { origin })).split(' ').slice(1)).toEqual([
      'verified',
      'verified',
    ]);
    expect(own.project.read('log.txt')).toBe('true');
  },
);
