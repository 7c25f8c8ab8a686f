import { holdsClaim } from '../../examples/claims/claim-comment.js';
import type { Document } from '../../model.js';
import { type Edit, editor } from '../markdown/edits.js';
import { findExamples } from '../markdown/fence-examples.js';
import type { Heading, MarkdownFile } from '../markdown/markdown-file.js';
import { codeFence, continueAt } from '../markdown/syntax.js';
import type { Reading } from '../reading.js';

/** The heading that titles the page: an opening `#`, unless it is one chapter among several. */
export function findTitle({ headings }: MarkdownFile, given?: string): Heading | undefined {
  const [first, ...rest] = headings;
  if (first?.depth !== 1 || first.nested) return undefined;
  const isChapter = given && given !== first.text && rest.some(({ depth }) => depth === 1);
  return isChapter ? undefined : first;
}

/** A file below its title, with `edits` made and its examples recorded under ids that start with `owner`. */
export function toDocument(
  source: MarkdownFile,
  { owner, title, edits }: { owner: string; title?: Heading; edits: Edit[] },
  reading: Reading,
): Document {
  const fences = findExamples(source, holdsClaim, reading.reportIn(source)).map(
    ({ fence: { start, end }, example }): Edit => {
      if (!example) return { start, end, text: '' };
      const placeholder = codeFence('shortdoc-example', reading.addExample(example, owner).id);
      return { start, end, text: continueAt(source.text, start, placeholder) };
    },
  );
  const untitled = title ? [{ ...title, text: anchorsIn(source, title) }] : [];
  return {
    markdown: editor(source.text, [...untitled, ...fences, ...edits])()
      .replace(/^\s*\n/, '')
      .trimEnd(),
    headings: source.headings
      .filter((heading) => heading !== title)
      .map(({ depth, text, anchor }) => ({ depth, text, anchor })),
  };
}

/** The `<a name>` anchors of a heading, which must outlive it. */
function anchorsIn({ prose }: MarkdownFile, { start, end }: Heading): string {
  const tags = prose.slice(start, end).match(/<a\s+(?:name|id)\s*=[^<>]*>/gi) ?? [];
  return tags.map((tag) => `${tag}</a>\n`).join('');
}
