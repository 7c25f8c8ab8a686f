// Turns the prose of a doc comment into Markdown.
import type { Address, Markdown } from '../../model.js';

/** The page that a name in a comment means, here or on another site, if there is one. */
export type FindAddress = (name: string) => Address | undefined;

/** Matches code, in which no tag is read, in its first two groups; then `pattern`. */
export const outsideCode = (pattern: RegExp): RegExp =>
  new RegExp(
    `${/^[ \t]*(`{3,}|~{3,})[\s\S]*?^[ \t]*\1|(`+)[^`]+\2/.source}|${pattern.source}`,
    'gm',
  );

const codeOrLink = outsideCode(
  /(?:\[([^\][\n]+)\])?\{@(link|linkcode|linkplain|tutorial|code|label)\s+([^{}]+)\}/,
);

const isUrl = (text: string): boolean => /^(https?:\/\/|mailto:)/.test(text);
const asCode = (text: string): Markdown => (text.includes('`') ? text : `\`${text}\``);

/** Replaces each `{@link}` outside code by a Markdown link, or by code if it leads nowhere. */
export function resolveLinks(text: string, find: FindAddress): Markdown {
  if (!text.includes('{@')) return text;
  return text.replace(codeOrLink, (whole, _fence, ticks, before, tag, body: string | undefined) => {
    // A link that fills a code span was meant as a link.
    const inner = ticks && /^`(\{@link [^{}]+\})`$/.exec(whole)?.[1];
    if (inner) return resolveLinks(inner, find);
    if (body === undefined) return whole;
    if (tag === 'code' || tag === 'label') return tag === 'code' ? asCode(body.trim()) : '';
    const [, target = '', after] = /^([^\s|]*)[\s|]*([\s\S]*)$/.exec(body.trim()) ?? [];
    const label: string | undefined = before ?? (after?.replace(/\s+/g, ' ') || undefined);
    if (isUrl(target)) return `[${label ?? target}](<${target}>)`;
    // TypeDoc's `!Global` and `package!Name` say where to look, which is not for readers.
    const plain = label ?? target.replace(/^[\w@/.:-]*!(?=.)/, '');
    const shown = tag === 'linkcode' || (!label && tag === 'link') ? asCode(plain) : plain;
    const address = find(target);
    if (!address) return shown;
    return `[${shown}](${isUrl(address) ? `<${address}>` : address})`;
  });
}

/** One `@see` tag. A bare name, or a list of them, is a link to each. */
export function resolveSee(text: string, find: FindAddress): Markdown[] {
  const names = text.replace(/[.,]$/, '').split(/\s*,\s*/);
  if (!names.every((name) => /^[\w$.#]+(\(\))?$/.test(name))) return [resolveLinks(text, find)];
  return names.map((name) => resolveLinks(`{@link ${name}}`, find));
}

const abbreviation = /(^|[\s(])(e\.g|i\.e|a\.k\.a|vs|cf|approx|incl|resp|viz|Mr|Mrs|Dr|St)\.$/i;
const spanOrStop = /(`+)[^`]+\1|\[[^\][]*\]\([^()]*\)|\([^()]*\)|[.!?](\*{1,2}|_)?(?=\s|$|<br)|。/g;

/** The first paragraph, with the list or code that it leads into. */
export function firstParagraph(markdown: Markdown): Markdown {
  const [first = ''] = markdown.split(/\n\s*\n/);
  return first.endsWith(':') || /```|~~~|^#/.test(first) ? markdown : first;
}

/** The first sentence of the first paragraph, on one line. */
export function firstSentence(markdown: Markdown): Markdown {
  const paragraphs = markdown.split(/\n\s*\n|\n(?=\s*(?:[-*+] |\d+\. |```|~~~|#+ |>|\|))/);
  const start = paragraphs.find((paragraph) => !/^\s*(#+ .*|!\[.*)?$/.test(paragraph)) ?? '';
  if (/^\s*(```|~~~|\|)/.test(start)) return '';
  const text = start
    .replace(/^\s*([-*+>]) /, '')
    .replace(/\s+/g, ' ')
    .trim();
  for (const match of text.matchAll(spanOrStop)) {
    if (!/^[.!?。]/.test(match[0])) continue;
    const sentence = text.slice(0, match.index + match[0].length);
    const goesOn = /(etc|\.\.)\.$/.test(sentence) && /^ \p{Ll}/u.test(text.slice(sentence.length));
    if (!goesOn && !abbreviation.test(sentence)) return sentence;
  }
  return text.replace(/:$/, '.');
}
