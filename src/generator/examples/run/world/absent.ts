// Stand-ins for what a newer Node or another runtime has. They only tell that they were called,
// which an error cannot do once the library, or an assertion that expects one, has caught it.
import { replaceAll } from './replace.js';
import type { World } from './world.js';

/** What the language has gained since Node 20, by the global that holds it. */
const NEWER = {
  'ArrayBuffer.prototype': 'transfer transferToFixedLength',
  'Iterator.prototype': 'drop every filter find flatMap forEach map reduce some take toArray',
  Array: 'fromAsync',
  JSON: 'rawJSON isRawJSON',
  Map: 'groupBy',
  'Map.prototype': 'getOrInsert getOrInsertComputed',
  Math: 'f16round sumPrecise',
  Object: 'groupBy',
  Promise: 'try withResolvers',
  RegExp: 'escape',
  'Set.prototype':
    'difference intersection isDisjointFrom isSubsetOf isSupersetOf symmetricDifference union',
  Uint8Array: 'fromBase64 fromHex',
  'Uint8Array.prototype': 'setFromBase64 setFromHex toBase64 toHex',
};

const RUNTIMES = ['Deno', 'Bun'];

/** They go again with whatever else an example adds to the globals. */
export function installAbsent(global: typeof globalThis, world: World): void {
  const standIn = (name: string) => (): never => {
    world.effectsOf(world.current).absent ??= name;
    throw new TypeError(`${name} is not a function`);
  };
  for (const [path, names] of Object.entries(NEWER)) {
    // Where there is no global `Iterator`, its prototype can still be reached.
    const owner: object = path.startsWith('Iterator')
      ? Object.getPrototypeOf(Object.getPrototypeOf(new global.Array().values()))
      : path.split('.').reduce<object>((above, key) => Reflect.get(above, key), global);
    for (const name of names.split(' ').filter((each) => !(each in owner))) {
      replaceAll(owner, { [name]: standIn(`${path}.${name}`) });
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
