import { createRequire, isBuiltin } from 'node:module';
import { setTimeout as delay, setImmediate as nextTask } from 'node:timers/promises';
import { constants, createContext, runInContext } from 'node:vm';
import { missingModule } from '../run/library.js';
import { replaceAll } from '../world/clock.js';
import type { Realm, World } from '../world/world.js';
import { standIns } from './stand-ins.js';
import { lendWebGlobals } from './web-globals.js';

export interface NodeRealm extends Realm {
  /** It loaded a module through which it can see the machine, so its result must not be kept. */
  readonly impure: boolean;
}

const PURE_MODULES =
  /^(?:assert|buffer|console|crypto|events|path|process|querystring|stream|string_decoder|timers|url|util|zlib)\b/;

/** A fresh `vm` context. Modules that are not in the bundle are looked for from `root`. */
export function createNodeRealm(root: string): NodeRealm {
  const global = createContext(constants.DONT_CONTEXTIFY) as typeof globalThis;
  const realm = {
    global,
    impure: false,
    evaluate: (source: string): unknown => runInContext(source, global),
    nextTask,
    realDelay: (milliseconds: number) => (realm.impure ? delay(milliseconds) : undefined),
    furnish(world: World): (specifier: string) => unknown {
      const modules = standIns(world, global, () => {
        realm.impure = true;
      });
      lendWebGlobals(global);
      replaceAll(global, { global });
      Object.defineProperty(global, 'process', {
        configurable: true,
        get: modules.process,
        set: (process) => replaceAll(global, { process }),
      });
      return (specifier) => {
        const name = specifier.replace(/^node:/, '');
        if (Object.hasOwn(modules, name)) return modules[name]?.();
        if (!isBuiltin(specifier) && !isNative(specifier)) throw missingModule(specifier);
        realm.impure ||= !PURE_MODULES.test(name);
        return createRequire(`${root}/`)(specifier);
      };
    },
  };
  return realm;
}

/** Compiled add-ons cannot be bundled, so the bundle names them by their paths. */
function isNative(specifier: string): boolean {
  return specifier.endsWith('.node');
}
