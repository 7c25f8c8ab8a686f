// The comment of a module or package, as the text of a page.
import type { ModuleComment } from '../extract/library.js';
import { lineStarts } from '../markdown/edits.js';
import type { Parse } from '../markdown/parse.js';
import { scanMarkdown } from '../markdown/scan.js';
import { codeFence } from '../markdown/syntax.js';
import type { Block, Declaration } from '../model.js';
import type { MarkdownFile } from './files/markdown-file.js';
import { titleOf } from './slugs.js';

const examplePlace = /^[ \t]*```shortdoc-example\n\s*(\S+)\n\s*```$/m;

export function commentBlocks({ description, examples, see, tags = [] }: Declaration): Block[] {
  const prose = (text: string): Block[] =>
    text.trim() ? [{ kind: 'prose', markdown: text.trim() }] : [];
  return [
    ...description
      .split(examplePlace)
      .flatMap((part, index): Block[] =>
        index % 2 ? [{ kind: 'example', id: part }] : prose(part),
      ),
    ...examples,
    ...tags.flatMap(({ name, text }) => prose(`**${titleOf(name)}**${text && `: ${text}`}`)),
    ...see.flatMap((text) => prose(`**See also**: ${text}`)),
  ];
}

/** Its examples are those of the library, and stand in it by their ids. */
export function commentFile(
  { declaration, place, title }: ModuleComment,
  name: string,
  parse: Parse,
): MarkdownFile | undefined {
  const text = commentBlocks(declaration)
    .map((block) =>
      block.kind === 'prose' ? block.markdown : codeFence('shortdoc-example', block.id),
    )
    .join('\n\n');
  if (!text) return undefined;
  return {
    ...scanMarkdown(text, parse),
    file: place.file,
    name: 'about',
    origin: 'found',
    isComment: true,
    text,
    lines: [...Array.from({ length: place.line - 1 }, () => ({ start: 0 })), ...lineStarts(text)],
    fields: [{ key: 'title', value: `About ${title ?? name}`, offset: 0 }],
  };
}
