import * as portable from 'node-inspect-extracted';
import type { Result } from '../../model.js';
import { tagOf } from '../claims/tag.js';
import { abridge, SHOWN_ITEMS } from './abridge.js';

/** Only Node's own printer can see into promises and iterators. A browser has a copy of it. */
const { formatWithOptions, inspect } = globalThis.process?.getBuiltinModule?.('util') ?? portable;

/** Text past this length is cut, in results and in console output. */
export const MAX_PRINTED_CHARACTERS = 20_000;
const MAX_DEPTH = 8;
/** A value is printed to the depth at which it holds no more objects and fields than this. */
const MAX_PARTS = 5000;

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
  return { kind: 'thrown', text: cut(text) };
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
