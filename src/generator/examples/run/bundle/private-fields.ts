// TypeScript's `private` leaves no trace in compiled code, so it is read from the sources.
import { readTextOrNothing } from '../../../project/decode.js';
import { declarationsBeside, isJavaScript } from '../../../project/paths.js';
import type { PrivateFields } from '../../compare/index.js';

const MODIFIERS = '(?:(?:public|static|declare|override|abstract|readonly|accessor|get)\\s+)*';

/** Parsing every file would take longer than bundling it, and a slip here only shows or hides a field. */
const TOKEN = new RegExp(
  [
    // Comments and strings are passed over, but for the name after a comment that hides it.
    String.raw`(/\*[\s\S]*?\*/)(?=\s*${MODIFIERS}(?:this\.)?([\w$]*))`,
    String.raw`//.*|'(?:[^'\\\n]|\\.)*'|"(?:[^"\\\n]|\\.)*"`,
    String.raw`(?:([\w$]+) = )?\b(class|interface)\b(?: (?!extends\b|implements\b)([\w$]+))?`,
    String.raw`\b(?:private|protected)\s+${MODIFIERS}([\w$]+)(?=[?!]?\s*(?:[:=;,)\n]|\(\)))`,
  ].join('|'),
  'g',
);

const HIDING_TAG = /@(?:private|protected|internal)\b/;

/** `files` are the library's own. Of JavaScript, the declarations beside it are read too. */
export function privateFieldsIn(files: string[]): { fields: PrivateFields; inputs: string[] } {
  const declarations = files.filter(isJavaScript).flatMap((file) => declarationsBeside(file) ?? []);
  const fields = new Map<string, Set<string>>();
  for (const text of [...files, ...declarations].map((file) => readTextOrNothing(file))) {
    if (!/\bclass\b/.test(text) || !/private|protected|@internal/.test(text)) continue;
    let owner: string | undefined;
    for (const [, comment, commented, variable, keyword, name, declared] of text.matchAll(TOKEN)) {
      if (keyword) owner = keyword === 'class' ? (name ?? variable) : undefined;
      const field = declared ?? (comment && HIDING_TAG.test(comment) ? commented : undefined);
      if (!owner || !field || /^(?:private|protected|export|class|_.*)$/.test(field)) continue;
      fields.set(owner, (fields.get(owner) ?? new Set<string>()).add(field));
    }
  }
  const lists = [...fields].map(([owner, names]) => [owner, [...names]]);
  return { fields: Object.fromEntries(lists), inputs: declarations };
}
