import type { Circumstances } from './circumstances.js';
import { replaceAll } from './replace.js';

/** Luck runs out, so that a loop which draws until it likes the result ends. */
const LUCKY_DRAWS = 500;
/** Lucky draws still differ, as code that makes names from them expects. */
const LUCKY_RANGE = 1e-7;
/** More bytes than this are taken for an id or a key, which no luck makes the same twice. */
const MAX_NUMBER_BYTES = 8;

/** A repeatable stand-in for every source of randomness. */
export class Chance {
  #state: number;
  #draws = 0;
  readonly #luck: Circumstances['luck'];
  readonly #onRead: () => void;

  constructor({ seed, luck }: Circumstances, onRead: () => void) {
    this.#state = 0x9e3779b9 + Math.imul(seed, 0x632be5ab);
    this.#luck = luck;
    this.#onRead = onRead;
  }

  /** A number from 0 up to 1. */
  random(): number {
    const fair = this.#fair();
    if (!this.#luck || ++this.#draws > LUCKY_DRAWS) return fair;
    const little = (1 - fair) * LUCKY_RANGE;
    return this.#luck === 'low' ? little : 1 - little;
  }

  fill<View extends ArrayBufferView>(view: View): View {
    const bytes = new Uint8Array(view.buffer, view.byteOffset, view.byteLength);
    const isNumber = bytes.length <= MAX_NUMBER_BYTES;
    for (const at of bytes.keys()) bytes[at] = (isNumber ? this.random() : this.#fair()) * 256;
    return view;
  }

  uuid(): string {
    const pick = (digits: string): string => digits.charAt(this.#fair() * digits.length);
    return 'xxxxxxxx-xxxx-4xxx-yxxx-xxxxxxxxxxxx'.replace(/[xy]/g, (slot) =>
      pick(slot === 'x' ? '0123456789abcdef' : '89ab'),
    );
  }

  /** By a Weyl sequence and an integer hash. */
  #fair(): number {
    this.#onRead();
    this.#state = (this.#state + 0x9e3779b9) | 0;
    let bits = Math.imul(this.#state ^ (this.#state >>> 16), 0x21f0aaad);
    bits = Math.imul(bits ^ (bits >>> 15), 0x735a2d97);
    return ((bits ^ (bits >>> 15)) >>> 0) / 2 ** 32;
  }
}

export function installRandom(
  global: typeof globalThis,
  world: () => { chance: Chance; read(reading: 'chance'): void },
): void {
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
