// An example may have changed anything, so what is used to undo that is taken first.
const { ownKeys, getOwnPropertyDescriptor, defineProperty, deleteProperty } = Reflect;
const { getPrototypeOf, setPrototypeOf, isExtensible, get, set } = Reflect;
const { is, create } = Object;

interface Picture {
  object: object;
  prototype: object | null;
  extensible: boolean;
  size: number;
  fields: Record<string | symbol, PropertyDescriptor | undefined>;
  /** Those that can change, in a form that is quick to go through after every run. */
  watched: { key: string | symbol; value: unknown; get: unknown; writable: unknown }[];
  /** What its setters keep out of sight, as `EventEmitter.defaultMaxListeners` does. */
  settings: { key: string | symbol; value: unknown }[];
}

/** Node's `fetch` keeps its settings in globals that cannot be deleted. */
const OUR_GLOBALS = /^Symbol\(undici\./;

/** The state of some shared objects, such as the globals and their prototypes. */
export class Snapshot {
  readonly #pictures: Picture[] = [];
  readonly #seen = new Set<unknown>();
  readonly #readsSettings: boolean;

  /** To read a setting calls a getter, which on the global object would load all that is lazy. */
  constructor({ readsSettings = false } = {}) {
    this.#readsSettings = readsSettings;
  }

  /** Add an object, the functions and objects that it holds down to `depth`, and their prototypes. */
  add(object: unknown, depth: number): this {
    if (Object(object) !== object || this.#seen.has(object)) return this;
    this.#seen.add(object);
    const picture = pictureOf(object as object, this.#readsSettings && depth > 0);
    this.#pictures.push(picture);
    this.add(picture.prototype, 0).add(picture.fields.prototype?.value, 0);
    for (const key of depth > 0 ? ownKeys(picture.fields) : []) {
      const value = picture.fields[key]?.value;
      // A method is no place to keep things.
      if (typeof value !== 'function' || value.prototype) this.add(value, depth - 1);
    }
    for (const { value } of picture.settings) this.add(value, depth - 1);
    return this;
  }

  /** Undo every change. False if one cannot be undone, as when an object was frozen. */
  restore(): boolean {
    let whole = true;
    for (let at = 0; at < this.#pictures.length; at++) {
      whole = restore(this.#pictures[at] as Picture) && whole;
    }
    return whole;
  }
}

function pictureOf(object: object, readsSettings: boolean): Picture {
  // These come first, since a lazy getter replaces itself.
  const settings = (readsSettings ? ownKeys(object) : []).flatMap((key) => {
    const field = getOwnPropertyDescriptor(object, key);
    const isSetting = field?.set && (field.enumerable || typeof object === 'function');
    return isSetting ? { key, value: get(object, key) } : [];
  });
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
  return { object, prototype, extensible, size: keys.length, fields, watched, settings };
}

function restore({
  object,
  prototype,
  extensible,
  size,
  fields,
  watched,
  settings,
}: Picture): boolean {
  let whole = isExtensible(object) === extensible;
  if (getPrototypeOf(object) !== prototype) whole = setPrototypeOf(object, prototype) && whole;
  for (let at = 0; at < watched.length; at++) {
    const was = watched[at] as Picture['watched'][number];
    const now = getOwnPropertyDescriptor(object, was.key);
    const isSame = now && is(now.value, was.value) && now.get === was.get;
    if (isSame && now.writable === was.writable) continue;
    whole = defineProperty(object, was.key, fields[was.key] as PropertyDescriptor) && whole;
  }
  for (let at = 0; at < settings.length; at++) {
    const { key, value } = settings[at] as Picture['settings'][number];
    if (!is(get(object, key), value)) whole = set(object, key, value) && whole;
  }
  const present = ownKeys(object);
  for (let at = 0; present.length > size && at < present.length; at++) {
    const key = present[at] as string | symbol;
    if (fields[key] || deleteProperty(object, key)) continue;
    whole &&= OUR_GLOBALS.test(String(key));
  }
  return whole;
}
