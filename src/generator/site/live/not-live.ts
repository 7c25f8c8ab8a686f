import { isBuiltin } from 'node:module';
import { isAssertionModule } from '../../examples/assertions/modules.js';
import { isRelative } from '../../examples/bundle/load/format.js';
import { importsOf, wordsOf } from '../../examples/bundle/wanted-modules.js';
import { NameIndex } from '../../examples/run/library.js';
import type { Names } from '../../examples/syntax/names.js';
import { namesOfCode } from '../../examples/syntax/split.js';
import type { ExampleSource } from '../../model.js';
import type { BrowserLibrary } from './library.js';
import { needsModule } from './obstacles.js';

/** What examples have at build time and not in a browser. */
const NODE_GLOBALS = ['Buffer', 'process'];
const SUSPECT_NAMES = [...NODE_GLOBALS, 'fetch', 'subtle'];

/** Why each example that cannot run in a browser cannot, by its id. */
export function whyNotLive(
  examples: readonly ExampleSource[],
  library: BrowserLibrary,
): Map<string, string> {
  const { unavailable, obstacles, manifest } = library;
  if (unavailable) return new Map(examples.map(({ id }) => [id, unavailable]));
  const reasons = new Map<string, string>();
  const namesFor = NameIndex.byEntry(manifest);
  const byModule = new Map(Object.entries(obstacles));
  for (const example of examples) {
    if (!isSuspect(example, namesFor(example.entry), byModule)) continue;
    const names = [...example.setup, example].flatMap(({ code }) => namesOfCode(code));
    const reason = obstacleIn(names, example.entry, namesFor(example.entry), byModule);
    if (reason) reasons.set(example.id, reason);
  }
  return reasons;
}

/** Most examples spell nothing that could be an obstacle, and need not be parsed. */
function isSuspect(
  example: ExampleSource,
  index: NameIndex,
  obstacles: Map<string, string>,
): boolean {
  const words = wordsOf(example);
  const homes = words.flatMap((word) => index.from(example.entry, word)?.specifier ?? []);
  return (
    words.some((word) => SUSPECT_NAMES.includes(word)) ||
    [...importsOf(example).filter((each) => isOwnImport(each, index)), ...homes].some(
      (each) => isRelative(each) || isBuiltin(each) || obstacles.has(each),
    )
  );
}

/** The page supplies the assertion libraries. */
const isOwnImport = (specifier: string, index: NameIndex): boolean =>
  index.isEntry(specifier) || !isAssertionModule(specifier);

function obstacleIn(
  statements: Names[],
  entry: string,
  index: NameIndex,
  obstacles: Map<string, string>,
): string | undefined {
  const homeOf = (name: string): string | undefined => index.from(entry, name)?.specifier;
  const declared = new Set(statements.flatMap((names) => names.declared));
  const needed = statements
    .flatMap((names) => names.modules)
    .filter((each) => isOwnImport(each, index));
  if (needed.some(isRelative)) return 'it imports a file by its path';
  for (const [name, properties] of statements.flatMap((names) => [...names.used])) {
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
    needed.push(
      ...(homeOf(name) ? [name] : properties).flatMap((each) => (each && homeOf(each)) || []),
    );
  }
  const module = needed.find((each) => isBuiltin(each) || obstacles.has(each));
  return module && (obstacles.get(module) ?? needsModule('it', module));
}
