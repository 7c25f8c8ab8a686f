import type { Exports } from '../../run/library.js';

export interface Names {
  list(): string[];
  has(name: string): boolean;
  read(name: string): unknown;
}

/** A module's namespace, which costs nothing until a name is read. */
export function createNamespace({ list, has, read }: Names): Exports {
  // A printer looks past a proxy, at its target.
  const target = Object.create(null, {
    [Symbol.toStringTag]: { value: 'Module', configurable: true },
    [Symbol.for('nodejs.util.inspect.custom')]: {
      value: () => Object.assign(Object.create(null), namespace),
      configurable: true,
    },
  });
  const isExport = (key: string | symbol): key is string => typeof key === 'string' && has(key);
  const namespace: Exports = new Proxy(target, {
    ownKeys: list,
    has: (_, key) => isExport(key) || key in target,
    // Code that was compiled to CommonJS asks for `__esModule`.
    get: (_, key) => key === '__esModule' || (isExport(key) ? read(key) : target[key]),
    set: () => false,
    getOwnPropertyDescriptor: (_, key) =>
      isExport(key) ? { get: () => read(key), enumerable: true, configurable: true } : undefined,
  });
  return namespace;
}

/** How `import` sees what CommonJS exports: as Node does if `native`, or else as compilers do. */
export function namesOfCommonJs(exports: () => unknown, native: boolean): Names {
  const object = (): Exports => Object(exports());
  const isWhole = (name: string): boolean => name === 'default' && (native || !object().__esModule);
  const has = (name: string): boolean => isWhole(name) || Object.hasOwn(object(), name);
  return {
    has,
    list: () => [...new Set([...Object.keys(object()), 'default'])].filter(has),
    read: (name) => (isWhole(name) ? exports() : object()[name]),
  };
}
