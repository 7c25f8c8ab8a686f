import { apiAddress, groupAddress, symbolAddress } from '../../addresses.js';
import type { Address, Site } from '../../model.js';

/**
 * The file of each page. Between them, the hosts skip a name that starts with `_`, strip a leading
 * number, lower its case, take a dot for an extension, and give `index`, `readme` and a folder's
 * own name a meaning. A name made of lower-case words alone is the same page in all of them.
 */
export function pageFiles({ groups, symbols }: Site): Map<Address, string> {
  const slugs = groups.map(({ slug }) => slug);
  const ids = symbols.map(({ id }) => id);
  return new Map([
    [apiAddress, 'index.md'],
    ...filesIn('groups', slugs).map(([slug, file]) => [groupAddress(slug), file] as const),
    ...filesIn('exports', ids).map(([id, file]) => [symbolAddress(id), file] as const),
  ]);
}

function filesIn(folder: string, names: string[]): [name: string, file: string][] {
  const taken = new Set(['index', 'readme', folder]);
  const wordsOf = (name: string): string =>
    (name.toLowerCase().match(/[\p{L}\p{Nd}]+/gu) ?? []).join('-').replace(/^(?=\d|$)/, 'x');
  const isExact = (name: string): boolean => wordsOf(name) === name.toLowerCase();
  // `get` keeps its file when `_get` is added.
  return names
    .toSorted((a, b) => Number(isExact(b)) - Number(isExact(a)) || (a < b ? -1 : 1))
    .map((name) => {
      let stem = wordsOf(name);
      for (let count = 2; taken.has(stem); count++) stem = `${wordsOf(name)}-${count}`;
      taken.add(stem);
      return [name, `${folder}/${stem}.md`];
    });
}
