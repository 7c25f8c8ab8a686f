import { limits } from '../limits.js';
import { childrenOf, hasType, isList, type LispValue, stringText } from './value.js';

/**
 * Makes a function that changes the strings in a value, at any depth. What holds no changed string
 * stays the same object, and what is shared is visited once.
 */
export function stringMapper(change: (text: string) => string): (value: LispValue) => LispValue {
  const done = new Map<LispValue, LispValue>();

  function map(value: LispValue, depth: number): LispValue {
    const text = stringText(value);
    if (text !== undefined) {
      const changed = change(text);
      return changed === text ? value : changed;
    }
    const children = depth > limits.nesting || done.has(value) ? [] : childrenOf(value);
    if (children.length === 0) return done.get(value) ?? value;
    // A cycle ends here.
    done.set(value, value);
    const mapped = children.map((child) => map(child, depth + 1));
    if (mapped.some((child, index) => child !== children[index])) {
      done.set(value, withChildren(value, mapped));
    }
    return done.get(value) ?? value;
  }

  return (value) => map(value, 0);
}

function withChildren(value: LispValue, items: readonly LispValue[]): LispValue {
  if (hasType(value, 'dotted')) {
    return { ...value, items: items.slice(0, -1), tail: items.at(-1) ?? null };
  }
  return isList(value) ? items : Object.assign({}, value, { items });
}
