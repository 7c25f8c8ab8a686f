import { expect, test, vi } from 'vitest';
import { createToolchain, withToolchain } from '../../../../src/generator/toolchain.js';
import { libraryOf } from '../harness.js';

const source = 'export let level = 0; export const raise = (by) => (level += by);';
const library = await libraryOf(source);
const PATIENT = { timeout: 30_000, interval: 50 };

function isRunning(pid: number): boolean {
  try {
    // A process that nobody has waited for is still listed, as a zombie.
    const { readFileSync, existsSync } = process.getBuiltinModule('fs');
    if (existsSync('/proc/self')) return !/\) Z /.test(readFileSync(`/proc/${pid}/stat`, 'utf8'));
    return process.kill(pid, 0);
  } catch {
    return false;
  }
}

const startChild = `const child = require('child_process').spawn(process.execPath, ['-e', 'setInterval(() => {}, 1e3)'], { detached: true, stdio: 'inherit' })
  require('fs').writeFileSync('pids.json', JSON.stringify([process.pid, child.pid]))`;

test.each([
  'Array.prototype.n = ([].n ?? 0) + raise(1); [].n',
  'globalThis.m = (globalThis.m ?? 0) + 1; m',
  "Object.defineProperty(Math, 'fixed', { value: (Math.fixed ?? 0) + 1 }); Math.fixed",
  'const was = Object.isFrozen(Set.prototype); Object.freeze(Set.prototype); was ? 2 : 1',
  'const was = Number(typeof JSON.parse === "function"); delete JSON.parse; was',
  "const path = require('path'); path.join.length; path.n = (path.n ?? 0) + 1; path.n",
  'process.env.N = Number(process.env.N ?? 0) + 1; Number(process.env.N)',
  "process.on('exit', () => {}); process.listenerCount('exit')",
  "const was = Number(require('fs').existsSync('index.js')); process.chdir('..'); was",
])('%j leaves nothing for the next example', async (code) => {
  const { value } = await library.all([1, 2, 3].map((n) => `// Number ${n}.\n${code}`));
  expect(value.map(({ steps }) => steps.at(-1).result?.text)).toEqual(['1', '1', '1']);
});

test.each([
  ['for (;;);', 'it did not finish within 1 s', 1000],
  ['await new Promise(() => {})', 'it waits for a promise that never settles', 60_000],
  ['try { process.exit(1) } catch {}', 'it called process.exit', 60_000],
  ['for (const a = []; ; ) a.push([a.length])', 'it needed more than 100 MB of memory', 60_000],
  [
    'for (const a = []; ; ) a.push(new Uint8Array(1e6).fill(1))',
    'it needed more than 100 MB of memory',
    60_000,
  ],
])('%j ends its own example only', async (code, reason, timeMs) => {
  const limited = await libraryOf(source, { limits: { timeMs, memoryMb: 100 } });
  const { value } = await limited.all([
    '1 // => 1',
    `raise(1) // => 1\n${code}\nraise(1)`,
    '2 // => 2',
  ]);
  expect(value.map(({ steps }) => steps)).toMatchObject([
    [{ status: 'verified' }],
    [{ status: 'verified' }, { status: 'error', reason }, { status: 'not-run' }],
    [{ status: 'verified' }],
  ]);
});

test('time in which an example does no work is not held against it', async () => {
  const limited = await libraryOf(source, { limits: { timeMs: 1000, memoryMb: 100 } });
  const code =
    "Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 1500) // => 'timed-out'";
  expect(await limited.statuses(code)).toBe('verified');
});

test('an example cannot write into the sandbox’s own channels by accident', async () => {
  expect(await library.statuses("require('fs').writeSync(4, 'text\\n') // throws\n1 // => 1")).toBe(
    'verified verified',
  );
});

test('without a temporary folder, the error says what to set', async () => {
  vi.stubEnv('TMPDIR', library.project.path('absent'));
  const failure = await withToolchain({}, (tools) => library.all(['1'], {}, tools)).catch(
    (error) => error,
  );
  vi.unstubAllEnvs();
  expect(failure).toMatchObject({ name: 'UsageError', hint: expect.stringContaining('TMPDIR') });
});

test('an example past the size limit is refused', async () => {
  const [step] = await library.steps('1;'.repeat(60_000));
  expect(step).toMatchObject({
    status: 'error',
    reason: expect.stringContaining('100000 characters'),
  });
});

test('a process that an example leaves running is ended with it', async () => {
  const { project, statuses } = await libraryOf(source);
  expect(await statuses(`${startChild}\n1 // => 1`)).toMatch(/verified$/);
  await vi.waitFor(
    () => expect(JSON.parse(project.read('pids.json')).filter(isRunning)).toEqual([]),
    PATIENT,
  );
});

test('disposing ends a sandbox that is busy, with all that it started', async () => {
  const { project, all } = await libraryOf(source, { limits: { timeMs: 60_000, memoryMb: 100 } });
  const tools = createToolchain();
  const ended = all([`${startChild}\nfor (;;);`, '1'], {}, tools).catch((error) => error.message);
  const pids = await vi.waitFor(() => JSON.parse(project.read('pids.json')), PATIENT);
  expect(pids.filter(isRunning)).toEqual(pids);
  await tools.dispose();
  expect(await ended).toBe('The examples were stopped before they finished.');
  await vi.waitFor(() => expect(pids.filter(isRunning)).toEqual([]), PATIENT);
});
