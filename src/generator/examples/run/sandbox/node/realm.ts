import { AsyncResource } from 'node:async_hooks';
import { createRequire, isBuiltin } from 'node:module';
import { dirname, resolve } from 'node:path';
import process from 'node:process';
import { clearTimeout, setImmediate, setTimeout } from 'node:timers';
import { pathToFileURL } from 'node:url';
import { runInThisContext } from 'node:vm';
import type { ModulePlace, Realm } from '../../world/index.js';

/** This process's own realm. Nothing but an example may keep its event loop alive during a run. */
export function createNodeRealm(root: () => string): Realm {
  return {
    global: globalThis,
    evaluate: (source) => runInThisContext(source),
    nextTask: (task) => new Promise((done) => setImmediate(() => done(task?.()))),
    whenIdle(callback, patienceMs) {
      const cancel = (): void => {
        clearTimeout(timer);
        process.off('beforeExit', onIdle);
      };
      const answer = (idle: boolean) => (): void => {
        cancel();
        setImmediate(callback, idle);
      };
      // Node is about to exit exactly when no real work is left.
      const onIdle = answer(true);
      process.on('beforeExit', onIdle);
      const timer =
        patienceMs === undefined ? undefined : setTimeout(answer(false), patienceMs).unref();
      return cancel;
    },
    setZone(zone) {
      if (process.env.TZ !== zone) process.env.TZ = zone;
    },
    keepContext: (callback) => AsyncResource.bind(callback, 'Timeout'),
    placeOf: (file) => placeOf(resolve(root(), file)),
  };
}

function placeOf(filename: string): ModulePlace {
  const url = pathToFileURL(filename).href;
  const place = { filename, dirname: dirname(filename) };
  const find = (specifier: string): string => createRequire(filename).resolve(specifier);
  function urlOf(specifier: string): string {
    if (isBuiltin(specifier)) return `node:${specifier.replace(/^node:/, '')}`;
    const isAddress = /^\.{0,2}\//.test(specifier) || URL.canParse(specifier);
    return (isAddress ? new URL(specifier, url) : pathToFileURL(find(specifier))).href;
  }
  return { ...place, resolve: find, meta: { ...place, resolve: urlOf, url } };
}
