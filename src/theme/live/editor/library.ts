// What the library's values are, and which names follow a dot after each.
import type { Manifest } from '../../../generator/examples/read/index.js';
import type {
  Completable,
  CompletableSymbol,
  KnownType,
} from '../../../generator/site/live/completions.js';

/** What an expression stands for. It may be both: a variable has a page, and a type too. */
export interface Value extends Pick<Completable, 'is' | 'gives'> {
  /** The symbol that it is. */
  id?: string;
  /** What it exports, if it is a module. */
  exports?: CompletableSymbol[];
}

const ownName = ({ name }: Completable): string => name.slice(name.lastIndexOf('.') + 1);

export class Library {
  readonly #symbols: Map<string, CompletableSymbol>;
  readonly #manifest: Manifest;
  readonly #entry: string;
  /** All that an example may name with no import, that of its own entry point first. */
  readonly whole: { exports: CompletableSymbol[] };

  constructor(symbols: CompletableSymbol[], manifest: Manifest, entry: string) {
    this.#symbols = new Map(symbols.map((symbol) => [symbol.id, symbol]));
    this.#manifest = manifest;
    this.#entry = entry;
    const exported = symbols.filter(({ name }) => !name.includes('.'));
    this.whole = { exports: [...(this.module(entry)?.exports ?? []), ...exported] };
  }

  module(specifier: string): Value | undefined {
    const names = new Set(this.#entryOf(specifier)?.valueNames);
    const reached = [...this.#symbols.values()].filter(({ entries }) =>
      entries.includes(specifier),
    );
    const exports = [
      ...reached.filter(({ name }) => !name.includes('.')),
      // An export may have its page in a namespace that exports it too.
      ...reached.filter((each) => each.name.includes('.') && names.has(ownName(each))),
    ];
    return exports.length > 0 ? { exports } : undefined;
  }

  /** A module with no default export is taken whole, as CommonJS gives it. */
  defaultOf(specifier: string): Value | undefined {
    const module = this.module(specifier);
    return this.member(module, this.#entryOf(specifier)?.defaultName ?? 'default') ?? module;
  }

  /** Whether a name that means nothing else stands for the library, as `R`, `_` and `luxon` do. */
  isAlias(name: string): boolean {
    const letters = (text = ''): string => text.toLowerCase().replace(/[^a-z]/g, '');
    const names = [this.#manifest.packageName, this.#entry].map((each) => each.split('/').at(-1));
    return (
      /^(?:[a-z]|[A-Z]{1,2}|[_$]|lib|utils?)$/.test(name) ||
      names.some((each) => letters(each) === letters(name))
    );
  }

  /** A value of the type that has this name, whatever namespace it is written with. */
  ofType(name: string): Value | undefined {
    const symbol = [...this.whole.exports, ...this.#symbols.values()].find(
      (each) => ownName(each) === name && (each.members || each.bases),
    );
    return symbol && { is: { ids: [symbol.id] } };
  }

  membersOf({ id, exports = [], is }: Value): Map<string, Completable> {
    const symbol = id === undefined ? undefined : this.#symbols.get(id);
    const contents = symbol?.contents?.flatMap((each) => this.#symbols.get(each) ?? []) ?? [];
    const all = [
      ...[...exports, ...contents].filter(({ isType }) => !isType),
      ...this.#withBases(symbol ? [symbol.id] : []).flatMap(({ statics = [] }) => statics),
      ...this.#withBases(is && !is.isPromise ? is.ids : []).flatMap(({ members = [] }) => members),
    ];
    // Of two with one name, the first wins.
    return new Map(all.reverse().map((each) => [ownName(each), each]));
  }

  member(owner: Value | undefined, name: string): Value | undefined {
    const found = owner && this.membersOf(owner).get(name);
    if (!found) return undefined;
    const self = owner.is?.ids ?? [owner.id ?? ''];
    const bound = (type?: KnownType): KnownType | undefined =>
      type && { ...type, ids: type.ids.flatMap((id) => (id === 'this' ? self : id)) };
    return { ...found, is: bound(found.is), gives: bound(found.gives) };
  }

  #entryOf(specifier: string): Manifest['entries'][number] | undefined {
    return this.#manifest.entries.find((each) => each.specifier === specifier);
  }

  #withBases(ids: string[]): CompletableSymbol[] {
    const all = new Set(ids);
    for (const id of all) for (const base of this.#symbols.get(id)?.bases ?? []) all.add(base);
    return [...all].flatMap((id) => this.#symbols.get(id) ?? []);
  }
}
