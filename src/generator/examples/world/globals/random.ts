import { replaceAll } from '../replace.js';
import type { World } from '../world.js';

export function installRandom(global: typeof globalThis, world: () => World): void {
  replaceAll(global.Math, { random: () => world().chance.random() });
  const { crypto = {} as Crypto } = global;
  replaceAll(crypto, {
    getRandomValues: (view: ArrayBufferView) => world().chance.fill(view),
    randomUUID: () => world().chance.uuid(),
  });
  replaceAll(global, { crypto });
  const { subtle } = crypto;
  if (!subtle) return;
  const generateKey = subtle.generateKey.bind(subtle);
  replaceAll(subtle, {
    // A key cannot be made from a seed, so this only tells that it was drawn.
    generateKey(...args: Parameters<typeof generateKey>) {
      world().read('chance');
      return generateKey(...args);
    },
  });
}
