// Where MDN and Node document their names. The table is derived when the package is compiled.
import { readFileSync } from 'node:fs';
import { packageFile } from '../../package-file.js';

export interface PlatformPages {
  /** By a name such as `Response` or `Array.map`, its path on MDN. */
  mdn: Record<string, string>;
  /** By a module, or a module and a class with a space between, its page in Node's docs. */
  node: Record<string, string>;
}

export interface Platforms {
  /** Takes `Promise`, `Intl.Collator`, `Array.prototype.map`, `Buffer` and `NodeJS.Timeout`. */
  ofGlobal(path: string): string | undefined;
  /** Nothing if `specifier` is not one of Node's modules. */
  ofModule(specifier: string, path: string): string | undefined;
}

/** TypeScript's names for what MDN describes as a protocol. */
const PROTOCOLS = /^(?:(?:Async)?Iterable(?:Iterator)?|IteratorResult)$/;

export function loadPlatforms(): Platforms {
  const table: PlatformPages = JSON.parse(
    readFileSync(packageFile('lib/platform-pages.json'), 'utf8'),
  );
  const [mdn, node] = [new Map(Object.entries(table.mdn)), new Map(Object.entries(table.node))];
  const inNode = (key: string): string | undefined =>
    node.has(key) ? `https://nodejs.org/api/${node.get(key)}` : undefined;

  function ofGlobal(path: string): string | undefined {
    const [head = '', member] = path.replace(/^globalThis\.|\.prototype\b/g, '').split(/[.#]/);
    if (head === 'Buffer') return inNode('buffer Buffer');
    if (head === 'NodeJS') {
      return ['timers', 'events', 'tty'].map((name) => inNode(`${name} ${member}`)).find(Boolean);
    }
    // `ReadonlyMap`, `PromiseLike` and `HeadersInit` are TypeScript's variants of a built-in.
    const plain = head.replace(/^Readonly(?=[A-Z])|(?<=\w)(?:Like|Init|Constructor)$/, '');
    const owner = PROTOCOLS.test(head)
      ? 'Web/JavaScript/Reference/Iteration_protocols'
      : (mdn.get(head) ?? mdn.get(plain));
    // The table has the members of the language's objects, and not those of the DOM's.
    const isLeftToOwner = member === undefined || owner?.startsWith('Web/API/');
    const found = isLeftToOwner ? owner : mdn.get(`${plain}.${member}`);
    return found && `https://developer.mozilla.org/docs/${found}`;
  }

  function ofModule(specifier: string, path: string): string | undefined {
    const module = specifier.replace(/^node:/, '');
    return inNode(`${module} ${path.split('.')[0]}`) ?? inNode(module);
  }

  return { ofGlobal, ofModule };
}
