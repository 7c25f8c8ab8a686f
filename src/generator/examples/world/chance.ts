import { replaceAll } from './clock.js';

/** A repeatable stand-in for every source of randomness. */
export class Chance {
  #state = 0x9e3779b9;
  readonly #onRead: () => void;

  constructor(onRead: () => void) {
    this.#onRead = onRead;
  }

  /** A number from 0 up to 1, by a Weyl sequence and an integer hash. */
  random(): number {
    this.#onRead();
    this.#state = (this.#state + 0x9e3779b9) | 0;
    let bits = Math.imul(this.#state ^ (this.#state >>> 16), 0x21f0aaad);
    bits = Math.imul(bits ^ (bits >>> 15), 0x735a2d97);
    return ((bits ^ (bits >>> 15)) >>> 0) / 2 ** 32;
  }

  fill<View extends ArrayBufferView>(view: View): View {
    const bytes = new Uint8Array(view.buffer, view.byteOffset, view.byteLength);
    for (const index of bytes.keys()) bytes[index] = this.random() * 256;
    return view;
  }

  uuid(): string {
    const pick = (digits: string): string => digits.charAt(this.random() * digits.length);
    return 'xxxxxxxx-xxxx-4xxx-yxxx-xxxxxxxxxxxx'.replace(/[xy]/g, (slot) =>
      pick(slot === 'x' ? '0123456789abcdef' : '89ab'),
    );
  }

  install(global: typeof globalThis): void {
    const real = globalThis.crypto;
    global.Math.random = () => this.random();
    replaceAll(global, {
      crypto: {
        getRandomValues: (view: ArrayBufferView) => this.fill(view),
        randomUUID: () => this.uuid(),
        get subtle() {
          return real.subtle;
        },
      },
    });
  }
}
