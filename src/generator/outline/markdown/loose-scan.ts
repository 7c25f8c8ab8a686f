// Finds code and links without a parser, for the thousands of short texts in doc comments.
import { blank, type Edit, type Range } from './edits.js';
import { escapeUrl } from './syntax.js';

/** A link or an image in a text. */
export interface LinkSite {
  url: string;
  image: boolean;
  /** Where its destination is written. */
  offset: number;
  /** The edits that point it at `url`, or leave only its text if there is none. */
  retarget(url: string | undefined): Edit[];
}

const fenced =
  /^[ \t>]*(?:(?:[-+*]|\d+[.)]) +)?(`{3,}(?=[^`\n]*$)|~{3,})[\s\S]*?(?:\n[ \t>]*\1[`~]*[ \t]*$|(?![\s\S]))/gm;
const listItem = /^[ \t]*(?:[-+*]|\d+[.)]) /m;
const spanOrEscape = /\\[\\`]|(?<!`)(`+)(?!`)(?:[^\n]|\n(?!\n))+?(?<!`)\1(?!`)/g;

/** `text` with spaces in place of its code. */
export function maskCode(text: string): string {
  let inList = false;
  return text
    .replace(fenced, blank)
    .split('\n\n')
    .map((block) => {
      // Indentation makes code, except where it continues a list.
      if (!inList && !/^ {0,3}\S/m.test(block)) return blank(block);
      inList = listItem.test(block) || (inList && !/^\S/m.test(block));
      return block.replace(spanOrEscape, (whole, ticks) => (ticks ? blank(whole) : whole));
    })
    .join('\n\n');
}

/** Text in which brackets are escaped, or balanced up to `depth` deep. */
const label = (depth: number): string =>
  String.raw`(?:\\.|[^[\]\\]${depth > 0 ? String.raw`|\[${label(depth - 1)}\]` : ''})*`;
const destination = /\(\s*(<[^<>\n]*>|(?:[^\s()]|\([^\s()]*\))+)(?:\s+"(?:\\.|[^"\\\n])*")?\s*\)/;
const inlineLink = new RegExp(String.raw`(?<!\\)(!?)\[(${label(4)})\]${destination.source}`, 'dg');
const definition = /^ {0,3}\[(?!\^)[^[\]\n]+\]:[ \t]*(\S+)(?:[ \t]+"[^"\n]*")?[ \t]*$/dgm;
const attribute =
  /<(a|img|source|video)(?:\s[^<>]*?)?\s((?:href|src|srcset)\s*=\s*(?:"([^"]*)"|'([^']*)'|([^\s"'<>]+)))/dgi;

function rangeOf(match: RegExpExecArray, group: number): Range {
  const [start, end] = match.indices?.[group] ?? [0, 0];
  return { start, end };
}

/** The `href` and `src` attributes in HTML that starts at `base`. */
export function attributeLinks(html: string, base = 0): LinkSite[] {
  return Array.from(html.matchAll(attribute), (match) => {
    const [, element = '', whole = '', double, single, bare] = match;
    const start = base + rangeOf(match, 2).start;
    const name = whole.slice(0, whole.indexOf('='));
    return {
      url: double ?? single ?? bare ?? '',
      image: element.toLowerCase() !== 'a',
      offset: start,
      retarget: (url) => [
        { start, end: start + whole.length, text: url ? `${name}="${escapeUrl(url)}"` : '' },
      ],
    };
  });
}

/** Every link, image, link definition and HTML link outside code. */
export function looseLinks(text: string): LinkSite[] {
  if (!/\]\(|\]:|href|src/i.test(text)) return [];
  const masked = maskCode(text);
  const site = (match: RegExpExecArray, urlGroup: number, shown: Range): LinkSite => ({
    url: (match[urlGroup] ?? '').replace(/^<(.*)>$/, '$1'),
    image: match[0].startsWith('!'),
    offset: match.index,
    retarget: (url) =>
      url
        ? [{ ...rangeOf(match, urlGroup), text: escapeUrl(url) }]
        : [
            { start: match.index, end: shown.start, text: '' },
            { start: shown.end, end: rangeOf(match, 0).end, text: '' },
          ],
  });
  const inline = (part: string): LinkSite[] =>
    Array.from(part.matchAll(inlineLink), (match) => site(match, 3, rangeOf(match, 2)));
  // An image may be the text of a link; with the brackets that open such links gone, it is found.
  const linkedImages = masked.includes('[![')
    ? inline(masked.replaceAll('[![', ' ![')).filter(({ offset }) => masked[offset - 1] === '[')
    : [];
  return [
    ...inline(masked),
    ...linkedImages,
    ...Array.from(masked.matchAll(definition), (match) =>
      site(match, 1, { start: match.index, end: match.index }),
    ),
    ...attributeLinks(masked),
  ];
}
