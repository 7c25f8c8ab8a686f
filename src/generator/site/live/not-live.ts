import { isBuiltin } from 'node:module';
import type { Planned } from '../../examples/index.js';
import {
  isAssertionModule,
  type Meaning,
  modulesOf,
  type Statement,
} from '../../examples/read/index.js';
import { FRAMEWORKS, rootKey } from '../../examples/run/index.js';
import type { BrowserLibrary } from './library.js';
import { needsModule } from './obstacles.js';

/** What examples have at build time and not in a browser. */
const GLOBALS = new Map([
  ['Buffer', "it uses Node's Buffer, which browsers lack"],
  ['process', "it uses Node's process, which browsers lack"],
  ['fetch', 'it uses the network'],
]);

/** Why each example that cannot run in a browser cannot, by its id. */
export function whyNotLive(
  { programs, sources }: Planned,
  library: BrowserLibrary,
): Map<string, string> {
  const { unavailable } = library;
  if (unavailable) return new Map(sources.map(({ id }) => [id, unavailable]));
  const reasons = new Map<string, string>();
  for (const { plan, setup, examples } of programs) {
    // A statement cannot run if one that it needs cannot, and none can if the setup cannot.
    const ofStatement = new Map<number, string | undefined>();
    const declared = new Set<string>();
    let ofSetup: string | undefined;
    for (const [at, { statements, meanings, framework = '' }] of plan.blocks.entries()) {
      for (const name of statements.flatMap(({ declares }) => declares)) declared.add(name);
      for (const statement of statements) {
        const inherited = statement.needs.map((index) => ofStatement.get(index)).find(Boolean);
        ofStatement.set(
          statement.index,
          inherited ?? obstacleIn(statement, meanings, declared, library),
        );
      }
      const reason = [
        ofSetup,
        ...statements.map(({ index }) => ofStatement.get(index)),
        ...(FRAMEWORKS[framework]?.modules ?? []).map((each) => library.obstacles[each]),
      ].find(Boolean);
      const example = examples[at - setup.length];
      if (!example) ofSetup = reason;
      else if (reason) reasons.set(example.id, reason);
    }
  }
  return reasons;
}

function obstacleIn(
  statement: Statement,
  meanings: Meaning[],
  declared: Set<string>,
  { obstacles, bundle }: BrowserLibrary,
): string | undefined {
  if (statement.needsBundler) return 'it has syntax that only the build compiles';
  const uses = statement.uses.filter(({ name, isOptional }) => !isOptional && !declared.has(name));
  for (const { name, members } of uses) {
    const origins = meanings.find((meaning) => meaning.name === name)?.origins ?? [];
    if (origins.some(({ isPossible }) => !isPossible)) continue;
    if (GLOBALS.has(name)) return GLOBALS.get(name);
    if (name === 'crypto' && members.includes('subtle')) {
      return 'it uses crypto.subtle, which browsers withhold from a sandbox';
    }
  }

  // The page supplies the assertion libraries.
  const needed = modulesOf({ ...statement, uses }, meanings).filter(
    (specifier) => Object.hasOwn(bundle.roots, specifier) || !isAssertionModule(specifier),
  );
  if (needed.some((specifier) => rootKey(specifier) !== specifier))
    return 'it imports a file by its path';
  const module = needed.find(
    (specifier) => isBuiltin(specifier) || Object.hasOwn(obstacles, specifier),
  );
  return module && (obstacles[module] ?? needsModule('it', module));
}
