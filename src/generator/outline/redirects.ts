// Readers keep addresses, so each one that an earlier release of shortdoc gave a page leads on.
import { posix } from 'node:path';
import { apiAddress, groupAddress, symbolAddress } from '../addresses.js';
import type { Library } from '../extract/library.js';
import { assignIds } from '../extract/symbols/ids.js';
import type { Address, ApiSymbol } from '../model.js';
import type { Project } from '../project/index.js';
import { packagePath, stem } from '../project/paths.js';
import type { GroupOutline } from './groups/finish.js';
import type { FormerGroups } from './groups/former.js';

type Redirect = [from: Address, to: Address];

export function formerAddresses(
  groups: GroupOutline[],
  formerGroups: FormerGroups,
  library: Library,
  project: Project,
): Record<Address, Address> {
  const earlier = withFormerEntries(library, project);
  const holdings = groups.map((group) => ({
    ...group,
    held: new Set(group.sections.flatMap(({ entries }) => entries.map(({ symbol }) => symbol))),
  }));
  const ofGroups = [library, ...(earlier ? [earlier] : [])]
    .flatMap(formerGroups)
    .map(({ slug, symbols, package: owner }): Redirect => {
      const heir =
        holdings.find(
          ({ held }) => symbols.filter(({ id }) => held.has(id)).length * 2 > symbols.length,
        ) ?? holdings.find((group) => owner && group.package === owner);
      return [groupAddress(slug), heir ? groupAddress(heir.slug) : apiAddress];
    });
  const taken = new Set([
    ...groups.map(({ slug }) => groupAddress(slug)),
    ...library.symbols.map(({ id }) => symbolAddress(id)),
  ]);
  const all = [
    ...ofGroups,
    ...ofRepeats(library, project),
    ...(earlier ? ofExports(earlier, project) : []),
  ];
  return Object.fromEntries(all.filter(([from]) => !taken.has(from)));
}

/** A default export that repeats others had a page, and as a large object also a group. */
function ofRepeats({ repeats = [], entries }: Library, project: Project): Redirect[] {
  const ids = assignIds(
    repeats.map((repeat) => ({ ...repeat, kind: 'variable' })),
    { ...project, entryPoints: entries },
  );
  return repeats.flatMap(({ id }, index): Redirect[] => [
    [symbolAddress(ids[index] ?? ''), id ? symbolAddress(id) : apiAddress],
    ...(id ? [] : [[groupAddress('default'), apiAddress] satisfies Redirect]),
  ]);
}

function ofExports({ symbols, entries }: Library, project: Project): Redirect[] {
  const ids = assignIds(
    symbols.map(({ name, kind, entries: [entry = ''] }) => ({ name, kind, entry })),
    { ...project, entryPoints: entries },
  );
  return symbols.map(({ id }, index) => [symbolAddress(ids[index] ?? id), symbolAddress(id)]);
}

/** The library as it was when each export came from its own file, or from an index file above that. */
function withFormerEntries(
  library: Library,
  { root, formerEntries }: Project,
): Library | undefined {
  if (!formerEntries) return undefined;
  const modules = formerEntries.map(({ specifier, typesFile }) => {
    const file = packagePath(root, typesFile);
    const isIndex = posix.basename(stem(file)) === 'index';
    return { specifier, file, folder: isIndex ? `${posix.dirname(file)}/` : undefined };
  });
  const symbols = library.symbols.flatMap((symbol): ApiSymbol[] => {
    const entries = modules
      .filter(({ file, folder }) => symbol.place.file.startsWith(folder ?? file))
      .map(({ specifier }) => specifier);
    return entries.length > 0 ? [{ ...symbol, entries }] : [];
  });
  return { ...library, symbols, entries: formerEntries.map((own) => ({ ...own, valueNames: [] })) };
}
