// Which export's documentation a line is part of.
import { resolve } from 'node:path';
import { groupBy } from '../group-by.js';
import type { ApiSymbol, ExampleSource, Place, Snippet } from '../model.js';
import { readTextOrNothing } from '../project/decode.js';

/** Gives the name of the export, if there is one. */
export type OwnerOf = (place: Partial<Place>) => string | undefined;

const DECLARED =
  /^\s*(?:(?:export|default|declare|abstract|async|const|let|var|function\*?|class|interface|type|enum|namespace)\s+)+([\p{ID_Continue}$]+)/u;

export function findOwners(root: string, symbols: ApiSymbol[], examples: ExampleSource[]): OwnerOf {
  const examplesIn = groupBy(examples, ({ file }) => [file]);
  const symbolsIn = groupBy(symbols, ({ place }) => [place.file]);
  const texts = new Map<string, string[]>();

  return ({ file = '', line = 0 }) => {
    const holds = (snippet: Snippet): boolean =>
      line >= snippet.line && line < snippet.line + snippet.code.split('\n').length;
    const example = examplesIn.get(file)?.find(holds);
    const declared = symbolsIn.get(file);
    if (example || !declared || !line) return example?.symbol;

    const lines = texts.get(file) ?? readTextOrNothing(resolve(root, file)).split('\n');
    texts.set(file, lines);
    const nameOn = (row: number): string | undefined => DECLARED.exec(lines[row] ?? '')?.[1];
    // An export's place is that of its first declaration, and its overloads repeat the name.
    const declaredOn = (row: number): ApiSymbol | undefined =>
      declared.findLast(
        ({ place }) =>
          place.line - 1 === row ||
          (place.line - 1 < row && nameOn(row) && nameOn(row) === nameOn(place.line - 1)),
      );
    return rowsAround(lines, line - 1)
      .map(declaredOn)
      .find(Boolean)?.name;
  };
}

/** The row that a doc comment stands above, and then each less indented row that holds it. */
function rowsAround(lines: string[], row: number): number[] {
  const above = lines.slice(0, row + 1).join('\n');
  const isInComment = above.lastIndexOf('/**') > above.lastIndexOf('*/') || /\*\/\s*$/.test(above);
  const end = lines.findIndex((text, at) => at >= row && text.includes('*/'));
  const start = isInComment
    ? lines.findIndex((text, at) => at > end && /^\s*[^\s/@]/.test(text))
    : row;
  const rows = [start];
  const indentOf = (at: number): number => lines[at]?.search(/\S/) ?? -1;
  for (let at = start - 1; at >= 0; at--) {
    const isOuter = /^\s*\w/.test(lines[at] ?? '') && indentOf(at) < indentOf(rows.at(-1) ?? 0);
    if (isOuter) rows.push(at);
  }
  return rows;
}
