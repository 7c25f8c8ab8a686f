// What the page of an export holds besides its own doc comment.
import type { Library } from '../extract/library.js';
import { escapeText, link } from '../markdown/syntax.js';
import type { ApiSymbol, Block } from '../model.js';
import { packagePath } from '../project/paths.js';
import type { PageOutline } from './manual/contents.js';

/** The symbols, with their `notes` and links to the pages that their `@document` tags name. */
export function annotate(
  { symbols, documents = [] }: Library,
  notes: Map<string, Block[]>,
  manual: PageOutline[],
  root: string,
): ApiSymbol[] {
  const pages = new Map(manual.map((page) => [page.document.source.file, page]));
  return symbols.map((symbol) => {
    const [first, ...others] = symbol.declarations;
    const blocks = notes.get(symbol.id) ?? [];
    const links = documents
      .flatMap(
        ({ file, symbol: id }) => (id === symbol.id && pages.get(packagePath(root, file))) || [],
      )
      .map(({ title, address }) => link(escapeText(title), address));
    if (!first || blocks.length + links.length === 0) return symbol;
    const added = { examples: [...first.examples, ...blocks], see: [...first.see, ...links] };
    return { ...symbol, declarations: [{ ...first, ...added }, ...others] };
  });
}
