// What tells of the machine, which is another in other worlds.
import { mkdirSync } from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import process from 'node:process';
import url from 'node:url';
import type { Method } from '../../world/index.js';
import { foldersOf, otherwise, type Usage, withMembers } from './usage.js';

const SYSTEMS: Record<string, string> = { darwin: 'Darwin', linux: 'Linux', win32: 'Windows_NT' };

export function createOs(usage: () => Usage): object {
  const told = Object.entries(os).flatMap(([name, real]) => {
    if (typeof real !== 'function' || name === 'endianness') return [];
    const apply = (target: Method, self: unknown, args: unknown[]): unknown => {
      usage().world.read('machine');
      return name === 'setPriority' ? undefined : factOf(name, target.apply(self, args), usage());
    };
    return [[name, new Proxy(real as Method, { apply })]];
  });
  return withMembers(os, Object.fromEntries(told));
}

function factOf(fact: string, real: unknown, usage: Usage): unknown {
  const { machine } = usage.world.circumstances;
  const folders = foldersOf(usage);
  if (!machine || !folders) return real;
  const { name, platform, arch } = machine;
  if (fact === 'tmpdir') {
    usage.usedTemporary = true;
    mkdirSync(folders.temporary, { recursive: true });
  }
  const known: Record<string, unknown> = {
    platform,
    arch,
    type: SYSTEMS[platform],
    homedir: folders.home,
    tmpdir: folders.temporary,
    hostname: name,
  };
  return known[fact] ?? otherwise(real, name);
}

const BROWSER_SYSTEMS: Record<string, string> = { darwin: 'MacIntel', win32: 'Win32' };

export function createNavigator(real: object, usage: () => Usage): object {
  function get(_: object, key: string | symbol): unknown {
    const { world } = usage();
    const { locale, machine } = world.circumstances;
    const value = Reflect.get(real, key);
    if (key === 'language' || key === 'languages') {
      world.read('locale');
      return key === 'language' ? locale : [locale];
    }
    if (typeof value !== 'string' && typeof value !== 'number') return value;
    if (typeof key === 'string') world.read('machine');
    if (!machine || typeof key !== 'string') return value;
    return (
      (key === 'platform' && BROWSER_SYSTEMS[machine.platform]) || otherwise(value, machine.name)
    );
  }
  return new Proxy(real, { get });
}

export function workingFolder(usage: Usage, real: string): string {
  usage.world.read('machine');
  return foldersOf(usage)?.cwd ?? real;
}

/** These ask `process.cwd()` for the working folder when they need it. */
function askingForFolder<Module extends object>(
  module: Module,
  names: (keyof Module & string)[],
  usage: () => Usage,
): Module {
  const apply = (target: Method, self: unknown, args: unknown[]): unknown => {
    const { cwd } = process;
    process.cwd = () => workingFolder(usage(), cwd());
    try {
      return target.apply(self, args);
    } finally {
      process.cwd = cwd;
    }
  };
  const members = names.map((name) => [name, new Proxy(module[name] as Method, { apply })]);
  return withMembers(module, Object.fromEntries(members));
}

export function createPath(usage: () => Usage): typeof path {
  const [posix, win32] = [path.posix, path.win32].map((each) =>
    askingForFolder(each, ['resolve', 'relative'], usage),
  ) as [typeof path, typeof path];
  for (const each of [posix, win32]) Object.assign(each, { posix, win32 });
  return path === path.win32 ? win32 : posix;
}

export const createUrl = (usage: () => Usage): object =>
  askingForFolder(url, ['pathToFileURL'], usage);
