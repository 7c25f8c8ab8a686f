// Stand-ins for what a newer Node or another runtime has. They only tell that they were called,
// which an error cannot do once the library, or an assertion that expects one, has caught it.
import { replaceAll } from './replace.js';
import type { World } from './world.js';

/** What other engines have of the language and Node 26 lacks, by the global that holds it. */
const NEWER = { Iterator: ['zip', 'zipKeyed'], Math: ['sumPrecise'] };

const RUNTIMES = ['Deno', 'Bun'];

/** They go again with whatever else an example adds to the globals. */
export function installAbsent(global: typeof globalThis, world: World): void {
  const standIn = (name: string) => (): never => {
    world.effectsOf(world.current).absent ??= name;
    throw new TypeError(`${name} is not a function`);
  };
  for (const [holder, names] of Object.entries(NEWER)) {
    const owner: object = Reflect.get(global, holder) ?? {};
    for (const name of names.filter((each) => !(each in owner))) {
      replaceAll(owner, { [name]: standIn(`${holder}.${name}`) });
    }
  }
  for (const runtime of RUNTIMES.filter((name) => !(name in global))) {
    const get = (_: object, key: string | symbol): unknown => standIn(`${runtime}.${String(key)}`);
    replaceAll(global, { [runtime]: new Proxy({}, { get }) });
  }
}

/** A page that can only tell that it is listened to. What comes of that depends on a user. */
export function installPage(global: typeof globalThis, world: World): void {
  const listen = (): void => {
    world.effectsOf(world.current).absent ??= 'window';
  };
  const part: object = new Proxy(() => {}, {
    get: (_, key) => {
      if (key === Symbol.toPrimitive) return () => '';
      if (typeof key === 'symbol' || key === 'then' || key.startsWith('_')) return undefined;
      return key === 'addEventListener' ? listen : part;
    },
    apply: () => part,
  });
  if (!('document' in global)) replaceAll(global, { window: part, document: part });
}
