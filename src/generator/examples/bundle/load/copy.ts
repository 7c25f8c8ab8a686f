import type { Exports } from '../../run/library.js';
import {
  HOSTED,
  type Hooks,
  idOf,
  isRelative,
  type Module,
  type ModuleFunction,
  own,
  requestedBy,
} from './format.js';
import type { Graph, Home } from './graph.js';
import { Instance, type Setter } from './instance.js';
import { createNamespace, namesOfCommonJs } from './namespace.js';

export interface Host {
  graph: Graph;
  functionOf(id: string, module: Module): ModuleFunction;
  locate(id: string): Hooks['meta'];
  /** Supplies what is not in the bundle, or throws. */
  require(specifier: string): unknown;
  /** Run every imported module that may have effects, as Node does, whatever its package says. */
  loadsAll?: boolean;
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

  /** The module, once it has begun to run. */
  #instance(id: string): Instance {
    const known = this.#instances.get(id);
    if (known?.started && !known.failure) return known;
    atOnce(id, this.#run(id));
    return this.#link(id);
  }

  #outline(id: string): ReturnType<Graph['outline']> {
    const outline = this.#graph.outline(id);
    const module = this.#host.loadsAll && this.#graph.module(id);
    if (!outline || !module) return outline;
    return {
      ...outline,
      eager: outline.eager || !module.esm?.declares,
      needs: requestedBy(module),
    };
  }

  /** Do what importing a module does, short of running code that has no effects. */
  *#visit(id: string): Loading {
    const outline = this.#outline(id);
    if (!outline || outline.eager) return yield* this.#run(id);
    if (this.#visited.has(id)) return;
    for (const need of outline.needs) yield* this.#visit(need);
    this.#visited.add(id);
  }

  *#run(id: string): Loading {
    const instance = this.#link(id);
    if (instance.waiting) yield instance.waiting;
    if (instance.failure) throw instance.failure.error;
    if (instance.started) return;
    instance.started = true;
    try {
      for (const need of this.#outline(id)?.needs ?? []) yield* this.#visit(need);
      for (const supply of instance.supplies) supply();
      instance.waiting = instance.body();
      if (instance.waiting) yield instance.waiting;
      instance.changed();
    } catch (error) {
      instance.failure = { error };
      throw error;
    } finally {
      instance.waiting = undefined;
    }
  }

  /** Make a module ready to run. In a cycle of imports, its functions can be called from now on. */
  #link(id: string): Instance {
    const known = this.#instances.get(id);
    if (known) return known;
    const module = this.#graph.module(id);
    const resolve = (specifier: string): string =>
      own(module?.imports ?? {}, specifier) ??
      ((isRelative(specifier) && this.#graph.find(id, specifier)) || HOSTED + specifier);
    const instance = new Instance(id, module ? this.#host.locate(id) : {}, {
      require: (specifier) => this.#require(resolve(specifier)),
      import: async (specifier) => this.import(resolve(`${await specifier}`), module?.native),
    });
    this.#instances.set(id, instance);
    if (!module) instance.stand(() => this.#host.require(id.slice(HOSTED.length)));
    else this.#load(id, module, instance);
    return instance;
  }

  #load(id: string, module: Module, instance: Instance): void {
    try {
      const setters = instance.load(() => this.#host.functionOf(id, module), module.esm);
      for (const [at, [specifier, name]] of module.esm?.bindings.entries() ?? []) {
        this.#bind(instance, [idOf(module, specifier), name], setters[at] as Setter, module.native);
      }
    } catch (error) {
      instance.failure = { error };
    }
  }

  #bind(importer: Instance, [id, name]: Home, set: Setter, native: boolean): void {
    const home = this.#graph.home(id, name);
    const outline = home && this.#outline(home[0]);
    if (home?.[1] === '*') set(this.#namespace(home[0], native));
    else if (home && outline?.esm) {
      // An eager module runs in its turn, and one that sets off nothing may run at any time.
      const isFree = !outline.eager && outline.needs.length === 0;
      (isFree ? this.#instance(home[0]) : this.#link(home[0])).bind(home[1], set);
      if (!isFree && !outline.eager) importer.supplies.push(() => this.#instance(home[0]));
    } else {
      importer.supplies.push(() => {
        const found = this.#homeOf(id, name);
        if (found) set(this.#read(found, native));
      });
    }
  }

  #homeOf(id: string, name: string): Home | undefined {
    const home = this.#graph.home(id, name);
    if (home || name === 'default') return home;
    const star = this.#graph.openStars(id).find((each) => name in this.#namespace(each, true));
    return star ? [star, name] : undefined;
  }

  #read([id, name]: Home, native: boolean): unknown {
    if (name === '*') return this.#namespace(id, native);
    if (this.#graph.outline(id)?.esm) return this.#instance(id).read(name);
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
