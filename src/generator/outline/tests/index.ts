// What the project's tests offer as examples. They are read, and never run as tests.
import { join } from 'node:path';
import picomatch from 'picomatch';
import { type Cache, digest } from '../../cache.js';
import type { Library } from '../../extract/library.js';
import type { ApiSymbol } from '../../model.js';
import { readTextOrNothing } from '../../project/decode.js';
import type { Project } from '../../project/index.js';
import { listFiles } from '../../project/list-files.js';
import { isCode, isDeclarationFile } from '../../project/paths.js';
import { isType } from '../groups/layout.js';
import { importFinder } from '../public-imports.js';
import { lastName } from '../slugs.js';
import type { Lookups } from './imported.js';
import { type Offer, offersIn } from './offers.js';

export type { Offer };

const TEST_FILE = /(?:^|\/)(?:__tests__|tests?|specs?)\/|(?:^|[/._-])(?:test|spec)\.\w+$/;
const NO_TESTS = /(?:^|\/)_*(?:fixtures|snapshots|dist|coverage)_*\/|\.(?:test-d|bench)\./;
/** A larger file is generated, or holds data. */
const MAX_CHARACTERS = 500_000;
const MAX_FILES = 20_000;

export function listTests({ root, out, tests }: Project): string[] {
  if (tests === false) return [];
  const isTest = tests
    ? picomatch(tests)
    : (file: string) => TEST_FILE.test(file) && !NO_TESTS.test(file);
  return [...listFiles(root, out)].filter(
    (file) => isCode(file) && !isDeclarationFile(file) && isTest(file),
  );
}

/** By the id of each of the `wanted` exports, in an order that only a change to the tests can change. */
export function readOffers(
  project: Project,
  library: Library,
  { files, wanted }: { files: string[]; wanted: ApiSymbol[] },
  cache: Cache,
): Map<string, Offer[]> {
  const names = new Set(wanted.map(({ name }) => lastName(name)));
  const facts = library.symbols.map(({ id, name, entries, place, args }) => [
    id,
    name,
    entries,
    place.file,
    args,
  ]);
  const settings = digest(JSON.stringify([project.fingerprint, facts]));
  const shelf = cache.shelf<Offer[]>('tests', MAX_FILES);
  let lookups: Lookups | undefined;

  const offers = files.flatMap((file) => {
    const code = readTextOrNothing(join(project.root, file));
    // A default export may go by any name, and is found by its file's.
    const mentions =
      code.length <= MAX_CHARACTERS &&
      (code.match(/[\w$]+/g) ?? []).some((word) => names.has(word));
    if (!mentions && !library.entries.some(({ defaultName = '' }) => names.has(defaultName)))
      return [];
    const { kept, keep } = shelf([settings, file, digest(code)]);
    if (kept) return kept;
    lookups ??= lookupsOf(project, library);
    return keep(offersIn(code, file, lookups));
  });
  const ids = new Set(wanted.map(({ id }) => id));
  return Map.groupBy(
    offers.filter(({ symbol }) => ids.has(symbol)),
    ({ symbol }) => symbol,
  );
}

function lookupsOf(project: Project, library: Library): Lookups {
  const byImport = new Map<string, ApiSymbol>();
  // A sub-path may offer by its own name what the main entry point has in a namespace.
  const values = library.symbols.filter((symbol) => !isType(symbol));
  for (const nameOf of [lastName, (name: string) => name]) {
    for (const symbol of values) {
      for (const entry of symbol.entries) byImport.set(`${entry} ${nameOf(symbol.name)}`, symbol);
    }
  }
  return {
    findImport: importFinder(project, library),
    symbolOf: ({ specifier, name }) => byImport.get(`${specifier} ${name}`),
    usable: project.workspace.packages.flatMap(({ manifest }) =>
      manifest.isPrivate && manifest.name !== library.name ? [] : (manifest.dependencies ?? []),
    ),
  };
}
