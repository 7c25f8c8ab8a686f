import { posix } from 'node:path';
import { groupBy } from '../../group-by.js';
import type { MarkdownFile } from '../files/markdown-file.js';
import type { Navigation } from '../found/navigation.js';
import { byOrder, titleOf } from '../slugs.js';

export interface Arrangeable {
  source: MarkdownFile;
  title: string;
  section?: string;
  order?: number;
}

export interface Placement {
  /** The page that stands for its folder. */
  parent?: MarkdownFile;
  /** The titles of the folders that hold it. */
  folders: string[];
}

export const isIndex = (name: string): boolean => /^(index|readme)$/i.test(name);

/** Orders the pages of one folder. Its own page comes first: an index, or one with its name. */
export function arrange<Page extends Arrangeable>(
  pages: Page[],
  navigation: Navigation | undefined,
  folder = '',
  outer: Placement = { folders: [] },
): (Page & Placement)[] {
  const rest = ({ source }: Page): string => source.name.slice(folder.length);
  const index =
    pages.find(
      (page) => isIndex(rest(page)) && (folder || navigation || page.order === undefined),
    ) ?? pages.find((page) => rest(page) === '');
  const title = navigation?.get(folder)?.title ?? index?.title ?? titleOf(posix.basename(folder));
  const here: Placement = folder
    ? { parent: index?.source ?? outer.parent, folders: [...outer.folders, title] }
    : outer;
  const others = pages.filter((page) => page !== index);
  const children = Array.from(groupBy(others, (page) => rest(page).split('/', 1))).flatMap(
    ([name, named]) => {
      const path = `${folder}${name}/`;
      const inner = named.filter(({ source }) => source.name.startsWith(path));
      // `guide.md` stands for the folder `guide/` beside it, unless that has an index.
      const joins =
        inner.length > 0 && !inner.some(({ source }) => isIndex(source.name.slice(path.length)));
      const below = inner.length > 0 ? arrange(joins ? named : inner, navigation, path, here) : [];
      const alone = joins ? [] : named.filter((page) => !inner.includes(page));
      const order =
        navigation && !(joins && named.length > inner.length)
          ? navigation.get(path)?.order
          : below[0]?.order;
      return [
        ...alone.map((page) => ({ name, order: page.order, pages: [{ ...page, ...here }] })),
        { name, order, pages: below },
      ];
    },
  );
  return [
    ...(index ? [{ ...index, ...here, parent: outer.parent }] : []),
    ...children.sort(byOrder).flatMap((child) => child.pages),
  ];
}

/**
 * Gathers the pages of each section where its first one stands. A section is shown as an outermost
 * folder, and a page that names none is in that of its folder's own page.
 */
export function inSections<Page extends Arrangeable & Placement>(pages: Page[]): Page[] {
  const sections = new Map<MarkdownFile | undefined, string>();
  const placed = pages.map((page) => {
    const section = page.section ?? sections.get(page.parent);
    if (!section) return page;
    sections.set(page.source, section);
    return { ...page, section, folders: [section, ...page.folders] };
  });
  return [...Map.groupBy(placed, (page) => page.section ?? page).values()].flat();
}
