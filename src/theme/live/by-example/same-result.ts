import { Spelling, tagOf } from '../../../generator/examples/claims/spelling.js';
import { compareValues } from '../../../generator/examples/judge/compare.js';

/**
 * Whether a call gave what the reader asked for. A claim may pass a `Set` off as an array, or any
 * object as its text; among hundreds of functions, that would find dozens that do something else.
 */
export function isSameResult(expected: unknown, actual: unknown): boolean {
  return isSameKind(expected, actual) && compareValues(expected, actual) === 'same';
}

function isSameKind(expected: unknown, actual: unknown): boolean {
  if (expected instanceof Spelling || Object.is(expected, actual)) return true;
  if (typeof expected !== typeof actual || tagOf(expected) !== tagOf(actual)) return false;
  if (typeof expected !== 'object' || expected === null) {
    return expected === actual || (typeof expected === 'number' && !Number.isInteger(expected));
  }
  if (expected instanceof Map || expected instanceof Set) {
    const items = [...(actual as Set<unknown>)];
    return [...expected].every((item) => items.some((other) => isSameResult(item, other)));
  }
  if (Array.isArray(expected)) {
    const items = actual as unknown[];
    return (
      expected.length === items.length && expected.every((item, at) => isSameKind(item, items[at]))
    );
  }
  const fields = Object.entries(expected);
  // An instance that hides its state is not `{}`.
  const prototype = Object.getPrototypeOf(actual) ?? Object.prototype;
  if (fields.length === 0 && prototype !== Object.getPrototypeOf(expected)) return false;
  return (
    fields.length === Object.keys(actual as object).length &&
    fields.every(
      ([key, field]) =>
        Object.hasOwn(actual as object, key) &&
        isSameKind(field, Reflect.get(actual as object, key)),
    )
  );
}
