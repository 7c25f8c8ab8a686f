// What a Markdown file about one export adds to that export.
import { posix } from 'node:path';
import { firstSentence } from '../extract/comments/prose.js';
import type { Library } from '../extract/library.js';
import type { Edit } from '../markdown/edits.js';
import { escapeText } from '../markdown/syntax.js';
import type { ApiSymbol } from '../model.js';
import { packageNameOf } from '../project/paths.js';
import type { MarkdownFile } from './files/markdown-file.js';
import { isType } from './groups/layout.js';
import { importsIn } from './imports.js';
import { isIndex } from './manual/arrange.js';
import { type DocumentOutline, findTitle, outlineDocument } from './manual/document.js';
import type { Reading } from './reading.js';
import { lettersOf } from './slugs.js';

export interface ExportPage {
  document: DocumentOutline;
  /** The export, with the summary, categories and entry point that the file gives it. */
  symbol: ApiSymbol;
}

const textsOf = ({ fields }: MarkdownFile, keys: RegExp): string[] =>
  fields
    .filter(({ key }) => keys.test(key))
    .flatMap(({ value }) => value ?? [])
    .map((text) => text.trim())
    .filter(Boolean);

/** By the id of each export. What its doc comment says comes first. */
export function outlineExportPages(
  files: Map<MarkdownFile, ApiSymbol>,
  reading: Reading,
): Map<string, ExportPage> {
  return new Map(
    Array.from(files, ([source, given]) => {
      const [description = source.lead] = textsOf(source, /^(?:summary|description)$/);
      const categories = textsOf(source, /^(?:category|categories|group)$/);
      const symbol = {
        ...given,
        summary: given.summary || firstSentence(escapeText(description)),
        categories: given.categories.length > 0 ? given.categories : categories,
        entries: asImported(given, source),
      };
      const owner = `${symbol.id}-guide`;
      const document = outlineDocument(
        source,
        { owner, title: findTitle(source), symbol },
        reading,
      );
      const edits = [...document.edits, ...repetitionIn(document, given)];
      return [symbol.id, { document: { ...document, edits }, symbol }];
    }),
  );
}

/** Takes out an opening paragraph that only says what the doc comment's summary does. */
function repetitionIn({ source, title }: DocumentOutline, { summary }: ApiSymbol): Edit[] {
  const start = title?.end ?? 0;
  const [opening = ''] = /^\s*.+(?:\n.+)*/.exec(source.text.slice(start)) ?? [];
  const isRepeated = summary && lettersOf(opening) === lettersOf(summary);
  return isRepeated ? [{ start, end: start + opening.length, text: '' }] : [];
}

/** Where several packages export it, it belongs to the one that its examples import it from. */
function asImported({ name, entries }: ApiSymbol, { fences }: MarkdownFile): string[] {
  const used = fences
    .flatMap(({ code }) => importsIn(code))
    .find((each) => each.name === name && entries.includes(each.specifier))?.specifier;
  if (!used || packageNameOf(used) === packageNameOf(entries[0] ?? '')) return entries;
  return [used, ...entries.filter((entry) => entry !== used)];
}

/**
 * The library with what `pages` say. A file beside the source speaks for the other exports of that
 * source too, and an index for those of its whole folder.
 */
export function withExportPages(library: Library, pages: Map<string, ExportPage>): Library {
  const bySource = new Map(
    Array.from(pages.values()).flatMap(({ symbol, document: { source } }) => {
      const { dir, name } = posix.parse(source.file);
      if (dir !== posix.dirname(symbol.place.file)) return [];
      return [[isIndex(name) ? dir : symbol.place.file, symbol] as const];
    }),
  );
  const symbols = library.symbols.map((symbol) => {
    const { file } = symbol.place;
    const neighbour = bySource.get(file) ?? bySource.get(posix.dirname(file));
    const [first = ''] = neighbour?.entries ?? [];
    const own = pages.get(symbol.id)?.symbol;
    if (own || !neighbour || !symbol.entries.includes(first)) return own ?? symbol;
    const keepsOwn = isType(symbol) || symbol.categories.length > 0;
    return {
      ...symbol,
      categories: keepsOwn ? symbol.categories : neighbour.categories,
      entries: [...new Set([first, ...symbol.entries])],
    };
  });
  return { ...library, symbols };
}
