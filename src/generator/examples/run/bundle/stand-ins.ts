// A file that is missing, or in a language that we cannot compile, costs only the examples that use it.
import { dirname, resolve } from 'node:path';
import type { Message, Plugin } from 'esbuild';
import { packagePath } from '../../../project/paths.js';
import type { Cause } from '../world/index.js';

const NAMESPACE = 'missing';
const OF_STYLES = ['import-rule', 'url-token', 'composes-from'];

/** Of one bundle. */
export class StandIns {
  /** By the id of each module that was stood in for: its file, and why. */
  readonly causes: Record<string, Cause> = {};
  readonly #root: string;
  /** Each is a specifier and the file that it stands in. */
  readonly #unresolved = new Set<string>();

  constructor(root: string) {
    this.#root = root;
  }

  /** The code that takes the place of a file. */
  forUncompiled(path: string): string {
    const file = packagePath(this.#root, path);
    return this.#codeFor(file, { code: 'uncompiled', detail: file });
  }

  /** Take note of the imports that a failed build could not find. Gives whether any is new. */
  learnFrom(errors: Message[]): boolean {
    const known = this.#unresolved.size;
    for (const { text, location } of errors) {
      const [, specifier] = /^Could not resolve "(.*)"$/.exec(text) ?? [];
      if (specifier && location) {
        this.#unresolved.add(`${specifier} from ${resolve(this.#root, location.file)}`);
      }
    }
    return this.#unresolved.size > known;
  }

  /** To be asked about every import is slow, so there is no plugin until one is missing. */
  get plugins(): Plugin[] {
    const setup: Plugin['setup'] = (build) => {
      build.onResolve({ filter: /./, namespace: 'file' }, ({ path, importer, kind }) => {
        if (!this.#unresolved.has(`${path} from ${importer}`)) return undefined;
        if (OF_STYLES.includes(kind)) return { external: true };
        const file = packagePath(this.#root, resolve(dirname(importer), path));
        return { path: file, namespace: NAMESPACE };
      });
      build.onLoad({ filter: /./, namespace: NAMESPACE }, ({ path }) => ({
        contents: this.#codeFor(`${NAMESPACE}:${path}`, { code: 'file', detail: path }),
      }));
    };
    return this.#unresolved.size > 0 ? [{ name: 'stand-ins', setup }] : [];
  }

  #codeFor(id: string, cause: Cause): string {
    this.causes[id] = cause;
    return `module.exports = $host.standIn(${JSON.stringify(cause)})`;
  }
}
