// What an object of a class has to show to those who use it.
import { classNames, type Fields, hasPrivateState, isInstance, prototypesOf } from './values.js';

/** By the name of a class, the fields that its source keeps from its users. */
export type PrivateFields = Record<string, string[]>;

/** An object with more functions than this, and less data, is there to be called. */
const MAX_FUNCTIONS = 4;

const ENDINGS = ['unsubscribe', 'dispose', 'close', 'destroy', 'cancel', 'abort', 'stop'];

/** Whether it stands for something under way, as a subscription or a server does. */
export function canBeEnded(value: object): boolean {
  const { dispose, asyncDispose } = Symbol as { dispose?: symbol; asyncDispose?: symbol };
  return [...ENDINGS, dispose, asyncDispose].some(
    (key) => key && typeof Reflect.get(value, key) === 'function',
  );
}

export const isPrivateName = (key: string): boolean => /^[_~]/.test(key);

/** A getter may throw. */
export function fieldOf(value: object, key: string | symbol): unknown {
  try {
    return Reflect.get(value, key);
  } catch {
    return undefined;
  }
}

/** Its public fields, and the getters that show its private ones. Functions are no state. */
export function publicState(value: object, privateFields: PrivateFields): Fields {
  // A cell, such as a signal, is its value. The rest is how it tells of changes.
  const isCell = prototypesOf(value).some(
    (each) => Object.getOwnPropertyDescriptor(each, 'value')?.set,
  );
  if (isCell) return { value: fieldOf(value, 'value') };
  const declared = classNames(value).flatMap((name) =>
    Object.hasOwn(privateFields, name) ? (privateFields[name] as string[]) : [],
  );
  const isPublic = (key: string): boolean => !isPrivateName(key) && !declared.includes(key);
  const keys = Object.keys(value);
  const read = (names: string[]): [string, unknown][] =>
    names.filter(isPublic).map((key) => [key, fieldOf(value, key)]);
  const fields = read(keys);
  const functions = fields.filter(([, each]) => typeof each === 'function').length;
  if (functions > Math.max(MAX_FUNCTIONS, fields.length - functions)) return {};

  const hidesState = fields.length < keys.length || hasPrivateState(value);
  // A getter with no field behind it tells a kind, as `isQuery` does, or makes yet another object.
  const gotten = read(hidesState ? gettersOf(value) : []).filter(
    ([key, each]) => keys.includes(`_${key}`) || !(typeof each === 'boolean' || isInstance(each)),
  );
  return Object.fromEntries(
    [...fields, ...gotten].filter(([, each]) => each !== undefined && typeof each !== 'function'),
  );
}

const gettersOf = (value: object): string[] =>
  prototypesOf(value)
    .slice(0, -1)
    .flatMap((prototype) => Object.entries(Object.getOwnPropertyDescriptors(prototype)))
    .flatMap(([key, { get }]) => (get ? key : []));
