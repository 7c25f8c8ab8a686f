// The library as examples see it: a bundle that gives a fresh copy each time that it is called.

export type Exports = Record<string, unknown>;

/** Loaders by specifier. A module runs when it is first asked for. */
export type Modules = Record<string, (() => Promise<Exports>) | undefined>;

/** What the text of a bundle evaluates to. `require` supplies what was left out of it. */
export type LibraryFactory = (require: (specifier: string) => unknown) => Modules;

/** The key of the prelude among the {@link Modules}. */
export const PRELUDE = 'shortdoc:prelude';

export interface Manifest {
  packageName: string;
  /** The main entry point first. */
  entries: { specifier: string; valueNames: string[]; defaultName?: string }[];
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

  constructor({ packageName, entries }: Manifest) {
    this.packageName = packageName;
    for (const { specifier, valueNames, defaultName } of entries) {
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

  isEntry(specifier: string): boolean {
    return this.#byEntry.has(specifier);
  }

  inEntry(entry: string, name: string): Origin | undefined {
    return this.#byEntry.get(entry)?.get(name);
  }

  anywhere(name: string): Origin | undefined {
    return this.#anywhere.get(name);
  }
}

/** A name or module that does not exist here, which makes a statement a fragment. */
export class Missing extends Error {
  readonly code = 'MODULE_NOT_FOUND';
}

export function missingModule(specifier: string): Missing {
  return new Missing(`the module '${specifier}' does not exist here`);
}
