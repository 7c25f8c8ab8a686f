import {
  type Fields,
  isInstance,
  isObject,
  keyOf,
  match,
  tagOf,
} from '../../../generator/examples/compare/index.js';
import { known, literalOf, type Pattern } from '../../../generator/examples/read/index.js';

/**
 * Whether a call gave what the reader asked for. A claim may pass a `Set` off as an array, or any
 * object as its text; among hundreds of functions, that would find dozens that do something else.
 */
export function isSameResult(expected: Pattern, actual: unknown): boolean {
  return isSameKind(expected, actual) && match(expected, actual) === 'same';
}

function isSameKind(expected: Pattern, actual: unknown): boolean {
  switch (expected.kind) {
    case 'number':
    case 'string':
      return typeof actual === expected.kind;
    case 'literal':
      return typeof actual === typeof literalOf(expected.text);
    case 'date':
      return tagOf(actual) === 'Date';
    case 'known':
      return isOfKind(expected.value, actual);
    case 'list':
      if (expected.name) return true;
      return (
        Array.isArray(actual) && expected.items.every((item, at) => isSameKind(item, actual[at]))
      );
    case 'record':
      if (expected.name) return true;
      return hasFields(
        expected.entries.map((entry) => [keyOf(entry) ?? '', entry.value]),
        actual,
      );
    default:
      return true;
  }
}

function isOfKind(value: unknown, actual: unknown): boolean {
  if (typeof value !== typeof actual || tagOf(value) !== tagOf(actual)) return false;
  if (Array.isArray(value))
    return value.every((item, at) => isOfKind(item, (actual as unknown[])[at]));
  if (!isObject(value) || tagOf(value) !== 'Object') return true;
  if (isInstance(value) && Object.keys(value).length === 0) return true;
  return hasFields(
    Object.entries(value).map(([key, field]) => [key, known(field)]),
    actual,
  );
}

function hasFields(fields: [string, Pattern][], actual: unknown): boolean {
  if (!isObject(actual) || tagOf(actual) !== 'Object') return false;
  // An instance that hides its state is not `{}`.
  const prototype = Object.getPrototypeOf(actual);
  if (fields.length === 0 && prototype && Object.getPrototypeOf(prototype)) return false;
  return (
    fields.length === Object.keys(actual).length &&
    fields.every(
      ([key, field]) => Object.hasOwn(actual, key) && isSameKind(field, (actual as Fields)[key]),
    )
  );
}
