import type { Cache } from '../../cache.js';

/** Room for every text of a very large library. */
const CAPACITY = 100_000;

/** `make`, with its results kept by their arguments and by `setting`, which is all else they depend on. */
export function remembered<Args extends unknown[], Value>(
  cache: Cache,
  name: string,
  setting: unknown,
  make: (...args: Args) => Value,
): (...args: Args) => Value {
  const shelf = cache.shelf<Value>(name, CAPACITY);
  return (...args) => {
    const { kept, keep } = shelf([setting, args]);
    return kept ?? keep(make(...args));
  };
}
