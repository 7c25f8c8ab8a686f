import type { Edit } from '../../markdown/edits.js';
import type { Heading } from '../../markdown/scan.js';
import { codeFence, continueAt } from '../../markdown/syntax.js';
import type { ApiSymbol } from '../../model.js';
import { shownFenceEdits } from '../dialects/fences.js';
import { findExamples } from '../files/fence-examples.js';
import type { MarkdownFile } from '../files/markdown-file.js';
import { foundExamples } from '../found/examples.js';
import type { Reading } from '../reading.js';

export interface DocumentOutline {
  source: MarkdownFile;
  title?: Heading;
  /** They take out the title, and put ids in place of examples. */
  edits: Edit[];
  /** If the file was found: the id of its first example, from "Usage" or "Examples" on if it can be. */
  firstExample?: string;
}

/** The heading that titles the page: an opening `#`, unless it is one chapter among several. */
export function findTitle({ headings }: MarkdownFile, given?: string): Heading | undefined {
  const [first, ...rest] = headings;
  if (first?.depth !== 1 || first.nested) return undefined;
  const isChapter = given && given !== first.text && rest.some(({ depth }) => depth === 1);
  return isChapter ? undefined : first;
}

/** Records a file's examples under ids that start with `owner`. `symbol` is what the file is about. */
export function outlineDocument(
  source: MarkdownFile,
  { owner, title, symbol }: { owner: string; title?: Heading; symbol?: ApiSymbol },
  reading: Reading,
): DocumentOutline {
  const { text, origin } = source;
  const examples =
    origin === 'found'
      ? foundExamples(source)
      : findExamples(source, 'manual', reading.reportIn(source));
  const { entries } = reading.library;
  const entry =
    symbol?.entries[0] ??
    entries.find((own) => source.package && own.package === source.package)?.specifier;
  const scope = { entry, origin, symbol: symbol?.name };
  let program: string | undefined;
  // What stands above such a heading is often a signature, written as a call.
  const usage = source.headings.find((heading) => /^(?:usage|examples?)$/i.test(heading.text));
  let used: string | undefined;
  const fences = examples.map(({ fence: { start, end }, example }): Edit => {
    if (!example) return { start, end, text: '' };
    const { id } = reading.addExample({ ...example, program }, owner, scope);
    if (origin === 'found') program ??= id;
    if (program && usage && start > usage.start) used ??= id;
    return { start, end, text: continueAt(text, start, codeFence('shortdoc-example', id)) };
  });
  const untitled = title ? [{ ...title, text: anchorsIn(source, title) }] : [];
  const taken = new Set(examples.map(({ fence }) => fence.start));
  const shown = source.fences.filter((fence) => !taken.has(fence.start));
  const foreign = origin === 'found' ? shown.flatMap((fence) => shownFenceEdits(text, fence)) : [];
  return {
    source,
    title,
    edits: [...untitled, ...fences, ...foreign],
    firstExample: used ?? program,
  };
}

/** The `<a name>` anchors of a heading, which must outlive it. */
function anchorsIn({ prose }: MarkdownFile, { start, end }: Heading): string {
  const tags = prose.slice(start, end).match(/<a\s+(?:name|id)\s*=[^<>]*>/gi) ?? [];
  return tags.map((tag) => `${tag}</a>\n`).join('');
}
