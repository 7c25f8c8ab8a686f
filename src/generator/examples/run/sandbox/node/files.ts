// Watches `node:fs` in place. Node's permission model refuses writes; this keeps private files
// from being read, and takes notes.
import { EventEmitter, errorMonitor } from 'node:events';
import fs from 'node:fs';
import { basename, join, relative, resolve } from 'node:path';
import process from 'node:process';
import { fileURLToPath } from 'node:url';
import { packageFile } from '../../../../package-file.js';
import { isWithin, realPath, statOf } from '../../../../project/config/paths.js';
import { type Method, replaceAll } from '../../world/index.js';
import { isPrivate } from '../private-files.js';
import { REPORT_FD, stateOfFile } from '../protocol.js';
import { foldersOf, type Usage } from './usage.js';

/** These tell of a file, and not what it holds. */
const LOOKS = /^(?:access|exists|l?stat|readlink|realpath)(?:Sync)?$/;
const READS = /^(?:readFile|readdir|openAsBlob|createReadStream|loadEnvFile)(?:Sync)?$/;
/** These see more than the state of one file tells. */
const SURVEYS = /^(?:glob|opendir|statfs|watch|unwatch)/;
/** These take a second path, which is the one that they write to. */
const COPIES = /^(?:copyFile|cp|rename|link|symlink)(?:Sync)?$/;

const OWN_DESCRIPTORS: unknown[] = [3, REPORT_FD];
const CLOSED_DESCRIPTOR = 2 ** 30;

export function watchFiles(usage: () => Usage | undefined): void {
  const ownCode = packageFile('lib');
  let isNoting = false;

  function apply(name: string, target: Method, self: unknown, given: unknown[]): unknown {
    const current = usage();
    if (!current || isNoting || isWithin(pathOf(given[0]) ?? '/', ownCode)) {
      return Reflect.apply(target, self, given);
    }
    const { world } = current;
    const statement = world.current;
    let args: unknown[];
    isNoting = true;
    try {
      args = given.map((argument, at) => noted(name, given, at, current) ?? argument);
    } finally {
      isNoting = false;
    }
    const onError = (error: unknown): void => {
      if (Object(error).code === 'ERR_ACCESS_DENIED') world.refuse('write', statement);
    };
    const callback = args.at(-1);
    if (typeof callback === 'function' && !SURVEYS.test(name)) {
      args[args.length - 1] = (error: unknown, ...rest: unknown[]) => {
        onError(error);
        callback(error, ...rest);
      };
    }
    try {
      const result = Reflect.apply(target, self, args);
      if (result instanceof Promise) result.catch(onError);
      if (result instanceof EventEmitter) result.on(errorMonitor, onError);
      return result;
    } catch (error) {
      onError(error);
      throw error;
    }
  }

  const watched = (name: string, real: Method): Method =>
    new Proxy(real, { apply: (target, self, args) => apply(name, target, self, args) });
  for (const module of [fs, fs.promises]) {
    for (const [name, { value }] of Object.entries(Object.getOwnPropertyDescriptors(module))) {
      if (/^[a-z]/.test(name) && typeof value === 'function') {
        replaceAll(module, { [name]: watched(name, value) });
      }
    }
  }
  const loadEnvFile = watched('loadEnvFile', process.loadEnvFile);
  replaceAll(process, { loadEnvFile: (path: unknown = '.env') => loadEnvFile(path) });
}

/** Note what an argument of a call is about. Gives another, if this world has another in its place. */
function noted(name: string, given: unknown[], at: number, usage: Usage): unknown {
  const { world, root, temporary, rights, privateFiles } = usage;
  // A documented `writeSync(4, …)` must not reach the build.
  if (at === 0 && OWN_DESCRIPTORS.includes(given[0])) return CLOSED_DESCRIPTOR;
  const written = at < (COPIES.test(name) ? 2 : 1) ? pathOf(given[at]) : undefined;
  if (written === undefined) return undefined;
  if (name.startsWith('mkdtemp')) world.read('chance');
  // It sets variables that nothing takes back.
  if (name === 'loadEnvFile') usage.changedNode = true;

  const cwd = foldersOf(usage)?.cwd;
  const moved = cwd && isWithin(written, cwd) ? join(root, relative(cwd, written)) : undefined;
  const path = moved ?? resolve(written);
  if (isWithin(realPath(path), temporary)) {
    usage.usedTemporary = true;
    return undefined;
  }

  const opens = /^open(?:Sync)?$/.test(name);
  const flags = typeof given[1] === 'function' ? undefined : given[1];
  const copies = /^(?:copyFile|cp)/.test(name) && at === 0;
  const reads =
    READS.test(name) || copies || (opens && [undefined, 'r', 'rs', 0].includes(flags as string));
  const surveys = SURVEYS.test(name) || (reads && Object(flags).recursive);
  if (surveys) usage.isUnrepeatable = true;
  else if (!reads && !LOOKS.test(name)) {
    if (rights === 'trusted') world.act();
    if (!opens) return moved;
  }

  const state = stateOfFile(path, privateFiles);
  usage.files.set(path, state);
  // A folder that is copied may hold a private file at any depth.
  const isWithheld = isPrivate(path, privateFiles) || (copies && statOf(path)?.isDirectory());
  if (rights === 'guarded' && state && isWithheld && !LOOKS.test(name)) {
    world.refuse('private-file');
    // To the library, it is as on a machine that lacks the file.
    return join(temporary, 'absent', basename(path));
  }
  if (surveys || (opens && !reads)) return moved;
  if (!state) world.effectsOf(world.current).missingFile ??= shown(written, root);
  if (state && (isWithin(path, root) || path.includes('node_modules'))) return moved;
  world.read('set-up');
  return world.circumstances.machine?.setUpOtherwise ? anotherFile(usage) : moved;
}

function pathOf(argument: unknown): string | undefined {
  if (typeof argument === 'string') return argument;
  if (argument instanceof Uint8Array) return Buffer.from(argument).toString();
  const isFileUrl = Object(argument).protocol === 'file:';
  return isFileUrl ? fileURLToPath(argument as URL) : undefined;
}

/** Without what would tell of this machine. */
function shown(path: string, root: string): string {
  if (path !== resolve(path)) return path;
  return isWithin(path, root) ? relative(root, path) : `…/${basename(path)}`;
}

/** Stands for a file that another machine has, and this one lacks or has otherwise. */
function anotherFile(usage: Usage): string {
  const file = join(usage.temporary, 'another-file');
  usage.usedTemporary = true;
  fs.writeFileSync(file, '');
  return file;
}
