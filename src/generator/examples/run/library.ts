// The library as examples see it: a new copy of one bundle for each run.
import { type PrivateFields, thrownResult } from '../compare/index.js';
import { familyOf } from '../read/index.js';
import { Missing, standInFor, whatIsMissing } from './missing.js';
import type { Cause, Realm } from './world/index.js';

export type Namespace = Record<string, unknown>;

export interface Bundle {
  /** An expression for a function that takes the {@link Hooks}, and then `require`. */
  code: string;
  /** The modules that examples may ask for, by {@link rootKey}. */
  roots: Record<string, { isEntry?: boolean; isCommonJs?: boolean; isPrivate?: boolean }>;
  /** The root that makes JSX elements. */
  jsxRuntime?: string;
  privateFields?: PrivateFields;
}

/** Through these, a bundle reaches what is outside it. */
interface Hooks {
  offer(roots: Record<string, () => Promise<Namespace>>): void;
  require(specifier: string): unknown;
  /** Throws, for a file that could not be compiled. */
  lack(cause: Cause): never;
  /** Gives a module that can be imported, and throws when it is used. */
  standIn(cause: Cause): object;
  placeOf(file: string): object;
}

type Require = (specifier: string) => unknown;

/** `import.meta.env`, as Vite has it while one develops. */
export const ENVIRONMENT = {
  MODE: 'development',
  DEV: true,
  PROD: false,
  SSR: false,
  BASE_URL: '/',
};

/** A relative specifier means something else in each folder. */
export function rootKey(specifier: string, file = ''): string {
  const isRelative = /^\.\.?(?:\/|$)/.test(specifier);
  return isRelative ? `${specifier} from ${file.slice(0, file.lastIndexOf('/') + 1)}` : specifier;
}

/** Compiles a bundle once, and makes copies of it. */
export class Library {
  readonly bundle: Bundle;
  /** Examples may import the maintainer's private files. */
  readonly isTrusted: boolean;
  readonly #realm: Pick<Realm, 'evaluate' | 'placeOf'>;
  #define?: (hooks: Hooks, require: Require) => void;

  constructor(bundle: Bundle, realm: Pick<Realm, 'evaluate' | 'placeOf'>, isTrusted = false) {
    this.bundle = bundle;
    this.isTrusted = isTrusted;
    this.#realm = realm;
  }

  /** `require` supplies what is not in the bundle, and `file` is where relative imports start. */
  copy(require: Require, file?: string): Modules {
    let roots: Parameters<Hooks['offer']>[0] | undefined;
    const hooks: Hooks = {
      offer: (offered) => {
        roots = offered;
      },
      require,
      lack: (cause) => {
        throw new Missing(cause);
      },
      standIn: standInFor,
      placeOf: (path) => this.#realm.placeOf?.(path) ?? { meta: {} },
    };
    return new Modules(this, require, file, (key) => {
      this.#define ??= this.#realm.evaluate(this.bundle.code) as (hooks: Hooks) => void;
      if (!roots) this.#define(hooks, require);
      return roots?.[key]?.() as Promise<Namespace>;
    });
  }
}

interface Loaded {
  /** What `import` gives. */
  namespace: Namespace;
  /** What `require` gives. */
  whole: unknown;
}

/** The modules of one run. They are loaded ahead of a block, so that its statements need not wait. */
export class Modules {
  readonly #library: Library;
  readonly #require: Require;
  readonly #file?: string;
  readonly #import: (key: string) => Promise<Namespace>;
  readonly #loaded = new Map<string, Loaded | { error: unknown }>();

  constructor(
    library: Library,
    require: Require,
    file: string | undefined,
    importRoot: (key: string) => Promise<Namespace>,
  ) {
    this.#library = library;
    this.#require = require;
    this.#file = file;
    this.#import = importRoot;
  }

  get jsxRuntime(): string | undefined {
    return this.#library.bundle.jsxRuntime;
  }

  rootOf(specifier: string): Bundle['roots'][string] | undefined {
    const [{ roots }, key] = [this.#library.bundle, rootKey(specifier, this.#file)];
    return Object.hasOwn(roots, key) ? roots[key] : undefined;
  }

  /** It never rejects: what went wrong is thrown at the statement that uses the module. */
  async load(specifier: string): Promise<void> {
    if (this.#loaded.has(specifier)) return;
    const outcome = await this.#fetch(specifier).catch((error) => {
      if (!this.rootOf(specifier)?.isEntry) return { error };
      const cause = whatIsMissing(error) ?? { code: 'error', detail: thrownResult(error).text };
      return { error: new Missing({ code: 'library', detail: specifier, cause }) };
    });
    this.#loaded.set(specifier, outcome);
  }

  get(specifier: string): Loaded {
    const outcome = this.#loaded.get(specifier) ?? this.#hosted(specifier);
    if ('error' in outcome) throw outcome.error;
    return outcome;
  }

  async #fetch(specifier: string): Promise<Loaded> {
    const root = this.rootOf(specifier);
    if (root?.isPrivate && !this.#library.isTrusted) {
      throw new Missing({ code: 'refused', detail: 'private-file' });
    }
    if (root) {
      const namespace = await this.#import(rootKey(specifier, this.#file));
      if (root.isCommonJs) return ofCommonJs(namespace.default);
      return { namespace, whole: namespace['module.exports'] ?? namespace };
    }
    try {
      return this.#hosted(specifier);
    } catch (error) {
      const family = familyOf(specifier);
      if (!family) throw error;
      const namespace = (await import('./assertions/matchers.js')).standInFor(family);
      return { namespace, whole: family.startsWith('node') ? namespace.default : namespace };
    }
  }

  #hosted(specifier: string): Loaded {
    return ofCommonJs(this.#require(specifier));
  }
}

/** The default export of code that was compiled to CommonJS is the one that its author wrote. */
function ofCommonJs(whole: unknown): Loaded {
  const exports: Namespace = Object(whole);
  if (exports.__esModule) return { namespace: exports, whole };
  const namespace = Object.create(Object.getPrototypeOf(exports));
  for (const name of Object.getOwnPropertyNames(exports).filter((each) => each !== 'default')) {
    const enumerable = Object.prototype.propertyIsEnumerable.call(exports, name);
    Object.defineProperty(namespace, name, { get: () => exports[name], enumerable });
  }
  Object.defineProperty(namespace, 'default', { value: whole, enumerable: true });
  return { namespace, whole };
}
