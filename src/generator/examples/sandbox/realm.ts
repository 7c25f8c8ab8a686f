import { AsyncResource } from 'node:async_hooks';
import { dirname, resolve } from 'node:path';
import process from 'node:process';
import { clearTimeout, setImmediate, setTimeout } from 'node:timers';
import { pathToFileURL } from 'node:url';
import { runInThisContext } from 'node:vm';
import type { Realm } from '../world/realm.js';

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
    locate(id) {
      const filename = resolve(root(), id);
      return {
        filename,
        dirname: dirname(filename),
        get url() {
          return pathToFileURL(filename).href;
        },
      };
    },
  };
}
