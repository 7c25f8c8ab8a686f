// The library as examples see it.

export type Exports = Record<string, unknown>;

/** Loaders by specifier. A module runs when one of its names is first read. */
export type Modules = Record<string, (() => Promise<Exports>) | undefined>;

/** The key of the prelude among the {@link Modules}. */
export const PRELUDE = 'shortdoc:prelude';

export interface Manifest {
  packageName: string;
  /** The main entry point first. `package` is there when the site has several. */
  entries: { specifier: string; valueNames: string[]; defaultName?: string; package?: string }[];
  /** What the package's tsconfig says of syntax. `jsxRuntime` is a key of the {@link Modules}. */
  dialect?: { legacyDecorators?: boolean; jsxRuntime?: string };
}

export interface Origin {
  specifier: string;
  exported: string;
}

/** Which entry point supplies each name. It is built once, so an example costs the same in any library. */
export class NameIndex {
  readonly packageName: string;
  readonly #byEntry = new Map<string, Map<string, Origin>>();
  readonly #anywhere = new Map<string, Origin>();

  /** The entry points of the package `home` come before those of other packages. */
  constructor({ packageName, entries }: Manifest, home?: string) {
    this.packageName = home ?? packageName;
    const ordered = entries.toSorted((a, b) => +(b.package === home) - +(a.package === home));
    for (const { specifier, valueNames, defaultName } of ordered) {
      const names = new Map(valueNames.map((name) => [name, { specifier, exported: name }]));
      if (defaultName && !names.has(defaultName)) {
        names.set(defaultName, { specifier, exported: 'default' });
      }
      this.#byEntry.set(specifier, names);
      for (const [name, origin] of names) {
        if (!this.#anywhere.has(name)) this.#anywhere.set(name, origin);
      }
    }
  }

  /** Gives the index for the examples of an entry point. */
  static byEntry(manifest: Manifest): (entry: string) => NameIndex {
    const homes = new Map(manifest.entries.map((entry) => [entry.specifier, entry.package]));
    const indexes = new Map<string | undefined, NameIndex>();
    return (entry) => {
      const home = homes.get(entry);
      const index = indexes.get(home) ?? new NameIndex(manifest, home);
      indexes.set(home, index);
      return index;
    };
  }

  isEntry(specifier: string): boolean {
    return this.#byEntry.has(specifier);
  }

  inEntry(entry: string, name: string): Origin | undefined {
    return this.#byEntry.get(entry)?.get(name);
  }

  /** What a name means in the examples of an entry point, whose own exports come first. */
  from(entry: string, name: string): Origin | undefined {
    return this.inEntry(entry, name) ?? this.anywhere(name);
  }

  anywhere(name: string): Origin | undefined {
    return this.#anywhere.get(name);
  }
}
