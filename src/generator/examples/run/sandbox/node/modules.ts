// Node's modules as examples have them.
import { createRequire, isBuiltin } from 'node:module';
import { resolve } from 'node:path';
import { isWithin } from '../../../../project/config/paths.js';
import { intercept, promisedTimers } from '../../world/index.js';
import { createCrypto } from './crypto.js';
import { act } from './guard.js';
import { createOs, createPath, createUrl } from './machine.js';
import { type Usage, withMembers } from './usage.js';

const require = createRequire(import.meta.url);
const TIMERS = ['Timeout', 'Interval', 'Immediate'].flatMap((kind) => [
  `set${kind}`,
  `clear${kind}`,
]);

/** Gives a module by its specifier. `requireAny` is the running example's `require`. */
export function createModules(
  usage: () => Usage,
  requireAny: (specifier: string) => unknown,
): (specifier: string) => unknown {
  const made = new Map<string, unknown>();

  const path = () => load('path') as ReturnType<typeof createPath>;
  const makers: Record<string, () => unknown> = {
    os: () => createOs(usage),
    path: () => createPath(usage),
    'path/posix': () => path().posix,
    'path/win32': () => path().win32,
    url: () => createUrl(usage),
    crypto: () => createCrypto(usage),
    'timers/promises': () => promisedTimers(globalThis),
    timers: () => ({
      ...Object.fromEntries(TIMERS.map((name) => [name, Reflect.get(globalThis, name)])),
      promises: load('timers/promises'),
    }),
    module: () =>
      new Proxy(require('node:module'), {
        get: (real, name) => (name === 'createRequire' ? requireFrom : real[name]),
      }),
    sqlite: () => guardedSqlite(usage),
  };
  function load(name: string): unknown {
    if (!made.has(name)) {
      made.set(name, makers[name]?.() ?? require(`node:${name}`));
      watchSetters(made.get(name) as object, usage);
    }
    return made.get(name);
  }
  /** What it loads from disk is outside the bundle, and stays loaded in this process. */
  const requireFrom = (from: string): unknown =>
    new Proxy(createRequire(from), {
      apply(real, _, [specifier]) {
        if (isBuiltin(specifier) || specifier.endsWith('.node')) {
          return requireAny(isBuiltin(specifier) ? specifier : real.resolve(specifier));
        }
        Object.assign(usage(), { isUnrepeatable: true, changedNode: true });
        return real(specifier);
      },
    });
  return (specifier) => load(specifier.replace(/^node:/, ''));
}

/** The functions through which Node keeps a setting or a listener where no snapshot sees it. */
const SETTERS =
  /^(?:set(?!Timeout|Interval|Immediate)[A-Z]|subscribe$|bindStore$|createHook$|register|enable|umask$)/;

export function watchSetters(module: object, usage: () => Usage): void {
  for (const owner of [module, Reflect.get(module, 'Channel')?.prototype ?? {}]) {
    for (const [name, { value, writable }] of Object.entries(
      Object.getOwnPropertyDescriptors(owner),
    )) {
      if (typeof value !== 'function' || !writable || !SETTERS.test(name)) continue;
      intercept(owner, name, (args) => {
        usage().changedNode = true;
        return args;
      });
    }
  }
}

/** SQLite opens its files itself, unseen by the permission model. */
function guardedSqlite(usage: () => Usage): object {
  const sqlite = withMembers(require('node:sqlite'), {});
  const check = (position: number) => (args: unknown[]) => {
    const file = `${args[position]}`;
    if (isWithin(resolve(file), usage().temporary)) usage().usedTemporary = true;
    else if (file !== ':memory:' && file !== '') act(usage(), 'write');
    return args;
  };
  intercept(sqlite, 'DatabaseSync', check(0));
  intercept(sqlite, 'backup', check(1));
  return sqlite;
}
