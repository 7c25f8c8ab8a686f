import { type Bundle, beside, idOf, type Module, own } from './format.js';

/** Where an export lives: a variable of an ES module, a property of any other, or `*`. */
export type Home = [id: string, name: string];

/** A call of one of {@link Graph}'s methods, as text. */
export type Question = string;

const EXTENSIONS = ['', '.js', '.json', '/index.js'];

/**
 * Answers what a loader asks of a bundle, and notes each question. An example that gets the same
 * answers from another bundle runs the same code, which is what lets its result be kept.
 */
export class Graph {
  asked = new Set<Question>();
  readonly #bundle: Bundle;
  readonly #tables = new Map<string, Map<string, string>>();
  readonly #answers = new Map<Question, unknown>();

  constructor(bundle: Bundle) {
    this.#bundle = bundle;
  }

  root = (key: string) => this.#ask('root', key) as string | undefined;
  module = (id: string) => this.#ask('module', id) as Module | undefined;
  /** What importing it sets off, which changes less often than the module does. */
  outline = (id: string) =>
    this.#ask('outline', id) as { esm: boolean; eager: boolean; needs: string[] } | undefined;
  home = (id: string, name: string) => this.#ask('home', id, name) as Home | undefined;
  names = (id: string) => this.#ask('names', id) as string[];
  /** The modules behind its `export *` whose names are known only once they have run. */
  openStars = (id: string) => this.#ask('openStars', id) as string[];
  /** For a relative specifier that is computed at run time. */
  find = (id: string, specifier: string) => this.#ask('find', id, specifier) as string | undefined;

  answer(question: Question): unknown {
    if (!this.#answers.has(question)) this.#answers.set(question, this.#work(question));
    return this.#answers.get(question);
  }

  #ask(...parts: string[]): unknown {
    const question = parts.join('\0');
    this.asked.add(question);
    return this.answer(question);
  }

  #work(question: Question): unknown {
    const [kind, id = '', name = ''] = question.split('\0');
    const { modules, roots } = this.#bundle;
    const module = own(modules, id);
    if (kind === 'root') return own(roots, id);
    if (kind === 'module') return module;
    if (kind === 'home') return this.#home(id, name, new Set());
    if (kind === 'outline') {
      return module && { esm: Boolean(module.esm), eager: module.eager, needs: module.needs };
    }
    if (kind === 'find') {
      return EXTENSIONS.map((end) => beside(id, name + end)).find((each) => own(modules, each));
    }
    if (kind === 'openStars')
      return this.#behindStars(id).filter((each) => !own(modules, each)?.esm);
    // TypeScript lets a type be exported as if it were a value.
    return [...this.#exporters(id).keys()].filter((each) => this.#home(id, each, new Set())).sort();
  }

  #home(id: string, name: string, seen: Set<string>): Home | undefined {
    const module = own(this.#bundle.modules, id);
    if (!module?.esm || name === '*') return [id, name];
    if (seen.has(`${id}\0${name}`)) return undefined;
    seen.add(`${id}\0${name}`);
    const found = own(module.esm.exports, name);
    if (typeof found === 'string') return [id, found];
    if (found) return this.#home(idOf(module, found[0]), found[1], seen);
    const exporter = name === 'default' ? undefined : this.#exporters(id).get(name);
    return exporter === undefined ? undefined : this.#home(exporter, name, seen);
  }

  /** For each name that a module has or passes on, the nearest module that exports it by name. */
  #exporters(id: string): Map<string, string> {
    const known = this.#tables.get(id);
    if (known) return known;
    const table = new Map<string, string>();
    for (const each of this.#behindStars(id)) {
      for (const name of Object.keys(own(this.#bundle.modules, each)?.esm?.exports ?? {})) {
        if (!table.has(name)) table.set(name, each);
      }
    }
    this.#tables.set(id, table);
    return table;
  }

  /** The module, and all whose exports it passes on. */
  #behindStars(id: string): string[] {
    const found = new Set([id]);
    for (const each of found) {
      const module = own(this.#bundle.modules, each);
      for (const star of module?.esm?.stars ?? []) found.add(idOf(module as Module, star));
    }
    return [...found];
  }
}
