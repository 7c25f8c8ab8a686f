// A bookmark that was read from a file carries its origin, which edits pass on without looking inside.
// It hangs on `properties`, so that `{ ...bookmark, name }` keeps it, and is not enumerable, so
// that bookmarks print and compare as the plain data that they are.
const ORIGIN = Symbol('origin');

export const readOrigin = (properties: object): object | undefined =>
  Reflect.get(properties, ORIGIN);

export function setOrigin<Properties extends object>(to: Properties, origin: object): Properties {
  return Object.defineProperty(to, ORIGIN, { value: origin });
}

export function keepOrigin<Properties extends object>(from: object, to: Properties): Properties {
  const origin = readOrigin(from);
  return origin ? setOrigin(to, origin) : to;
}
