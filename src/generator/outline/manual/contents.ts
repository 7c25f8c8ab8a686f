import { posix } from 'node:path';
import { manualPageAddress } from '../../addresses.js';
import { groupBy } from '../../group-by.js';
import { plainText } from '../../markdown/parse.js';
import type { Heading } from '../../markdown/scan.js';
import type { ManualPage } from '../../model.js';
import { readFields } from '../files/fields.js';
import type { MarkdownFile } from '../files/markdown-file.js';
import type { Reading } from '../reading.js';
import { byOrder, slugOf, titleOf, uniqueNames } from '../slugs.js';
import { type DocumentOutline, findTitle, outlineDocument } from './document.js';

interface PageFile {
  source: MarkdownFile;
  title: string;
  titleHeading?: Heading;
  summary: string;
  order?: number;
}

export interface PageOutline extends Pick<ManualPage, 'address' | 'title' | 'summary'> {
  document: DocumentOutline;
  /** The `index.md` or `README.md` of its folder. */
  parent?: string;
}

/** The pages in reading order: each place that the config names in turn, and a folder's pages together. */
export function outlineManual(places: MarkdownFile[][], reading: Reading): PageOutline[] {
  const uniqueSlug = uniqueNames();
  return places
    .flatMap((sources) =>
      arrange(
        sources.map((source) => describe(source, reading)),
        0,
      ),
    )
    .map(({ source, title, titleHeading, summary, parent }) => {
      const path = source.name.replace(/\/(index|readme)$/i, '').split('/');
      const slug = uniqueSlug(path.map((name) => slugOf(name, 'page')).join('/'));
      const document = outlineDocument(
        source,
        { owner: `manual-${slug}`, title: titleHeading },
        reading,
      );
      return { address: manualPageAddress(slug), title, summary, document, parent: parent?.file };
    });
}

function describe(source: MarkdownFile, reading: Reading): PageFile {
  // Only a warning, since the same pages may be published by other tools, with keys of their own.
  const { title, summary, description, order } = readFields(
    source,
    ['title', 'summary', 'description', 'order'],
    'warning',
    reading.reportIn(source),
  );
  const titleHeading = findTitle(source, title);
  const given = summary ?? description;
  return {
    source,
    title: title || titleHeading?.text || titleOf(posix.basename(source.name)),
    titleHeading,
    summary: given ? plainText(given) : (/^.*?[.!?](?= \p{Lu}|$)/u.exec(source.lead)?.[0] ?? ''),
    order,
  };
}

/** Orders the pages of one folder, `depth` levels down. Its index page comes first. */
function arrange(
  pages: PageFile[],
  depth: number,
  outer?: MarkdownFile,
): (PageFile & { parent?: MarkdownFile })[] {
  const rest = ({ source }: PageFile): string[] => source.name.split('/').slice(depth);
  const index = pages.find(
    (page) =>
      /^(index|readme)$/i.test(rest(page).join('/')) && (depth > 0 || page.order === undefined),
  );
  const parent = index && depth > 0 ? index.source : outer;
  const others = pages.filter((page) => page !== index);
  const folders = groupBy(others, (page) => rest(page).slice(0, -1).slice(0, 1));
  const children = [
    ...others
      .filter((page) => rest(page).length === 1)
      .map((page) => ({ name: rest(page).join(), pages: [{ ...page, parent }] })),
    ...Array.from(folders, ([name, inner]) => ({ name, pages: arrange(inner, depth + 1, parent) })),
  ]
    .map((child) => ({ ...child, order: child.pages[0]?.order }))
    .sort(byOrder);
  return [
    ...(index ? [{ ...index, parent: outer }] : []),
    ...children.flatMap(({ pages }) => pages),
  ];
}
