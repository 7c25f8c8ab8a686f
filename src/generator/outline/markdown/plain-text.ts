import type { Markdown } from '../../model.js';

const codeOrEscape = /\\([!-/:-@[-`{-~])|(?<!`)(`+)(?!`)(.+?)(?<!`)\2(?!`)/g;
const link = /!?\[((?:[^[\]]|\[[^[\]]*\])*)\]\((?:[^()]|\([^()]*\))*\)/g;
const autolink = /<((?:https?|mailto):[^\s<>]*)>/g;
// Only real elements, so that the `<T>` of `Array<T>` stays.
const tag =
  /<\/?(?:a|abbr|b|br|code|del|dfn|em|i|img|kbd|mark|p|samp|small|span|strong|sub|sup|tt|var)(?:\s[^<>]*)?\/?>/g;
const starred = /(\*{1,3}|~~)(?=[^\s*~])([^*~]*[^\s*~])\1/g;
const underlined = /(?<![\p{L}\p{N}_])(_{1,3})(?=[^\s_])([^_]*[^\s_])\1(?![\p{L}\p{N}_])/gu;
const entity = /&(?:#(\d{1,6})|#x([\da-f]{1,5})|(\w+));/gi;
const entities = new Map(
  Object.entries({ amp: '&', lt: '<', gt: '>', quot: '"', apos: "'", nbsp: ' ', mdash: '—' }),
);

/** A line or two of Markdown as it reads, on one line. Cheap enough to run on every summary. */
export function plainText(markdown: Markdown): string {
  // Code and escaped characters are set aside, so that nothing in them is taken for markup.
  const literals: string[] = [];
  const setAside = (text: string): string => `\0${literals.push(text) - 1}\0`;
  return markdown
    .replace(/[\s\0]+/g, ' ')
    .replace(codeOrEscape, (_, escaped, _ticks, code) => setAside(escaped ?? code.trim()))
    .replace(autolink, (_, url) => setAside(url))
    .replace(link, '$1')
    .replace(link, '$1')
    .replace(tag, '')
    .replace(starred, '$2')
    .replace(starred, '$2')
    .replace(underlined, '$2')
    .replace(entity, (whole, decimal, hex, name) => {
      if (name) return entities.get(name) ?? whole;
      return String.fromCodePoint(Number(decimal ?? `0x${hex}`) || 0xfffd);
    })
    .replace(/\0(\d+)\0/g, (_, index) => literals[index] ?? '')
    .trim();
}
