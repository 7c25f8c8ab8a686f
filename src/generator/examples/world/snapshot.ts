// An example may have changed anything, so what is used to undo that is taken first.
const { ownKeys, getOwnPropertyDescriptor, defineProperty, deleteProperty } = Reflect;
const { getPrototypeOf, setPrototypeOf, isExtensible } = Reflect;
const { is, create } = Object;

interface Picture {
  object: object;
  prototype: object | null;
  extensible: boolean;
  size: number;
  fields: Record<string | symbol, PropertyDescriptor | undefined>;
  /** Those that can change, in a form that is quick to go through after every run. */
  watched: { key: string | symbol; value: unknown; get: unknown; writable: unknown }[];
}

/** The state of some shared objects, such as the globals and their prototypes. */
export class Snapshot {
  readonly #pictures: Picture[] = [];
  readonly #seen = new Set<unknown>();

  /** Add an object, the functions and objects that it holds down to `depth`, and their prototypes. */
  add(object: unknown, depth: number): this {
    if (Object(object) !== object || this.#seen.has(object)) return this;
    this.#seen.add(object);
    const picture = pictureOf(object as object);
    this.#pictures.push(picture);
    this.add(picture.prototype, 0).add(picture.fields.prototype?.value, 0);
    for (const key of depth > 0 ? ownKeys(picture.fields) : []) {
      const value = picture.fields[key]?.value;
      // A method is no place to keep things.
      if (typeof value !== 'function' || value.prototype) this.add(value, depth - 1);
    }
    return this;
  }

  /** Undo every change. False if one cannot be undone, as when an object was frozen. */
  restore(): boolean {
    let whole = true;
    for (let at = 0; at < this.#pictures.length; at++) {
      whole = restore(this.#pictures[at] as Picture, at === 0) && whole;
    }
    return whole;
  }
}

function pictureOf(object: object): Picture {
  const keys = ownKeys(object);
  const fields = create(null);
  for (const key of keys) {
    fields[key] = Object.assign(create(null), getOwnPropertyDescriptor(object, key));
  }
  const [prototype, extensible] = [getPrototypeOf(object), isExtensible(object)];
  const watched = keys.flatMap((key) => {
    const { value, get, writable, configurable } = fields[key];
    return configurable || writable ? { key, value, get, writable } : [];
  });
  return { object, prototype, extensible, size: keys.length, fields, watched };
}

function restore(
  { object, prototype, extensible, size, fields, watched }: Picture,
  isFirst: boolean,
): boolean {
  let whole = isExtensible(object) === extensible;
  if (getPrototypeOf(object) !== prototype) whole = setPrototypeOf(object, prototype) && whole;
  for (let at = 0; at < watched.length; at++) {
    const was = watched[at] as Picture['watched'][number];
    const now = getOwnPropertyDescriptor(object, was.key);
    const isSame = now && is(now.value, was.value) && now.get === was.get;
    if (isSame && now.writable === was.writable) continue;
    whole = defineProperty(object, was.key, fields[was.key] as PropertyDescriptor) && whole;
  }
  const present = ownKeys(object);
  for (let at = 0; present.length > size && at < present.length; at++) {
    const key = present[at] as string | symbol;
    if (fields[key] || deleteProperty(object, key)) continue;
    // Node's own `fetch` and assertion libraries keep settings in such a global, for good.
    whole &&= isFirst && typeof key === 'symbol';
  }
  return whole;
}
