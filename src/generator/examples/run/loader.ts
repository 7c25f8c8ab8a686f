import { familyOf } from '../assertions/modules.js';
import { whatIsMissing } from '../judge/fragment.js';
import { Missing, missingModule, missingName } from '../judge/missing.js';
import { NOT_LOADED } from '../judge/steps.js';
import { thrownResult } from '../world/print.js';
import type { Exports, Modules, NameIndex } from './library.js';

export interface Sources {
  index: NameIndex;
  modules: Modules;
  /** Supplies modules that are not in the bundle, or throws. */
  require(specifier: string): unknown;
}

/** The modules of one example. They are loaded ahead, so that its statements need not wait. */
export class Loader {
  readonly #sources: Sources;
  /** Each gives the module, or throws what loading it threw. */
  readonly #loaded = new Map<string, () => Exports>();

  constructor(sources: Sources) {
    this.#sources = sources;
  }

  async load(specifier: string): Promise<void> {
    if (this.#loaded.has(specifier)) return;
    const outcome = await this.#fetch(specifier).then(
      ([module]) =>
        () =>
          module,
      (error) => () => this.#fail(specifier, error),
    );
    this.#loaded.set(specifier, outcome);
  }

  get(specifier: string): Exports {
    const outcome = this.#loaded.get(specifier);
    if (!outcome) throw missingModule(specifier);
    return outcome();
  }

  /** Reading an export may be what runs its module. */
  read(specifier: string, exported: string): unknown {
    const module = this.get(specifier);
    if (!(exported in module)) throw missingName(exported);
    try {
      return module[exported];
    } catch (error) {
      return this.#fail(specifier, error);
    }
  }

  /** CommonJS gives `module.exports` itself, which the bundle holds as the default export. */
  require(specifier: string): unknown {
    const module = this.get(specifier);
    const whole = Object(module.default) as Exports;
    const isCommonJs = Object.keys(module).every((key) => key === 'default' || key in whole);
    return 'default' in module && isCommonJs ? module.default : module;
  }

  /** In a list, since a module that exports `then` would be taken for a promise. */
  async #fetch(specifier: string): Promise<[Exports]> {
    const { modules, require, index } = this.#sources;
    const family = index.isEntry(specifier) ? undefined : familyOf(specifier);
    const load = !family && Object.hasOwn(modules, specifier) ? modules[specifier] : undefined;
    if (load) return [await load()];
    try {
      const exports = require(specifier) as Exports;
      return [Object.create(exports, { default: { value: exports } })];
    } catch (error) {
      if (!family) throw error;
      return [(await import('../assertions/matchers.js')).standInFor(family)];
    }
  }

  #fail(specifier: string, error: unknown): never {
    if (!this.#sources.index.isEntry(specifier)) throw error;
    throw new Missing(`${NOT_LOADED}: ${whatIsMissing(error) ?? thrownResult(error).text}`);
  }
}
