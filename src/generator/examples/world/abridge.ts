// The printer shows a hundred items of a list, but first looks at all of them, which takes seconds
// for a million.
import { tagOf } from '../claims/tag.js';

export const SHOWN_ITEMS = 100;
const LONG = 10_000;

interface List {
  length: number;
  slice(start: number, end: number): unknown;
}

/** The value, or a copy of it in which each long list is replaced by something that prints alike. */
export function abridge(value: unknown, depth: number): unknown {
  const isList = Array.isArray(value) || (ArrayBuffer.isView(value) && 'slice' in value);
  if (isList && (value as List).length > LONG) return standInFor(value as List);
  if (depth <= 0 || !(Array.isArray(value) || tagOf(value) === 'Object')) return value;

  const fields = Object.getOwnPropertyDescriptors(value);
  let changed = false;
  for (const [key, field] of Object.entries(fields)) {
    if (!field.enumerable || Object(field.value) !== field.value) continue;
    if (Array.isArray(value) && Number(key) >= SHOWN_ITEMS) break;
    const inner = abridge(field.value, depth - 1);
    changed ||= inner !== field.value;
    field.value = inner;
  }
  if (!changed) return value;
  const copy = Object.setPrototypeOf(Array.isArray(value) ? [] : {}, Object.getPrototypeOf(value));
  return Object.defineProperties(copy, fields);
}

function standInFor(list: List): object {
  type Inspect = (value: unknown, options: object) => string;
  return {
    [Symbol.for('nodejs.util.inspect.custom')]: (
      depth: number,
      options: object,
      inspect: Inspect,
    ) =>
      inspect(list.slice(0, SHOWN_ITEMS + 1), { ...options, depth })
        .replace(/^(\w+)\(\d+\)/, `$1(${list.length})`)
        .replace(/\.\.\. (\d+) more (item|byte)s?(?=\s*[\]>]$)/, (_, more, unit) => {
          return `... ${Number(more) + list.length - SHOWN_ITEMS - 1} more ${unit}s`;
        }),
  };
}
