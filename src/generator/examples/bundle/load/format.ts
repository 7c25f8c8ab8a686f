// A bundle: the library's files, each compiled alone, so that an example runs only those it uses.
import type { Manifest } from '../../run/library.js';

export interface Bundle {
  /** By id: the path from the project's root, with forward slashes. */
  modules: Record<string, Module>;
  /** The id of each module that examples may ask for, by its specifier. */
  roots: Record<string, string>;
  manifest: Manifest;
}

/** A name as a module imports it. `*` is the namespace. */
export type Binding = [specifier: string, name: string];

/** What can be said of a file without looking at any other. */
export interface Compiled {
  /** An expression for a {@link ModuleFunction}. */
  code: string;
  /** Absent for CommonJS. */
  esm?: {
    /** What it imports or exports from, in order. */
    requests: string[];
    /** The requests that are made for their effects alone. */
    bare: string[];
    /** What its own code uses. */
    bindings: Binding[];
    /** Each export: the variable that holds it, or where it comes from. */
    exports: Record<string, string | Binding>;
    /** The specifiers of its `export *`. */
    stars: string[];
    awaits: boolean;
    /** All of its statements are declarations. */
    declares: boolean;
  };
}

export interface Module extends Compiled {
  /** The id for each specifier in it. One that is absent is asked of the host. */
  imports: Record<string, string>;
  /** It runs as soon as it is imported. Any other module runs when one of its exports is used. */
  eager: boolean;
  /** The ids of its requests that are eager or lead to an eager module, in order. */
  needs: string[];
  /** Node takes it for an ES module, so its default import of CommonJS is `module.exports`. */
  native: boolean;
}

/** Through this, compiled code reaches its loader. */
export interface Hooks {
  /** Hands over a reader of its exported variables, and a setter for each of its bindings. */
  link(read: (variable: string) => unknown, setters: ((value: unknown) => void)[]): void;
  /** Tells importers that these variables were assigned to, and gives `result`. */
  changed(result: unknown, ...variables: string[]): unknown;
  import(specifier: string): Promise<unknown>;
  meta: { url?: string; filename?: string; dirname?: string };
}

/** An ES module gives a generator, which pauses once between linking and running. */
export type ModuleFunction = (
  hooks: Hooks,
  require: (specifier: string) => unknown,
  filename?: string,
  dirname?: string,
  exports?: unknown,
  module?: object,
) => Iterator<unknown> | AsyncIterator<unknown>;

/** The id of a module that the host supplies, such as one of Node's, starts so. */
export const HOSTED = 'host:';

export const own = <Value>(record: Record<string, Value>, key: string): Value | undefined =>
  Object.hasOwn(record, key) ? record[key] : undefined;

export const idOf = (importer: Module, specifier: string): string =>
  own(importer.imports, specifier) ?? HOSTED + specifier;

/** The ids of all that an ES module imports, in order. */
export const requestedBy = (module: Module | undefined): string[] =>
  module?.esm?.requests.map((specifier) => idOf(module, specifier)) ?? [];

/** A relative path as seen from `file`, both with forward slashes. */
export function beside(file: string, path: string): string {
  const parts = file.split('/').slice(0, -1);
  for (const part of path.split('/')) {
    if (part === '..' && parts.length > 0 && parts.at(-1) !== '..') parts.pop();
    else if (part && part !== '.') parts.push(part);
  }
  return parts.join('/');
}

export const isRelative = (specifier: string): boolean => /^\.\.?(?:\/|$)/.test(specifier);

/** The key among {@link Bundle.roots} of what an example in `file` imports. */
export const rootKey = (specifier: string, file = ''): string =>
  isRelative(specifier) ? `${specifier} from ${beside(file, '.')}` : specifier;
