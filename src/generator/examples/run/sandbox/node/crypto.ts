import { createRequire } from 'node:module';
import process from 'node:process';
import type { Method } from '../../world/index.js';
import { type Usage, withMembers } from './usage.js';

/** These draw from a source that cannot be seeded. */
const UNSEEDED =
  /^(?:generate|random|encapsulate|create(?:ECDH|DiffieHellman$)|sign$|publicEncrypt)/;

/** `node:crypto`, drawing from the example's chance. */
export function createCrypto(usage: () => Usage): object {
  const real: typeof import('node:crypto') = createRequire(import.meta.url)('node:crypto');
  const chance = () => usage().world.chance;
  /** Gives the result, or hands it to a callback that comes last. */
  const drawing =
    (draw: Method) =>
    (...args: unknown[]): unknown => {
      const callback = args.at(-1);
      if (typeof callback !== 'function') return draw(...args);
      process.nextTick(callback, null, draw(...args.slice(0, -1)));
      return undefined;
    };
  // Each real function is called first, to check the arguments.
  function fill(target: ArrayBuffer | NodeJS.ArrayBufferView, offset = 0, size?: number): unknown {
    const { buffer, byteOffset, byteLength } = ArrayBuffer.isView(target)
      ? target
      : new DataView(target);
    real.randomFillSync(target as Uint8Array, offset, size);
    const unit = (target as Uint8Array).BYTES_PER_ELEMENT ?? 1;
    const length = size === undefined ? byteLength - offset * unit : size * unit;
    chance().fill(new Uint8Array(buffer, byteOffset + offset * unit, length));
    return target;
  }
  const unseeded = Object.keys(real)
    .filter((name) => UNSEEDED.test(name))
    .map((name) => {
      const apply = (target: Method, self: unknown, args: unknown[]): unknown => {
        usage().world.read('chance');
        return target.apply(self, args);
      };
      return [name, new Proxy(Reflect.get(real, name), { apply })];
    });
  return withMembers(real, {
    ...Object.fromEntries(unseeded),
    getRandomValues: globalThis.crypto.getRandomValues,
    randomUUID: () => chance().uuid(),
    ...('randomUUIDv7' in real && {
      randomUUIDv7() {
        const time = usage().world.clock.read().toString(16).padStart(12, '0');
        return `${time.slice(0, 8)}-${time.slice(8)}-7${chance().uuid().slice(15)}`;
      },
    }),
    randomBytes: drawing((size: number) => chance().fill(real.randomBytes(size))),
    randomFill: drawing(fill),
    randomFillSync: fill,
    randomInt: drawing((first: number, second?: number) => {
      const [min, max] = second === undefined ? [0, first] : [first, second];
      real.randomInt(min, max);
      return min + Math.floor(chance().random() * (max - min));
    }),
  });
}
