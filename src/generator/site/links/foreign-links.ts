// Links that were written for GitHub or for another generator's site, with its addresses.
import { join, posix } from 'node:path';
import { groupAddress } from '../../addresses.js';
import { groupBy } from '../../group-by.js';
import type { Address } from '../../model.js';
import { type ApiNames, targetAddress } from '../../outline/api-names.js';
import { routeOf } from '../../outline/found/navigation.js';
import { lettersOf, slugOf } from '../../outline/slugs.js';
import type { Project } from '../../project/index.js';
import { listFiles } from '../../project/list-files.js';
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
  // Some sites make a folder of each page, and some start every link from their root.
  const folders = [
    posix.dirname(from),
    routeOf(from),
    ...(path.startsWith('..') ? [] : docsFolders),
  ];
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

/** Gives the one file of the docs site whose path ends as `path` does, wherever that site keeps it. */
export function imageFinder(
  { root, out }: Project,
  { docsFolders }: LinkTargets,
): (path: string) => string | undefined {
  let byName: Map<string, string[]> | undefined;
  const list = (folder: string): string[] =>
    Array.from(listFiles(join(root, folder), out))
      .filter((file) => !/^(build|dist|out)\//.test(file))
      .map((file) => posix.join(folder, file));
  return (path) => {
    byName ??= groupBy([...new Set(docsFolders.flatMap(list))], (file) => [posix.basename(file)]);
    const ending = posix.join('/', path);
    const named = byName.get(posix.basename(path))?.filter((file) => file.endsWith(ending)) ?? [];
    // A project that is moving to a new site has many of its images in both.
    const found = docsFolders
      .map((folder) => named.filter((file) => !posix.relative(folder, file).startsWith('..')))
      .find(({ length }) => length > 0);
    return found?.length === 1 ? found[0] : undefined;
  };
}

const reference =
  /(?:^|\/)(?:api|modules|reference|namespaces|functions|classes|interfaces|types|type-aliases|variables|enums|enumerations)\//;

/** The names of the API, each with its letters and digits alone. */
export const spellingsOf = (names: ApiNames): [name: string, letters: string][] =>
  Array.from(names.keys(), (name) => [name, lettersOf(name)]);

/** What stands here for a page of the reference that another tool generated. */
export function guessReference(
  path: string,
  fragment: string,
  names: ApiNames,
  spelled: ReturnType<typeof spellingsOf>,
  { pages }: LinkTargets,
): Address | undefined {
  // In any folder, `use-toggle` stands for `useToggle`. A single word might be any page's name.
  if (!reference.test(path) && !/\.html$|^\/.*\w-\w+\/?$/.test(path)) return undefined;
  const words = path
    .replace(/(?:\/index|\/README)?(?:\.[jt]s)?(?:\.md|\.html|\/)?$/, '')
    .split(/[/.]/)
    .filter((word) => !reference.test(`${word}/`))
    .slice(-2);
  const [outer = '', last = outer] = words;
  const endings = [last, fragment].filter(Boolean).map(lettersOf);
  const candidates = spelled
    .filter(([, own]) => endings.some((ending) => own.endsWith(ending)))
    .map(([name]) => name);
  const spellings = [`${outer}.${last}`, last].flatMap((owner) => [`${owner}.${fragment}`, owner]);
  const [name = ''] = [
    ...spellings.filter((own) => names.has(own) && own.endsWith(fragment)),
    ...spellings.flatMap((own) =>
      candidates.filter((other) => lettersOf(other) === lettersOf(own)),
    ),
    ...candidates.filter(
      (other) => other.endsWith(`.${last}`) && lettersOf(other).endsWith(lettersOf(outer + last)),
    ),
  ];
  const target = names.get(name)?.[0];
  if (target) return targetAddress(target.symbol.id, target.member?.anchor);
  return pages.get(groupAddress(slugOf(last, '')))?.address;
}

/** Each generator makes anchors in its own way, but all keep the letters and digits. */
export function guessAnchor({ anchors }: LinkTarget, fragment: string): string | undefined {
  return [...anchors].find(([anchor]) => lettersOf(anchor) === lettersOf(fragment))?.[1];
}
