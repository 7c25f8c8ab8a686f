import { manualPageAddress } from '../../addresses.js';
import { withEmoji } from '../../markdown/emoji.js';
import { plainText } from '../../markdown/parse.js';
import type { Heading } from '../../markdown/scan.js';
import type { ManualPage } from '../../model.js';
import type { ManualPart } from '../files/content-files.js';
import { readFields } from '../files/fields.js';
import type { MarkdownFile } from '../files/markdown-file.js';
import type { Reading } from '../reading.js';
import { pathSlugOf, titleOf, uniqueNames } from '../slugs.js';
import { arrange, isIndex } from './arrange.js';
import { type DocumentOutline, findTitle, outlineDocument } from './document.js';

interface PageFile {
  source: MarkdownFile;
  title: string;
  titleHeading?: Heading;
  summary: string;
  order?: number;
}

export interface PageOutline extends Pick<ManualPage, 'address' | 'title' | 'summary' | 'folders'> {
  document: DocumentOutline;
  /** The file of the page that stands for its folder. */
  parent?: string;
}

/** The pages in reading order: each part in turn, and a folder's pages together. */
export function outlineManual(parts: ManualPart[], reading: Reading): PageOutline[] {
  const uniqueSlug = uniqueNames();
  return parts
    .flatMap(({ files, navigation }) => {
      const pages = files.map((source) => ({
        ...describe(source, reading),
        ...(navigation && { order: navigation.get(source.name)?.order }),
      }));
      return arrange(pages, navigation);
    })
    .map(({ source, title, titleHeading, summary, parent, folders }) => {
      const path = source.name.replace(/\/(index|readme)$/i, '').split('/');
      const slug = uniqueSlug(path.map((name) => pathSlugOf(name, 'page')).join('/'));
      const owner = `manual-${slug}`;
      const document = outlineDocument(source, { owner, title: titleHeading }, reading);
      return {
        address: manualPageAddress(slug),
        title,
        summary,
        folders,
        document,
        parent: parent?.file,
      };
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
    title: source.package ?? withEmoji(title || titleHeading?.text || fileTitle(source)),
    titleHeading,
    summary: given ? plainText(given) : (/^.*?[.!?](?= \p{Lu}|$)/u.exec(source.lead)?.[0] ?? ''),
    order,
  };
}

/** An index with no title of its own has that of its folder. */
function fileTitle({ name, origin }: MarkdownFile): string {
  const [own = '', folder = 'Overview'] = name.split('/').reverse();
  return titleOf(origin === 'found' && isIndex(own) ? folder : own);
}
