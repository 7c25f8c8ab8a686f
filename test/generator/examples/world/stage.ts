// A stage in a `vm` context, for tests that need no process. No real work can be under way in it.
import { constants, createContext, runInContext } from 'node:vm';
import { missingModule } from '../../../../src/generator/examples/judge/missing.js';
import { Stage } from '../../../../src/generator/examples/run/world/globals.js';

const lacking = (specifier: string): never => {
  throw missingModule(specifier);
};

export function createTestStage(require: (specifier: string) => unknown = lacking): Stage {
  const global = createContext(constants.DONT_CONTEXTIFY) as typeof globalThis;
  const realm = {
    global,
    evaluate: (source: string) => runInContext(source, global),
    nextTask: (task?: () => void) =>
      new Promise<void>((done) => setImmediate(() => done(task?.()))),
    whenIdle(callback: (idle: boolean) => void) {
      const immediate = setImmediate(callback, true);
      return () => clearImmediate(immediate);
    },
    setZone() {},
  };
  return new Stage(realm, () => ({ require }));
}
