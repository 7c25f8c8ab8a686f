// The modules that tell of the machine, which is another in other worlds.
import { mkdirSync } from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import process from 'node:process';
import url from 'node:url';
import type { Method } from '../../world/replace.js';
import { foldersOf, otherwise, type Visit, withMembers } from './visit.js';

const SYSTEMS: Record<string, string> = { darwin: 'Darwin', linux: 'Linux', win32: 'Windows_NT' };

export function createOs(visit: () => Visit): object {
  const told = Object.entries(os).flatMap(([name, real]) => {
    if (typeof real !== 'function' || name === 'endianness') return [];
    const apply = (target: Method, self: unknown, args: unknown[]): unknown => {
      visit().world.read('machine');
      return name === 'setPriority' ? undefined : factOf(name, target.apply(self, args), visit());
    };
    return [[name, new Proxy(real as Method, { apply })]];
  });
  return withMembers(os, Object.fromEntries(told));
}

function factOf(fact: string, real: unknown, visit: Visit): unknown {
  const { machine } = visit.world.circumstances;
  const folders = foldersOf(visit);
  if (!machine || !folders) return real;
  const { name, platform, arch } = machine;
  if (fact === 'tmpdir') {
    visit.usedTemporary = true;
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

export function workingFolder(visit: Visit, real: string): string {
  visit.world.read('machine');
  return foldersOf(visit)?.cwd ?? real;
}

/** These ask `process.cwd()` for the working folder when they need it. */
function askingForFolder<Module extends object>(
  module: Module,
  names: (keyof Module & string)[],
  visit: () => Visit,
): Module {
  const apply = (target: Method, self: unknown, args: unknown[]): unknown => {
    const { cwd } = process;
    process.cwd = () => workingFolder(visit(), cwd());
    try {
      return target.apply(self, args);
    } finally {
      process.cwd = cwd;
    }
  };
  const members = names.map((name) => [name, new Proxy(module[name] as Method, { apply })]);
  return withMembers(module, Object.fromEntries(members));
}

export function createPath(visit: () => Visit): typeof path {
  const [posix, win32] = [path.posix, path.win32].map((each) =>
    askingForFolder(each, ['resolve', 'relative'], visit),
  ) as [typeof path, typeof path];
  for (const each of [posix, win32]) Object.assign(each, { posix, win32 });
  return path === path.win32 ? win32 : posix;
}

export const createUrl = (visit: () => Visit): object =>
  askingForFolder(url, ['pathToFileURL'], visit);
