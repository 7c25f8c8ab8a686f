import { firstSentence } from '../../extract/comments/prose.js';
import { escapeText } from '../../markdown/syntax.js';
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
  /** The document is the README, title and all. */
  readme?: boolean;
  /** The entries to show, if the author chose them. */
  showcase?: { symbol: string; member?: string }[];
}

export function readHome(source: MarkdownFile, reading: Reading): HomeOutline {
  if (source.origin === 'found') return readReadme(source, reading);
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

/** The manifest's own name and description come first. A workspace's root seldom has a name for readers. */
function readReadme(source: MarkdownFile, reading: Reading): HomeOutline {
  const { description, entries } = reading.library;
  const isWorkspace = entries.some((entry) => entry.package);
  return {
    title: isWorkspace ? findTitle(source)?.text : undefined,
    description: description ? undefined : firstSentence(escapeText(source.lead)),
    document: outlineDocument(source, { owner: 'home' }, reading),
    readme: !source.isComment,
  };
}
