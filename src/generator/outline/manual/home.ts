import type { Document } from '../../model.js';
import { readEntryHeading } from '../groups/entry-heading.js';
import type { ApiTarget } from '../links/api-names.js';
import { resolveProse, type Vocabulary } from '../links/resolve-prose.js';
import { fieldOffset, readFields } from '../markdown/fields.js';
import type { MarkdownFile } from '../markdown/markdown-file.js';
import type { Reading } from '../reading.js';
import { findTitle, toDocument } from './document.js';

/** What `index.md` says of the home page. */
export interface HomeOutline {
  title?: string;
  description?: string;
  body?: Document;
  /** The entries to show, if the author chose them. */
  showcase?: { symbol: string; member?: string }[];
}

export function readHome(
  source: MarkdownFile,
  vocabulary: Vocabulary,
  reading: Reading,
): HomeOutline {
  const report = reading.reportIn(source);
  const fields = readFields(
    source,
    ['title', 'summary', 'description', 'showcase'],
    'warning',
    report,
  );
  const title = findTitle(source, fields.title);
  const { edits } = resolveProse(source, vocabulary, report);
  const body = toDocument(source, { owner: 'home', title, edits }, reading);
  const lookUp = (name: string): ApiTarget | never[] =>
    readEntryHeading(name, reading, (fault) => report(fieldOffset(source, 'showcase'), fault))
      ?.target ?? [];
  return {
    title: fields.title ?? title?.text,
    description: fields.summary ?? fields.description,
    body: body.markdown ? body : undefined,
    showcase: fields.showcase
      ?.flatMap(lookUp)
      .map(({ symbol, member }) => ({ symbol: symbol.id, member: member?.anchor })),
  };
}
