// A `vm` context has only what the language defines. The rest is borrowed from this realm.
import { replaceAll } from '../world/clock.js';

/** `fetch` is left out: a result that came over the network could not be reproduced. */
const BORROWED = `AbortController AbortSignal Blob Buffer CompressionStream CustomEvent DOMException
  DecompressionStream Event EventTarget File FormData Headers ReadableStream Request Response
  TextDecoder TextDecoderStream TextEncoder TextEncoderStream TransformStream URL URLSearchParams
  WritableStream atob btoa queueMicrotask`.split(/\s+/);

/** Those give out bytes, for which `instanceof Uint8Array` must hold in the example. */
const SHARED = ['ArrayBuffer', 'Uint8Array'];

const lent: PropertyDescriptorMap = Object.fromEntries(
  [...BORROWED, ...SHARED].map((name) => [
    name,
    {
      configurable: true,
      // Node loads many of these on first use.
      get: () => Reflect.get(globalThis, name),
      set(this: object, value: unknown) {
        replaceAll(this, { [name]: value });
      },
    },
  ]),
);

export function lendWebGlobals(global: typeof globalThis): void {
  Object.defineProperties(global, lent);
  // What these and Node's modules throw must pass for an `Error` in the example too.
  Object.defineProperty(global.Error, Symbol.hasInstance, {
    value(this: unknown, value: unknown): boolean {
      const inherits = Function.prototype[Symbol.hasInstance].call(this, value);
      return inherits || (this === global.Error && value instanceof Error);
    },
  });
  replaceAll(global, {
    structuredClone: (value: unknown) => rehome(structuredClone(value), global),
  });
}

/** Give a clone made here the prototypes of the example's realm. */
function rehome(clone: unknown, global: typeof globalThis): unknown {
  const objects = new Set([clone]);
  for (const item of objects) {
    if (typeof item !== 'object' || item === null) continue;
    if (item instanceof Map || item instanceof Set) {
      for (const part of [...item.entries()].flat()) objects.add(part);
    }
    if (!ArrayBuffer.isView(item)) for (const part of Object.values(item)) objects.add(part);
    const home = Reflect.get(global, Object.getPrototypeOf(item).constructor.name);
    if (home) Object.setPrototypeOf(item, home.prototype);
  }
  return clone;
}
