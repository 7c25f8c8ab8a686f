// Links that were written for GitHub or for another generator's site, with its addresses.
import { posix } from 'node:path';
import { groupAddress } from '../../addresses.js';
import type { Address } from '../../model.js';
import { type ApiNames, targetAddress } from '../../outline/api-names.js';
import { routeOf } from '../../outline/found/navigation.js';
import { slugOf } from '../../outline/slugs.js';
import type { LinkTarget, LinkTargets } from './link-targets.js';

/** What is left of a path without the base path that the other site had, the longest first. */
function tailsOf(path: string): string[] {
  const segments = path.split('/').filter(Boolean);
  return segments.slice(0, 3).map((_, index) => segments.slice(index).join('/'));
}

/** The page that `path` names in the file `from`, by its address on the other site. */
export function guessPage(
  path: string,
  from: string,
  targets: LinkTargets,
): LinkTarget | undefined {
  const { routes, docsFolders } = targets;
  // Some sites make a folder of each page.
  const folders = [posix.dirname(from), routeOf(from)];
  const candidates = path.startsWith('/')
    ? tailsOf(path).flatMap((tail) =>
        [...docsFolders, ''].map((folder) => posix.join(folder, tail)),
      )
    : folders.map((folder) => posix.join(folder, path));
  return candidates.map((candidate) => routes.get(routeOf(candidate))).find(Boolean);
}

/** The files that the other site would have served at `path`. */
export function guessFiles(path: string, { docsFolders }: LinkTargets): string[] {
  const rooted = /^(?:@site|[@~])?(\/.*)/.exec(path)?.[1] ?? '';
  const folders = [...docsFolders, ''].flatMap((folder) =>
    ['', 'public', 'static', 'src'].map((inner) => posix.join(folder, inner)),
  );
  return tailsOf(rooted).flatMap((tail) => folders.map((folder) => posix.join(folder, tail)));
}

const reference =
  /(?:^|\/)(?:api|modules|reference|namespaces|functions|classes|interfaces|types|type-aliases|variables|enums|enumerations)\//;

const letters = (text: string): string => text.toLowerCase().replace(/[^\p{L}\p{N}]/gu, '');

/** The names of the API, each with its letters and digits alone. */
export const spellingsOf = (names: ApiNames): [name: string, letters: string][] =>
  Array.from(names.keys(), (name) => [name, letters(name)]);

/** What stands here for a page of the reference that another tool generated. */
export function guessReference(
  path: string,
  fragment: string,
  names: ApiNames,
  spelled: ReturnType<typeof spellingsOf>,
  { pages }: LinkTargets,
): Address | undefined {
  if (!reference.test(path) && !path.endsWith('.html')) return undefined;
  const words = path
    .replace(/(?:\/index|\/README)?(?:\.[jt]s)?(?:\.md|\.html|\/)?$/, '')
    .split(/[/.]/)
    .filter((word) => !reference.test(`${word}/`))
    .slice(-2);
  const [outer = '', last = outer] = words;
  const endings = [last, fragment].filter(Boolean).map(letters);
  const candidates = spelled
    .filter(([, own]) => endings.some((ending) => own.endsWith(ending)))
    .map(([name]) => name);
  const spellings = [`${outer}.${last}`, last].flatMap((owner) => [`${owner}.${fragment}`, owner]);
  const [name = ''] = [
    ...spellings.filter((own) => names.has(own) && own.endsWith(fragment)),
    ...spellings.flatMap((own) => candidates.filter((other) => letters(other) === letters(own))),
    ...candidates.filter(
      (other) => other.endsWith(`.${last}`) && letters(other).endsWith(letters(outer + last)),
    ),
  ];
  const target = names.get(name)?.[0];
  if (target) return targetAddress(target.symbol.id, target.member?.anchor);
  return pages.get(groupAddress(slugOf(last, '')))?.address;
}

/** Each generator makes anchors in its own way, but all keep the letters and digits. */
export function guessAnchor({ anchors }: LinkTarget, fragment: string): string | undefined {
  return [...anchors].find(([anchor]) => letters(anchor) === letters(fragment))?.[1];
}
