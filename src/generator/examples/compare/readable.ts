// Values as readers are shown them. This calls the library's own code, which may change things.
import { cut, tagOf } from './print.js';
import {
  canBeEnded,
  fieldOf,
  isPrivateName,
  type PrivateFields,
  publicState,
} from './public-state.js';
import {
  type Fields,
  isList,
  isNative,
  isObject,
  isPlain,
  itemsOf,
  ownJson,
  ownText,
} from './values.js';
import { webFields } from './web-values.js';

export interface Printing {
  privateFields: PrivateFields;
  /** The project's own way to write a value, if it has one for this. */
  print(value: object): string | undefined;
  /** What stands for a body, which can only be read later. */
  readBody(message: Request | Response): unknown;
}

export const INSPECT = Symbol.for('nodejs.util.inspect.custom');
/** The console prints these well, and alike everywhere. */
const BUILT_IN =
  /^(?:Date|RegExp|Number|String|Boolean|BigInt|Symbol|\w*ArrayBuffer|(?:Map|Set) Iterator)$/;
/** No more than this is ever printed. */
const [MAX_DEPTH, MAX_ITEMS, MAX_OBJECTS] = [8, 100, 5000];
/** To copy a longer list would take too long. */
const MAX_COPIED = 10_000;

const written = (text: string): object => ({ [INSPECT]: () => cut(text) });

const nameOf = (value: object): string =>
  Object.getPrototypeOf(value)?.constructor?.name?.replace(/^_+/, '') || 'Object';

/** Prints with `name` before its brackets. */
function named<Shape extends object>(name: string, shape: Shape): Shape {
  if (name === 'Object') return shape;
  const Base = shape.constructor as ObjectConstructor;
  const Named = Object.defineProperty(class extends Base {}, 'name', { value: name });
  return Object.setPrototypeOf(shape, Named.prototype);
}

/**
 * A stand-in that the console prints as `root` should be read: by what it says of itself, or else
 * by its public state. A handle has nothing to show, and prints as its name.
 */
export function readable(root: unknown, printing: Printing): { value: unknown; isHandle: boolean } {
  const standIns = new Map<object, unknown>();
  const handles = new Set<unknown>();

  function visit(value: unknown, depth: number): unknown {
    if (Object(value) !== value) return value;
    const object = value as object;
    if (standIns.has(object)) return standIns.get(object);
    if (depth > MAX_DEPTH || standIns.size > MAX_OBJECTS) return value;
    const own = printing.print(object);
    const standIn = own === undefined ? standInFor(object, depth + 1) : written(own);
    standIns.set(object, standIn);
    return standIn;
  }

  function handle(value: object): unknown {
    const isBare =
      typeof value === 'function'
        ? !/^(?:bound |$)/.test(value.name)
        : Object.keys(value).length === 0;
    const name = typeof value === 'function' ? 'Function' : nameOf(value);
    const standIn = isBare && !(INSPECT in value) ? value : written(`[${name}]`);
    handles.add(standIn);
    return standIn;
  }

  function standInFor(value: object, depth: number): unknown {
    if (!isObject(value)) return handle(value);
    const web = webFields(value, printing.readBody);
    if (web) return withFields(value, named(tagOf(value), {}), web, depth);
    if (INSPECT in value) return canBeEnded(value) ? handle(value) : value;
    if (value instanceof Error || tagOf(value) === 'Error') return errorOf(value as Error);
    if (BUILT_IN.test(tagOf(value)) || ArrayBuffer.isView(value)) return value;
    const text = ownText(value);
    if (text) return written(text);
    if (isList(value) || isPlain(value)) return copyOf(value, depth);
    if (isNative(value, 'Map') || isNative(value, 'Set')) return collectionOf(value, depth);
    return canBeEnded(value) ? handle(value) : instanceOf(value, depth);
  }

  /** The stand-in is known before its fields are, so that a cycle stays one. */
  function withFields(value: object, standIn: object, fields: Fields, depth: number): object {
    standIns.set(value, standIn);
    for (const key of Reflect.ownKeys(fields)) {
      const field = Reflect.get(fields, key);
      const isShown = !Array.isArray(standIn) || !(Number(String(key)) >= MAX_ITEMS);
      const inner = isShown ? visit(field, depth) : field;
      Object.defineProperty(standIn, key, { value: inner, enumerable: true, configurable: true });
    }
    return standIn;
  }

  function copyOf(value: object, depth: number): object {
    const isArray = Array.isArray(value);
    if (isList(value) && (!isArray || value.length > MAX_COPIED)) return value;
    const keys = Reflect.ownKeys(value).filter((key) =>
      Object.prototype.propertyIsEnumerable.call(value, key),
    );
    const fields = Object.fromEntries(keys.map((key) => [key, fieldOf(value, key)]));
    const copy = isArray ? new Array(value.length) : {};
    Object.setPrototypeOf(copy, Object.getPrototypeOf(value));
    const isFunction = (key: string | symbol) => typeof Reflect.get(fields, key) === 'function';
    // One with private methods is the library's to read, as a schema is.
    const isPrivate = (key: string | symbol) => isPrivateName(String(key)) && isFunction(key);
    if (!isArray && keys.length > 0 && (keys.every(isFunction) || keys.some(isPrivate)))
      handles.add(copy);
    return withFields(value, copy, fields, depth);
  }

  function collectionOf(value: Set<unknown>, depth: number): object {
    if (value.size > MAX_COPIED) return value;
    const isMap = isNative(value, 'Map');
    const copy = isMap ? new Map() : new Set();
    standIns.set(value, copy);
    for (const [key, item] of value.entries()) {
      if (copy instanceof Map) copy.set(visit(key, depth), visit(item, depth));
      else copy.add(visit(item, depth));
    }
    return nameOf(value) === nameOf(copy) ? copy : named(nameOf(value), copy);
  }

  function instanceOf(value: object, depth: number): unknown {
    const state = publicState(value, printing.privateFields);
    const standIn = withFields(value, named(nameOf(value), {}), state, depth) as Fields;
    for (const [key, field] of Object.entries(standIn)) if (handles.has(field)) delete standIn[key];
    const keys = Object.keys(standIn);
    // Of a collection, the items say more than their number.
    const items = keys.every((key) => /^(?:size|length)$/.test(key)) && itemsOf(value);
    if (items) return withFields(value, named(nameOf(value), []), { ...items } as never, depth);
    if (keys.length > 0) return standIn;
    const json = ownJson(value);
    if (!isObject(json) || !isPlain(json)) return handle(value);
    return withFields(value, standIn, json as Fields, depth);
  }

  /** Its message, and such fields as a code or a status. */
  function errorOf(error: Error): object {
    const head = `[${[error.name, error.message].filter(Boolean).join(': ')}]`;
    const fields = Object.entries(publicState(error, printing.privateFields)).filter(
      ([key, field]) => !/^(?:name|message|stack)$/.test(key) && Object(field) !== field,
    );
    if (fields.length === 0) return written(head);
    type Inspect = (value: unknown, options: object) => string;
    return {
      [INSPECT]: (_depth: number, options: object, inspect: Inspect) =>
        `${head} ${inspect(Object.fromEntries(fields), options)}`,
    };
  }

  const value = visit(root, 0);
  return { value, isHandle: handles.has(value) };
}
