import { isBuiltin } from 'node:module';
import type { Cache } from '../../cache.js';
import { isAssertionModule } from '../../examples/assertions/modules.js';
import { isRelative } from '../../examples/bundle/load/format.js';
import { NameIndex } from '../../examples/run/library.js';
import { namesOfCode } from '../../examples/syntax/split.js';
import type { ExampleSource } from '../../model.js';
import type { BrowserLibrary } from './library.js';
import { needsModule } from './obstacles.js';

/** What examples have at build time and not in a browser. */
const NODE_GLOBALS = ['Buffer', 'process'];
const MAX_CACHED_SNIPPETS = 50_000;

/** The names of one statement, as the cache can hold them. */
interface Names {
  declared: string[];
  modules: string[];
  /** Each name that it reads, with the properties that it takes from it. */
  used: [name: string, properties: string[]][];
}

const readNames = (code: string): Names[] =>
  namesOfCode(code).map(({ declared, modules, used }) => ({
    declared,
    modules,
    used: [...used].map(([name, properties]) => [name, properties.flatMap((each) => each ?? [])]),
  }));

/** Why each example that cannot run in a browser cannot, by its id. */
export function whyNotLive(
  examples: readonly ExampleSource[],
  library: BrowserLibrary,
  cache: Cache,
): Map<string, string> {
  const { unavailable, obstacles, manifest } = library;
  if (unavailable) return new Map(examples.map(({ id }) => [id, unavailable]));
  const reasons = new Map<string, string>();
  const namesFor = NameIndex.byEntry(manifest);
  const byModule = new Map(Object.entries(obstacles));
  const shelf = cache.shelf<Names[]>('names', MAX_CACHED_SNIPPETS);
  function namesIn({ code }: { code: string }): Names[] {
    if (!shelf.get(code)) shelf.set(code, readNames(code));
    return shelf.get(code) as Names[];
  }
  for (const example of examples) {
    const names = [...example.setup, example].flatMap(namesIn);
    const reason = obstacleIn(names, example.entry, namesFor(example.entry), byModule);
    if (reason) reasons.set(example.id, reason);
  }
  return reasons;
}

function obstacleIn(
  statements: Names[],
  entry: string,
  index: NameIndex,
  obstacles: Map<string, string>,
): string | undefined {
  const homeOf = (name: string): string | undefined =>
    (index.inEntry(entry, name) ?? index.anywhere(name))?.specifier;
  const declared = new Set(statements.flatMap((names) => names.declared));
  const needed = statements
    .flatMap((names) => names.modules)
    .filter((each) => index.isEntry(each) || !isAssertionModule(each));
  if (needed.some(isRelative)) return 'it imports a file by its path';
  for (const [name, properties] of statements.flatMap((names) => names.used)) {
    if (declared.has(name)) continue;
    if (NODE_GLOBALS.includes(name) && !index.inEntry(entry, name)) {
      return `it uses Node's ${name}, which browsers lack`;
    }
    if (name === 'fetch' && !index.inEntry(entry, name)) return 'it uses the network';
    if (name === 'crypto' && properties.includes('subtle')) {
      return 'it uses crypto.subtle, which browsers withhold from a sandbox';
    }
    if (name in globalThis && !index.inEntry(entry, name)) continue;
    // A name that is no export may stand for the library, as `R` does in `R.map`.
    needed.push(...(homeOf(name) ? [name] : properties).flatMap((each) => homeOf(each) ?? []));
  }
  const module = needed.find((each) => isBuiltin(each) || obstacles.has(each));
  return module && (obstacles.get(module) ?? needsModule('it', module));
}
