import { tagOf } from '../claims/tag.js';
import { type Likeness, sameIf } from './likeness.js';
import { isList, isObject } from './values.js';

/** Compare with what only a console writes. */
export function compareMark(text: string, actual: unknown): Likeness {
  // `[Error]` may as well be a list of one.
  if (/^\[(?!Array|Object)\w+\]$/.test(text) && isList(actual)) return 'unsure';
  const [, error] = /^\[(\w*Error\b.*)\]$/s.exec(text) ?? [];
  if (error)
    return sameIf(
      tagOf(actual) === 'Error' && [String(actual), (actual as Error).name].includes(error),
    );
  if (/^\[(?:\w*Function|class)\b/.test(text)) {
    if (typeof actual !== 'function') return 'different';
    // Bundlers rename functions.
    const [, name = actual.name] = /^\[\w+:? (\w+)/.exec(text) ?? [];
    return name === actual.name ? 'same' : 'unsure';
  }
  if (text.startsWith('Symbol'))
    return sameIf(typeof actual === 'symbol' && String(actual) === text);
  if (text.startsWith('<Buffer')) return compareBytes(text, actual);
  if (text === 'Invalid Date') {
    return isObject(actual) || typeof actual === 'string'
      ? sameIf(String(actual) === text)
      : 'different';
  }
  if (text === '[Array]') return sameIf(isList(actual));
  return /^\[(?:Object|Circular)/.test(text) && isObject(actual) ? 'same' : 'unsure';
}

function compareBytes(text: string, actual: unknown): Likeness {
  if (!isList(actual)) return 'different';
  const [shown = '', more] = text.slice('<Buffer'.length, -1).split(/\.\.\.|…/);
  const bytes = shown.match(/\S+/g) ?? [];
  if (bytes.some((byte) => !/^[\da-f]{2}$/i.test(byte))) return 'unsure';
  const fits = more === undefined ? bytes.length === actual.length : bytes.length <= actual.length;
  return sameIf(fits && bytes.every((byte, index) => Number.parseInt(byte, 16) === actual[index]));
}
