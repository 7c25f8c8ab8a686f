import { isBuiltin } from 'node:module';
import { isAssertionModule } from '../../examples/assertions/modules.js';
import { isRelative } from '../../examples/bundle/load/format.js';
import { NameIndex } from '../../examples/run/library.js';

import type { Names } from '../../examples/syntax/names.js';
import { namesOfCode } from '../../examples/syntax/split.js';
import type { ExampleSource } from '../../model.js';
import type { BrowserLibrary } from './library.js';
import { needsModule } from './obstacles.js';

/** What examples have at build time and not in a browser. */
const NODE_GLOBALS = ['Buffer', 'process'];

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
    const names = [...example.setup, example].flatMap(({ code }) => namesOfCode(code));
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
  const homeOf = (name = ''): string | undefined =>
    (index.inEntry(entry, name) ?? index.anywhere(name))?.specifier;
  const declared = new Set(statements.flatMap((names) => names.declared));
  const needed = statements
    .flatMap((names) => names.modules)
    .filter((each) => index.isEntry(each) || !isAssertionModule(each));
  if (needed.some(isRelative)) return 'it imports a file by its path';
  for (const [name, properties] of statements.flatMap((names) => [...names.used])) {
    if (declared.has(name)) continue;
    if (NODE_GLOBALS.includes(name) && !index.inEntry(entry, name)) {
      return `it uses Node's ${name}, which browsers lack`;
    }
    if (name in globalThis && !index.inEntry(entry, name)) continue;
    // A name that is no export may stand for the library, as `R` does in `R.map`.
    needed.push(...(homeOf(name) ? [name] : properties).flatMap((each) => homeOf(each) ?? []));
  }
  const module = needed.find((each) => isBuiltin(each) || obstacles.has(each));
  return module && (obstacles.get(module) ?? needsModule('it', module));
}
