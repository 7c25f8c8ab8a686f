import { manualPageAddress, symbolAddress } from '../../addresses.js';
import { withEmoji } from '../../markdown/emoji.js';
import { plainText } from '../../markdown/parse.js';
import type { Heading } from '../../markdown/scan.js';
import type { Address, ManualPage } from '../../model.js';
import type { ContentFiles } from '../files/content-files.js';
import { readFields } from '../files/fields.js';
import type { MarkdownFile } from '../files/markdown-file.js';
import type { Reading } from '../reading.js';
import { pathSlugOf, titleOf, uniqueNames } from '../slugs.js';
import { arrange, inSections, isIndex } from './arrange.js';
import { type DocumentOutline, findTitle, outlineDocument } from './document.js';
import { isPaper } from './roles.js';

interface PageFile {
  source: MarkdownFile;
  title: string;
  titleHeading?: Heading;
  summary: string;
  section?: string;
  order?: number;
}

export interface PageOutline extends Pick<ManualPage, 'address' | 'title' | 'summary' | 'folders'> {
  document: DocumentOutline;
  /** The file of the page that stands for its folder. */
  parent?: string;
}

/**
 * The pages in reading order: each part in turn, the pages of a folder or a section together, and the
 * project's papers last. A file that has become part of an export's page leaves a redirect.
 */
export function outlineManual(
  { manual: parts, exportFiles }: ContentFiles,
  reading: Reading,
): { pages: PageOutline[]; redirects: Record<Address, Address> } {
  const uniqueSlug = uniqueNames();
  const placed = parts.flatMap(({ files, navigation, leads }) => {
    const pages = files.map((source) => ({
      ...describe(source, reading),
      ...(navigation && { order: navigation.get(source.name)?.order }),
    }));
    return arrange(pages, navigation).map((page) => {
      const path = page.source.name.replace(/\/(index|readme)$/i, '').split('/');
      const slug = uniqueSlug(path.map((name) => pathSlugOf(name, 'page')).join('/'));
      return { ...page, slug, leads, rank: isPaper(page.source) ? 2 : leads ? 0 : 1 };
    });
  });
  const redirects = placed.flatMap(({ source, slug, leads }) => {
    // The pages of a docs site were never in the manual.
    const symbol = leads ? undefined : exportFiles.get(source);
    return symbol ? [[manualPageAddress(slug), symbolAddress(symbol.id)]] : [];
  });
  const kept = inSections(placed).filter(({ source }) => !exportFiles.has(source));
  const hasFolders = kept.some(({ folders }) => folders.length > 0);
  const pages = kept
    .sort((a, b) => a.rank - b.rank)
    .map(({ source, slug, title, titleHeading, summary, parent, folders }) => ({
      address: manualPageAddress(slug),
      title,
      summary,
      folders: isPaper(source) && hasFolders ? ['Project'] : folders,
      document: outlineDocument(source, { owner: `manual-${slug}`, title: titleHeading }, reading),
      parent: parent?.file,
    }));
  return { pages, redirects: Object.fromEntries(redirects) };
}

function describe(source: MarkdownFile, reading: Reading): PageFile {
  // Only a warning, since the same pages may be published by other tools, with keys of their own.
  const { title, summary, description, section, order } = readFields(
    source,
    ['title', 'summary', 'description', 'section', 'order'],
    'warning',
    reading.reportIn(source),
  );
  const titleHeading = findTitle(source, title);
  const given = summary ?? description;
  return {
    source,
    title: source.package ?? withEmoji(title || titleHeading?.text || fileTitle(source)),
    titleHeading,
    summary: given ? plainText(given) : (/^.*?[.!?](?= \p{Lu}|$)/u.exec(source.lead)?.[0] ?? ''),
    section,
    order,
  };
}

/** An index with no title of its own has that of its folder. */
function fileTitle({ name, origin }: MarkdownFile): string {
  const [own = '', folder = 'Overview'] = name.split('/').reverse();
  return titleOf(origin === 'found' && isIndex(own) ? folder : own);
}
