// The names in the text of a signature.
import { quoted, word } from './tokens.js';

const reference = new RegExp(
  `${quoted.source}|//.*|/\\*[\\s\\S]*?\\*/|(typeof )?(${word.source}(?:\\.${word.source})*)(\\??(?:[:(]|(?=<[^();\\n]*>\\()))?`,
  'g',
);

const keyword =
  /^(\d.*|abstract|any|as|asserts|bigint|boolean|const|extends|false|get|implements|in|infer|is|keyof|never|new|null|number|object|out|protected|readonly|set|static|string|symbol|this|true|undefined|unique|unknown|void)$/;

export interface Reference {
  path: string;
  start: number;
  isValue: boolean;
}

/** Every name that is not a keyword, a parameter, a property or what the signature declares. */
export function referencesIn(text: string): Reference[] {
  const head = /^(abstract )?(function|const|let|class|interface|type|enum|namespace) \S/;
  const from = head.exec(text)?.[0].length ?? 0;
  const references: Reference[] = [];
  for (const { index, 1: query = '', 2: path, 3: label } of text.matchAll(reference)) {
    if (!path || label !== undefined || index < from || (!query && keyword.test(path))) continue;
    references.push({ path, start: index + query.length, isValue: query !== '' });
  }
  return references;
}
