import type { Exports } from '../../run/library.js';
import {
  HOSTED,
  type Hooks,
  idOf,
  isRelative,
  type Module,
  type ModuleFunction,
  own,
} from './format.js';
import type { Graph, Home } from './graph.js';
import { Instance } from './instance.js';
import { createNamespace, namesOfCommonJs } from './namespace.js';

export interface Host {
  graph: Graph;
  functionOf(id: string, module: Module): ModuleFunction;
  locate(id: string): Hooks['meta'];
  /** Supplies what is not in the bundle, or throws. */
  require(specifier: string): unknown;
}

/** Work that yields whenever a top-level `await` makes it wait. */
type Loading = Generator<Promise<unknown>, void>;

/** One fresh copy of the library. Its modules run when they are first needed. */
export class Copy {
  readonly #host: Host;
  readonly #graph: Graph;
  readonly #instances = new Map<string, Instance>();
  readonly #visited = new Set<string>();
  readonly #namespaces = new Map<string, Exports>();

  constructor(host: Host) {
    this.#host = host;
    this.#graph = host.graph;
  }

  async import(id: string, native = false): Promise<Exports> {
    const loading = this.#graph.outline(id)?.esm ? this.#visit(id) : this.#run(id);
    for (let step = loading.next(); !step.done; ) {
      step = await step.value.then(
        () => loading.next(),
        (error) => loading.throw(error),
      );
    }
    return this.#namespace(id, native);
  }

  #require(id: string): unknown {
    if (!this.#graph.outline(id)?.esm) return this.#instance(id).module.exports;
    atOnce(id, this.#visit(id));
    return this.#namespace(id, false);
  }

  #instance(id: string): Instance {
    const known = this.#instances.get(id);
    if (known && !known.failure) return known;
    atOnce(id, this.#run(id));
    return this.#instances.get(id) as Instance;
  }

  /** Do what importing a module does, short of running code that has no effects. */
  *#visit(id: string): Loading {
    const outline = this.#graph.outline(id);
    if (!outline || outline.eager) return yield* this.#run(id);
    if (this.#visited.has(id)) return;
    for (const need of outline.needs) yield* this.#visit(need);
    this.#visited.add(id);
  }

  *#run(id: string): Loading {
    const known = this.#instances.get(id);
    if (known?.waiting) yield known.waiting;
    if (known?.failure) throw known.failure.error;
    if (known) return;
    const module = this.#graph.module(id);
    const instance = new Instance(id, module && this.#host.locate(id).filename);
    this.#instances.set(id, instance);
    try {
      if (module) yield* this.#execute(id, module, instance);
      else instance.module.exports = this.#host.require(id.slice(HOSTED.length));
    } catch (error) {
      instance.failure = { error };
      throw error;
    } finally {
      instance.waiting = undefined;
    }
  }

  *#execute(id: string, module: Module, instance: Instance): Loading {
    const resolve = (specifier: string): string =>
      own(module.imports, specifier) ??
      ((isRelative(specifier) && this.#graph.find(id, specifier)) || HOSTED + specifier);
    let setters: ((value: unknown) => void)[] = [];
    const hooks: Hooks = {
      link(getters, given) {
        [instance.getters, setters] = [getters, given];
      },
      changed(result, ...variables) {
        instance.changed(variables);
        return result;
      },
      import: async (specifier) => this.import(resolve(`${await specifier}`), module.native),
      meta: this.#host.locate(id),
    };
    const require = (specifier: string): unknown => this.#require(resolve(specifier));
    const { filename, dirname } = hooks.meta;
    const { exports } = instance.module;
    const start = this.#host.functionOf(id, module);
    if (!module.esm) {
      Object.assign(instance.module, { require });
      start.call(exports, hooks, require, filename, dirname, exports, instance.module);
      return;
    }

    const body = start(hooks, require, filename, dirname);
    body.next();
    for (const need of module.needs) yield* this.#visit(need);
    for (const [at, [specifier, name]] of module.esm.bindings.entries()) {
      const set = setters[at] as (value: unknown) => void;
      const home = this.#homeOf(idOf(module, specifier), name);
      if (!home) continue;
      const isVariable = home[1] !== '*' && this.#graph.outline(home[0])?.esm;
      if (isVariable) this.#instance(home[0]).bind(home[1], set);
      else set(this.#read(home, module.native));
    }
    const end = body.next();
    if (module.esm.awaits) {
      instance.waiting = end as Promise<unknown>;
      yield instance.waiting;
    }
    instance.changed();
  }

  #homeOf(id: string, name: string): Home | undefined {
    const home = this.#graph.home(id, name);
    if (home || name === 'default') return home;
    const star = this.#graph.openStars(id).find((each) => name in this.#namespace(each, true));
    return star ? [star, name] : undefined;
  }

  #read([id, name]: Home, native: boolean): unknown {
    if (name === '*') return this.#namespace(id, native);
    if (this.#graph.outline(id)?.esm) return this.#instance(id).getters[name]?.();
    return namesOfCommonJs(() => this.#instance(id).module.exports, native).read(name);
  }

  #namespace(id: string, native: boolean): Exports {
    const esm = this.#graph.outline(id)?.esm;
    const key = esm || !native ? id : `${id}\0`;
    const open = (): string[] =>
      this.#graph
        .openStars(id)
        .flatMap((each) => Object.keys(this.#namespace(each, true)))
        .filter((name) => name !== 'default');
    const namespace =
      this.#namespaces.get(key) ??
      createNamespace(
        esm
          ? {
              list: () => [...new Set([...this.#graph.names(id), ...open()])],
              has: (name) => name !== '*' && this.#homeOf(id, name) !== undefined,
              read: (name) => this.#read(this.#homeOf(id, name) as Home, false),
            }
          : namesOfCommonJs(() => this.#instance(id).module.exports, native),
      );
    this.#namespaces.set(key, namespace);
    return namespace;
  }
}

function atOnce(id: string, loading: Loading): void {
  if (!loading.next().done) throw new Error(`${id} cannot be required, as it awaits while loading`);
}
