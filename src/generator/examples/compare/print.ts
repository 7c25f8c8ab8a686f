// Values as Node's console prints them.
import * as portable from 'node-inspect-extracted';
import type { Result } from '../../model.js';
import { SCOPE } from '../read/index.js';

/** Only Node's own printer can see into promises and iterators. A browser has a copy of it. */
const { formatWithOptions, inspect } = globalThis.process?.getBuiltinModule?.('util') ?? portable;

/** Text past this length is cut, in results and in console output. */
export const MAX_PRINTED_CHARACTERS = 20_000;
const MAX_DEPTH = 8;
/** A value is printed to the depth at which it holds no more objects and fields than this. */
const MAX_PARTS = 5000;

/** The built-in class of a value, whichever realm made it. */
export function tagOf(value: unknown): string {
  try {
    return Object.prototype.toString.call(value).slice(8, -1);
  } catch {
    return 'Proxy';
  }
}

/** A text that changes when an object does. In Node, to make it calls no trap and no getter. */
export function stateOf(value: object): string {
  return inspect(value, { showProxy: true, customInspect: false, depth: 4 });
}

/** A value as Node's console prints it, only deeper. */
export function printValue(value: unknown, layout: 'lines' | 'one-line' = 'lines'): string {
  const oneLine = { breakLength: Number.POSITIVE_INFINITY, compact: true };
  return orUnprintable(() => {
    const options = { ...optionsFor(value), ...(layout === 'lines' ? {} : oneLine) };
    return inspect(abridge(value, options.depth), options);
  });
}

/** One line of `console.log`. */
export function printArguments(args: unknown[]): string {
  return orUnprintable(() => {
    const options = optionsFor(args);
    return formatWithOptions(options, ...args.map((each) => abridge(each, options.depth - 1)));
  });
}

/** A proxy or a custom printer can throw. */
function orUnprintable(print: () => string): string {
  try {
    return cut(print());
  } catch {
    return '[cannot be printed]';
  }
}

export function returnedResult(value: unknown, manner: 'readable' | 'exact' | 'promised'): Result {
  if (manner === 'promised') return { kind: 'value', text: `Promise { ${printResult(value)} }` };
  // Quotes are needed to see a line break at the very end, or any other control character.
  const readsAsText =
    typeof value === 'string' && /\n\s*\S/.test(value) && !/[^\P{Cc}\n\t]/u.test(value);
  return readsAsText && manner === 'readable'
    ? { kind: 'text', text: cut(value) }
    : { kind: 'value', text: printResult(value) };
}

const STRING_OR_NULL_PROTOTYPE = /(['"`])(?:\\.|(?!\1).)*\1|\[Object: null prototype\] /g;

/** That an object has no prototype is noise to a reader. */
function printResult(value: unknown): string {
  return printValue(value).replace(STRING_OR_NULL_PROTOTYPE, (found, quote) =>
    quote ? found : '',
  );
}

export function thrownResult(error: unknown): Result {
  const { name, message } = Object(error) as Partial<Error>;
  const isError = tagOf(error) === 'Error' || (typeof name === 'string' && message !== undefined);
  const text = isError ? [name, message].filter(Boolean).join(': ') : printValue(error);
  // An engine quotes the code that it ran, in which a plain call goes through a helper.
  return { kind: 'thrown', text: cut(text.replaceAll(`${SCOPE}.plain(...)`, '…')) };
}

export function cut(text: string): string {
  if (text.length <= MAX_PRINTED_CHARACTERS) return text;
  const kept = text.slice(0, MAX_PRINTED_CHARACTERS).replace(/[\uD800-\uDBFF]$/, '');
  return `${kept}\n… cut after ${MAX_PRINTED_CHARACTERS} characters`;
}

function optionsFor(value: unknown): { depth: number; breakLength: number } {
  return { depth: affordableDepth(value), breakLength: 80 };
}

/** Shared structure is printed again at each use, so its size can double with every level. */
function affordableDepth(value: unknown): number {
  let level = [value];
  let parts = 0;
  for (let depth = 0; depth < MAX_DEPTH && level.length > 0; depth++) {
    const next: unknown[] = [];
    for (const item of level) {
      const children = childrenOf(item);
      parts += children.length;
      if (parts > MAX_PARTS) return Math.max(0, depth - 1);
      next.push(...children);
    }
    level = next;
  }
  return MAX_DEPTH - 1;
}

function childrenOf(value: unknown): unknown[] {
  if (Object(value) !== value || ArrayBuffer.isView(value)) return [];
  if (Array.isArray(value)) return Array.prototype.slice.call(value, 0, SHOWN_ITEMS);
  if (['Map', 'Set'].includes(tagOf(value)) && Symbol.iterator in (value as object)) {
    const items = [...(value as Set<unknown>)].slice(0, SHOWN_ITEMS);
    return tagOf(value) === 'Map' ? items.flat() : items;
  }
  const fields = Object.values(Object.getOwnPropertyDescriptors(value));
  return fields.filter((field) => field.enumerable).map((field) => field.value);
}

const SHOWN_ITEMS = 100;
const LONG = 10_000;

interface List {
  length: number;
  slice(start: number, end: number): unknown;
}

/**
 * The value, or a copy of it in which each long list is replaced by something that prints alike.
 * The printer shows a hundred items, but first looks at all, which takes seconds for a million.
 */
function abridge(value: unknown, depth: number): unknown {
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
