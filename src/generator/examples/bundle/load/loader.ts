import { type Manifest, type Modules, NameIndex } from '../../run/library.js';
import type { Realm } from '../../world/realm.js';
import { Copy } from './copy.js';
import { type Bundle, type Module, type ModuleFunction, rootKey } from './format.js';
import { Graph } from './graph.js';

/** Makes fresh copies of a library. Each of its files is compiled once, if it is ever used. */
export class Loader {
  readonly graph: Graph;
  /** The names in scope for the examples of an entry point. */
  readonly namesFor: (entry: string) => NameIndex;
  readonly dialect: Manifest['dialect'];
  readonly #realm: Pick<Realm, 'evaluate' | 'locate'>;
  readonly #functions = new Map<string, ModuleFunction>();

  constructor(bundle: Bundle, realm: Pick<Realm, 'evaluate' | 'locate'>) {
    this.graph = new Graph(bundle);
    this.namesFor = NameIndex.byEntry(bundle.manifest);
    this.dialect = bundle.manifest.dialect;
    this.#realm = realm;
  }

  /** `file` is where relative specifiers start from. */
  copy(require: (specifier: string) => unknown, file?: string, loadsAll?: boolean): Modules {
    const { graph } = this;
    const locate = (id: string) => this.#realm.locate?.(id) ?? {};
    const copy = new Copy({ graph, require, locate, loadsAll, functionOf: this.#functionOf });
    const loaderOf = (specifier: string | symbol): Modules[string] => {
      const id = typeof specifier === 'string' && graph.root(rootKey(specifier, file));
      return id ? () => copy.import(id) : undefined;
    };
    const handler: ProxyHandler<Modules> = {
      get: (_, specifier) => loaderOf(specifier),
      has: (_, specifier) => loaderOf(specifier) !== undefined,
      getOwnPropertyDescriptor(_, specifier) {
        const value = loaderOf(specifier);
        return value && { value, configurable: true };
      },
    };
    return new Proxy({}, handler);
  }

  #functionOf = (id: string, { code }: Module): ModuleFunction => {
    const compiled = this.#functions.get(id) ?? (this.#realm.evaluate(code) as ModuleFunction);
    this.#functions.set(id, compiled);
    return compiled;
  };
}
