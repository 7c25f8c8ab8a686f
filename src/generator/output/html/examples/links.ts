import type { Address, Signature } from '../../../model.js';

const NAME = String.raw`[\p{L}_$][\p{L}\d_$]*`;

/** A comment, a string, a key or a property, or else a name with the members that follow it. */
const TOKEN = new RegExp(
  [
    String.raw`//.*|/\*[\s\S]*?\*/|'(?:[^'\\\n]|\\.)*'|"(?:[^"\\\n]|\\.)*"`,
    '`(?:[^`\\\\]|\\\\[\\s\\S])*`',
    String.raw`\.{3}|[.#]${NAME}|(?<=(?:^|[{,(])\s*)${NAME}(?=\??:)`,
    String.raw`(${NAME}(?:\.${NAME})*)`,
  ].join('|'),
  'gmu',
);

/** Code, with a link on each of these names. Of `R.map(…)`, it is on `map` if that has a page. */
export function withLinks(text: string, pages: Record<string, Address>): Signature {
  const urls = [...text.matchAll(TOKEN)].flatMap(({ index, 1: path }) => {
    const parts = path?.split('.') ?? [];
    const prefixes = parts.map((_, count) => parts.slice(0, count + 1).join('.'));
    const name = prefixes.findLast((prefix) => Object.hasOwn(pages, prefix));
    if (!name) return [];
    const start = index + name.lastIndexOf('.') + 1;
    return { start, end: index + name.length, url: pages[name] as Address };
  });
  return { text, links: [], urls };
}
