// `process` as an example has it: the real one, but for its listeners, streams, clock and machine.
import { EventEmitter } from 'node:events';
import { join } from 'node:path';
import process from 'node:process';
import { Writable } from 'node:stream';
import { replaceAll } from '../../world/index.js';
import { act } from './guard.js';
import { workingFolder } from './machine.js';
import { foldersOf, otherwise, type Usage } from './usage.js';

export function createProcess(usage: Usage, require: (specifier: string) => unknown): EventEmitter {
  const { world } = usage;
  const { machine } = world.circumstances;
  const standIn = Object.create(process);
  Reflect.apply(EventEmitter, standIn, []);

  const end = (call: string) => (): never => {
    world.end({ code: 'exit', detail: call });
    throw new Error(`process.${call} was called`);
  };
  const hrtime = ([seconds, nanos] = [0, 0]): number[] => {
    const passed = Math.round(world.clock.elapsed() * 1e6) - seconds * 1e9 - nanos;
    return [Math.floor(passed / 1e9), passed % 1e9];
  };
  const stream = new Writable({
    write(chunk, _encoding, done) {
      world.write(`${chunk}`);
      done();
    },
  });
  const measured = (name: 'memoryUsage' | 'cpuUsage' | 'resourceUsage') =>
    new Proxy(process[name], {
      apply: (target, _, args) => fact(Reflect.apply(target, process, args)),
    });
  function fact<Fact>(real: Fact, other?: Fact): Fact {
    world.read('machine');
    return machine ? (other ?? otherwise(real, machine.name)) : real;
  }
  function setUp<Fact>(real: Fact, other: Fact): Fact {
    world.read('set-up');
    return machine?.setUpOtherwise ? other : real;
  }

  replaceAll(standIn, {
    env: createEnvironment(usage),
    stdout: stream,
    stderr: stream,
    // The real ones would reach the build.
    send: undefined,
    channel: undefined,
    connected: undefined,
    disconnect: undefined,
    exitCode: undefined,
    title: 'node',
    execArgv: [],
    emitWarning() {},
    getBuiltinModule: (name: string) => process.getBuiltinModule(name) && require(name),
    hrtime: Object.assign(hrtime, {
      bigint: () => BigInt(Math.round(world.clock.elapsed() * 1e6)),
    }),
    uptime: () => world.clock.elapsed() / 1000,
    memoryUsage: measured('memoryUsage'),
    cpuUsage: measured('cpuUsage'),
    resourceUsage: measured('resourceUsage'),
    cwd: () => workingFolder(usage, process.cwd()),
    exit: end('exit'),
    reallyExit: end('exit'),
    abort: end('abort'),
    kill(pid: number, signal?: string) {
      if (pid === process.pid || pid <= 0) end('kill')();
      act(usage, 'signal');
      return process.kill(pid, signal);
    },
  });
  const argv = [process.execPath, join(usage.root, 'example.mjs')];
  const facts = {
    platform: () => fact<string>(process.platform, machine?.platform),
    arch: () => fact<string>(process.arch, machine?.arch),
    pid: () => fact(process.pid),
    ppid: () => fact(process.ppid),
    execPath: () => fact(process.execPath),
    argv: () => fact(argv, machine?.setUpOtherwise ? undefined : otherwise(argv, 'x').slice(0, 2)),
    version: () => setUp(process.version, 'v99.0.0'),
    versions: () => setUp(process.versions, { ...process.versions, node: '99.0.0' }),
  };
  for (const [name, get] of Object.entries(facts)) {
    const set = (value: unknown): void => replaceAll(standIn, { [name]: value });
    Object.defineProperty(standIn, name, { get, set, configurable: true, enumerable: true });
  }
  return standIn;
}

/** Changes go to the real environment, which child processes and the time zone follow. */
function createEnvironment(usage: Usage): NodeJS.ProcessEnv {
  const { world } = usage;
  const { machine } = world.circumstances;
  const own = new Set<string | symbol>();
  function change(name: string | symbol, value?: unknown): boolean {
    const put = (text: unknown): boolean =>
      text === undefined
        ? Reflect.deleteProperty(process.env, name)
        : Reflect.set(process.env, name, text);
    const before = Reflect.get(process.env, name);
    usage.undo.push(() => put(before));
    own.add(name);
    if (name === 'TZ') world.zone = `${value ?? 'UTC'}`;
    return put(value);
  }
  return new Proxy(process.env, {
    set: (_, name, value) => change(name, `${value}`),
    deleteProperty: (_, name) => change(name),
    get(env, name) {
      const real = Reflect.get(env, name);
      if (typeof name === 'symbol' || own.has(name) || name in {} || name === 'TZ') return real;
      world.read(real === undefined ? 'set-up' : 'machine');
      if (!machine) return real;
      if (/^(?:HOME|USERPROFILE)$/.test(name)) return foldersOf(usage)?.home;
      if (real !== undefined)
        return /^(?:LANG|LC_|TE?MP)/.test(name) ? real : otherwise(real, machine.name);
      // What a library reads as it loads is a switch, such as DEBUG, and might break it.
      return machine.setUpOtherwise && world.current >= 0 ? machine.name : undefined;
    },
  });
}
