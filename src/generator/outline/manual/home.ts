import type { ApiTarget } from '../api-names.js';
import { fieldOffset, readFields } from '../files/fields.js';
import type { MarkdownFile } from '../files/markdown-file.js';
import { readEntryHeading } from '../groups/entry-heading.js';
import type { Reading } from '../reading.js';
import { type DocumentOutline, findTitle, outlineDocument } from './document.js';

/** What `index.md` says of the home page. */
export interface HomeOutline {
  title?: string;
  description?: string;
  document?: DocumentOutline;
  /** The entries to show, if the author chose them. */
  showcase?: { symbol: string; member?: string }[];
}

export function readHome(source: MarkdownFile, reading: Reading): HomeOutline {
  const report = reading.reportIn(source);
  const fields = readFields(
    source,
    ['title', 'summary', 'description', 'showcase'],
    'warning',
    report,
  );
  const title = findTitle(source, fields.title);
  const lookUp = (name: string): ApiTarget | never[] =>
    readEntryHeading(name, reading, (fault) => report(fieldOffset(source, 'showcase'), fault))
      ?.target ?? [];
  return {
    title: fields.title ?? title?.text,
    description: fields.summary ?? fields.description,
    document: outlineDocument(source, { owner: 'home', title }, reading),
    showcase: fields.showcase
      ?.flatMap(lookUp)
      .map(({ symbol, member }) => ({ symbol: symbol.id, member: member?.anchor })),
  };
}
