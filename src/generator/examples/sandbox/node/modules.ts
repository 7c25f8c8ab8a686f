// Node's modules as examples have them.
import { createRequire, isBuiltin } from 'node:module';
import { resolve } from 'node:path';
import { isWithin } from '../../../project/config/paths.js';
import { promisedTimers } from '../../world/globals/timers.js';
import { intercept } from '../../world/replace.js';
import { createCrypto } from './crypto.js';
import { createFiles, WRITES } from './files.js';
import { act } from './guard.js';
import { createOs, createPath, createUrl } from './machine.js';
import { type Visit, withMembers } from './visit.js';

const require = createRequire(import.meta.url);
const TIMERS = ['Timeout', 'Interval', 'Immediate'].flatMap((kind) => [
  `set${kind}`,
  `clear${kind}`,
]);

/** Gives a module by its specifier. `requireAny` is the running example's `require`. */
export function createModules(
  visit: () => Visit,
  requireAny: (specifier: string) => unknown,
): (specifier: string) => unknown {
  const made = new Map<string, unknown>();
  const files = () => load('files') as ReturnType<typeof createFiles>;
  const path = () => load('path') as ReturnType<typeof createPath>;
  const makers: Record<string, () => unknown> = {
    files: () => createFiles(visit),
    fs: () => files().fs,
    'fs/promises': () => files().promises,
    os: () => createOs(visit),
    path: () => createPath(visit),
    'path/posix': () => path().posix,
    'path/win32': () => path().win32,
    url: () => createUrl(visit),
    crypto: () => createCrypto(visit),
    'timers/promises': () => promisedTimers(globalThis),
    timers: () => ({
      ...Object.fromEntries(TIMERS.map((name) => [name, Reflect.get(globalThis, name)])),
      promises: load('timers/promises'),
    }),
    module: () =>
      new Proxy(require('node:module'), {
        get: (real, name) => (name === 'createRequire' ? requireFrom : real[name]),
      }),
    sqlite: () => guardedSqlite(visit),
  };
  function load(name: string): unknown {
    if (!made.has(name)) made.set(name, makers[name]?.() ?? require(`node:${name}`));
    return made.get(name);
  }
  /** What it loads from disk is outside the bundle, so a change to that would go unseen. */
  const requireFrom = (from: string): unknown =>
    new Proxy(createRequire(from), {
      apply(real, _, [specifier]) {
        if (isBuiltin(specifier) || specifier.endsWith('.node')) {
          return requireAny(isBuiltin(specifier) ? specifier : real.resolve(specifier));
        }
        visit().unrepeatable = true;
        return real(specifier);
      },
    });
  return (specifier) => load(specifier.replace(/^node:/, ''));
}

/** SQLite opens its files itself, unseen by the permission model. */
function guardedSqlite(visit: () => Visit): object {
  const sqlite = withMembers(require('node:sqlite'), {});
  const check = (position: number) => (args: unknown[]) => {
    const file = `${args[position]}`;
    if (isWithin(resolve(file), visit().temporary)) visit().usedTemporary = true;
    else if (file !== ':memory:' && file !== '') act(visit(), WRITES);
    return args;
  };
  intercept(sqlite, 'DatabaseSync', check(0));
  if ('backup' in sqlite) intercept(sqlite, 'backup', check(1));
  return sqlite;
}
