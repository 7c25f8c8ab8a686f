// What can be learnt of a real value from outside.
import { printValue, tagOf } from './print.js';

export type Fields = Record<string, unknown>;

export function isObject(value: unknown): value is object {
  return typeof value === 'object' && value !== null;
}

export function isList(value: unknown): value is ArrayLike<unknown> {
  if (ArrayBuffer.isView(value)) return 'length' in value;
  return Array.isArray(value) || tagOf(value) === 'Arguments';
}

export function isPlain(value: object): boolean {
  const prototype = Object.getPrototypeOf(value);
  if (Symbol.iterator in value || Symbol.asyncIterator in value) return false;
  return prototype === null || Object.getPrototypeOf(prototype) === null;
}

/** A library may give its own collection the same tag. */
export function isNative(value: unknown, kind: 'Map' | 'Set'): value is Set<unknown> {
  try {
    return typeof Reflect.get(globalThis[kind].prototype, 'size', value) === 'number';
  } catch {
    return false;
  }
}

/** An object of a class, or an iterator: a reader may describe it in more ways than one. */
export function isInstance(value: unknown): value is object {
  if (!isObject(value) || isPlain(value) || isList(value)) return false;
  return !isNative(value, 'Map') && !isNative(value, 'Set');
}

export function unbox(value: unknown): unknown {
  const boxed = isObject(value) && ['Number', 'String', 'Boolean'].includes(tagOf(value));
  return boxed ? value.valueOf() : value;
}

export function prototypesOf(value: unknown): Fields[] {
  const prototype = Object.getPrototypeOf(Object(value));
  return prototype ? [prototype, ...prototypesOf(prototype)] : [];
}

/** Its class and those that it extends, without what a bundler adds to tell names apart. */
export function classNames(value: unknown): string[] {
  const names = prototypesOf(value).map((prototype) => prototype.constructor?.name ?? '');
  return names.flatMap((name) => [name, name.replace(/^_+|\$?\d+$/g, '')]);
}

/** What its own `toString` gives, if it has one. */
export function ownText(value: unknown): string | undefined {
  if (!isObject(value) || isList(value) || typeof value.toString !== 'function') return undefined;
  const text = value.toString();
  return typeof text === 'string' && !text.startsWith('[object ') ? text : undefined;
}

export function ownJson(value: object): unknown {
  const { toJSON } = value as Fields;
  return typeof toJSON === 'function' ? toJSON.call(value) : undefined;
}

/** What its own `valueOf` gives, or its own way of printing itself. */
export function ownPrint(value: object): unknown {
  if (Symbol.for('nodejs.util.inspect.custom') in value) return printValue(value);
  const primitive = typeof value.valueOf === 'function' ? value.valueOf() : undefined;
  return isObject(primitive) ? undefined : primitive;
}

const MAX_ITEMS = 10_000;

/** What a collection holds. An iterator is left alone, since reading would use it up. */
export function itemsOf(value: unknown): unknown[] | undefined {
  if (isList(value)) return Array.from(value);
  if (!isObject(value) || !(Symbol.iterator in value) || 'next' in value) return undefined;
  const items: unknown[] = [];
  for (const item of value as Iterable<unknown>) {
    if (items.push(item) > MAX_ITEMS && isInstance(value)) return undefined;
  }
  return items;
}

/** Whether one of its classes has a `#private` field. */
export function hasPrivateState(value: object): boolean {
  return prototypesOf(value).some(({ constructor: type }) => /\.#\w/.test(`${type}`));
}

export function bytesOf(value: object): number[] | undefined {
  if (tagOf(value) === 'ArrayBuffer') return [...new Uint8Array(value as ArrayBuffer)];
  if (!ArrayBuffer.isView(value)) return undefined;
  return [...new Uint8Array(value.buffer, value.byteOffset, value.byteLength)];
}

/** What the getters of its classes give. */
export function gotten(value: object): Fields {
  const getters = prototypesOf(value)
    .slice(0, -1)
    .flatMap((prototype) => Object.entries(Object.getOwnPropertyDescriptors(prototype)))
    .filter(([, { get }]) => get);
  return Object.fromEntries(getters.map(([key]) => [key, Reflect.get(value, key)]));
}
