// `node:fs` as an example has it. Node's permission model does the refusing; this takes notes.
import { EventEmitter, errorMonitor } from 'node:events';
import fs from 'node:fs';
import { join, relative, resolve, sep } from 'node:path';
import { fileURLToPath } from 'node:url';
import { isWithin } from '../../../project/config/paths.js';
import { refusalOf } from '../../world/refusal.js';
import type { Method } from '../../world/replace.js';
import { stateOf } from '../file-state.js';
import { JOURNAL_FD, REPORT_FD } from '../protocol.js';
import { foldersOf, type Visit, withMembers } from './visit.js';

export const WRITES = 'writes outside the temporary folder';

const LOOKS =
  /^(?:access|exists|l?stat|readFile|readdir|readlink|realpath|openAsBlob|createReadStream)(?:Sync)?$/;
/** These see more than the state of one file tells. */
const SURVEYS = /^(?:glob|opendir|statfs|watch|unwatch)/;
/** These take a second path, which is the one that they write to. */
const COPIES = /^(?:copyFile|cp|rename|link|symlink)(?:Sync)?$/;

const OWN_DESCRIPTORS: unknown[] = [3, REPORT_FD, JOURNAL_FD];
const CLOSED_DESCRIPTOR = 2 ** 30;

export function createFiles(visit: () => Visit): { fs: object; promises: object } {
  const watchAll = (module: object, more = {}): object => {
    const functions = Object.entries(Object.getOwnPropertyDescriptors(module))
      .filter(([name, { value }]) => /^[a-z]/.test(name) && typeof value === 'function')
      .map(([name, { value }]) => [name, watched(name, value, visit)]);
    return withMembers(module, { ...Object.fromEntries(functions), ...more });
  };
  const promises = watchAll(fs.promises);
  return { promises, fs: watchAll(fs, { promises }) };
}

function watched(name: string, real: Method, visit: () => Visit): Method {
  return new Proxy(real, {
    apply(target, self, given) {
      const { world } = visit();
      const statement = world.current;
      const args = noted(name, given, visit());
      const onError = (error: unknown): void => {
        if (Object(error).code === 'ERR_ACCESS_DENIED') world.refuse(refusalOf(WRITES), statement);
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
    },
  });
}

/** Note what a call is about, and give the arguments that it has on this world's machine. */
function noted(name: string, given: unknown[], visit: Visit): unknown[] {
  const { world, root, temporary } = visit;
  const opens = /^open(?:Sync)?$/.test(name);
  const reads =
    opens && (typeof given[1] === 'function' || [undefined, 'r', 0].includes(given[1] as string));
  const looks = reads || LOOKS.test(name);
  if (name.startsWith('mkdtemp')) world.read('chance');
  return given.map((argument, at) => {
    // A documented `writeSync(4, …)` must not reach the build.
    if (at === 0 && OWN_DESCRIPTORS.includes(argument)) return CLOSED_DESCRIPTOR;
    const written = at < (COPIES.test(name) ? 2 : 1) ? pathOf(argument) : undefined;
    if (written === undefined) return argument;
    const cwd = foldersOf(visit)?.cwd;
    const moved = cwd && isWithin(written, cwd) && join(root, relative(cwd, written));
    const path = moved || resolve(written);
    if (isWithin(path, temporary)) {
      visit.usedTemporary = true;
      return argument;
    }
    if (SURVEYS.test(name) || (looks && Object(given[1]).recursive)) visit.unrepeatable = true;
    else if (!looks && !(/^(?:copyFile|cp)/.test(name) && at === 0)) {
      world.acted ||= visit.rights === 'trusted';
    } else {
      const state = stateOf(path);
      visit.files.set(path, state);
      if (!state) world.effectsOf(world.current).missingFile ??= shown(written, root);
      if (!state || !(isWithin(path, root) || path.includes('node_modules'))) {
        world.read('set-up');
        if (world.circumstances.machine?.setUpOtherwise) return anotherFile(visit);
      }
    }
    return moved || argument;
  });
}

function pathOf(argument: unknown): string | undefined {
  if (argument instanceof URL)
    return argument.protocol === 'file:' ? fileURLToPath(argument) : undefined;
  return typeof argument === 'string' || Buffer.isBuffer(argument) ? `${argument}` : undefined;
}

/** Without what would tell of this machine. */
const shown = (path: string, root: string): string =>
  path === resolve(path)
    ? isWithin(path, root)
      ? relative(root, path)
      : `…/${path.split(sep).at(-1)}`
    : path;

/** Stands for a file that another machine has, and this one lacks or has otherwise. */
function anotherFile(visit: Visit): string {
  const file = join(visit.temporary, 'another-file');
  visit.usedTemporary = true;
  fs.writeFileSync(file, '');
  return file;
}
