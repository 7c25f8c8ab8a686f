import { createRequire } from 'node:module';
import type { World } from '../world/world.js';

const require = createRequire(import.meta.url);

/** Versions of Node's modules that use the example's own clock, chance and console. */
export function standIns(
  world: World,
  global: typeof globalThis,
  onImpure: () => void,
): Record<string, (() => unknown) | undefined> {
  let processStandIn: object | undefined;
  const sleep = (wait?: number, value?: unknown): Promise<unknown> =>
    new global.Promise((resolve) => global.setTimeout(resolve, wait, value));
  return {
    process() {
      processStandIn ??= createProcess(world, onImpure);
      return processStandIn;
    },
    console: () => global.console,
    timers: () => global,
    'timers/promises': () => ({
      ...require('node:timers/promises'),
      setTimeout: sleep,
      setImmediate: (value: unknown) => sleep(0, value),
    }),
    perf_hooks: () => ({ ...require('node:perf_hooks'), performance: global.performance }),
    crypto: () => createCrypto(world, global),
  };
}

function createProcess(world: World, onImpure: () => void): object {
  const end = (call: string) => (): never => {
    world.end(`it called process.${call}`);
    throw new Error(world.ended);
  };
  const stream = {
    isTTY: false,
    write(text: unknown): boolean {
      world.write(String(text));
      return true;
    },
  };
  const nanoseconds = (): bigint => BigInt(world.clock.elapsed()) * 1_000_000n;
  const hrtime = ([seconds, nanos] = [0, 0]): number[] => {
    const passed = Number(nanoseconds()) - seconds * 1e9 - nanos;
    return [Math.floor(passed / 1e9), passed % 1e9];
  };
  const ignore = (): object => standIn;
  const standIn = {
    [Symbol.toStringTag]: 'process',
    env: { ...process.env },
    argv: ['node'],
    platform: process.platform,
    arch: process.arch,
    version: process.version,
    versions: { ...process.versions },
    stdout: stream,
    stderr: stream,
    nextTick: process.nextTick,
    hrtime: Object.assign(hrtime, { bigint: nanoseconds }),
    uptime: () => world.clock.elapsed() / 1000,
    cwd() {
      onImpure();
      return process.cwd();
    },
    exit: end('exit'),
    abort: end('abort'),
    kill: end('kill'),
    on: ignore,
    once: ignore,
    off: ignore,
    removeListener: ignore,
    emitWarning: ignore,
  };
  return standIn;
}

function createCrypto({ chance }: World, global: typeof globalThis): object {
  const randomBytes = (size: number, callback?: (error: null, bytes: Buffer) => void): Buffer => {
    const bytes = chance.fill(Buffer.alloc(size));
    if (callback) queueMicrotask(() => callback(null, bytes));
    return bytes;
  };
  return {
    ...require('node:crypto'),
    webcrypto: global.crypto,
    getRandomValues: global.crypto.getRandomValues,
    randomUUID: () => chance.uuid(),
    randomBytes,
    randomFillSync: (view: ArrayBufferView) => chance.fill(view),
    randomInt(first: number, second?: number): number {
      const [min, max] = second === undefined ? [0, first] : [first, second];
      return min + Math.floor(chance.random() * (max - min));
    },
  };
}
