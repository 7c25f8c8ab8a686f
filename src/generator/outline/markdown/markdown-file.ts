// What the parser learns of a Markdown file. Later steps edit its text by these offsets.

import type { Fault } from '../report.js';
import type { Range } from './edits.js';
import type { LinkSite } from './loose-scan.js';

export interface MarkdownFile extends ParsedMarkdown {
  /** From the package folder, with forward slashes. */
  file: string;
  /** Its path below the folder in which it was found, without the extension. */
  name: string;
}

export interface ParsedMarkdown {
  /** With spaces in place of the front matter. */
  text: string;
  /** With spaces in place of code and comments too. */
  prose: string;
  lineAt(offset: number): number;
  fields: Field[];
  headings: Heading[];
  fences: Fence[];
  links: LinkSite[];
  /** Link definitions. Each use of one is among `links`, with its destination. */
  definitions: Range[];
  footnotes: (Range & { label: string })[];
  footnoteUses: (Range & { label: string })[];
  codeSpans: CodeSpan[];
  /** The `id` and `name` attributes in its HTML. */
  anchors: string[];
  /** The plain text of its first paragraph of prose. */
  lead: string;
  faults: { offset: number; fault: Fault }[];
}

export interface Field {
  key: string;
  /** Absent if it is neither text nor a list. */
  value?: string | string[];
  offset: number;
}

export interface Heading extends Range {
  depth: number;
  /** As it reads. */
  text: string;
  /** Where it stands between its marks. */
  content: Range;
  /** As GitHub gives it. */
  anchor: string;
  /** In a list or a quotation. */
  nested: boolean;
}

export interface Fence extends Range {
  language: string;
  /** What follows the language. */
  info: string;
  code: string;
  /** The end of the list or quotation that holds it, or else its own. */
  blockEnd: number;
}

export interface CodeSpan extends Range {
  code: string;
  /** Not in a link, a heading or a key. */
  linkable: boolean;
}
