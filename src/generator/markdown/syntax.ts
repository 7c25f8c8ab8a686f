// Writing Markdown.
import type { Markdown } from '../model.js';

export const escapeText = (text: string): Markdown =>
  text.replace(/[\\`*[\]<&|~]|(?<![a-z\d])_|_(?![a-z\d])/gi, '\\$&');

const longestTicks = (text: string): number =>
  (text.match(/`+/g) ?? []).reduce((longest, run) => Math.max(longest, run.length), 0);

export function codeSpan(code: string): Markdown {
  const ticks = '`'.repeat(longestTicks(code) + 1);
  const padding = ticks.length > 1 ? ' ' : '';
  return ticks + padding + code.replace(/\s*\n\s*/g, ' ') + padding + ticks;
}

export function codeFence(language: string, code: string): Markdown {
  const ticks = '`'.repeat(Math.max(3, longestTicks(code) + 1));
  return `${ticks}${language}\n${code}\n${ticks}`;
}

/** A URL as it can stand between a link's parentheses or an attribute's quotes. */
export const escapeUrl = (url: string): string =>
  url.replace(/[ \t\n"'()<>\\|]/g, (c) => `%${c.charCodeAt(0).toString(16).padStart(2, '0')}`);

/** What follows a link's text, from the closing bracket on. */
export function linkEnd(url: string, title?: string): Markdown {
  return `](${escapeUrl(url)}${title ? ` "${title.replace(/["\\|]/g, '\\$&')}"` : ''})`;
}

export const link = (label: Markdown, url: string): Markdown => `[${label}${linkEnd(url)}`;

/** `lines`, indented so as to stay in the list item or quotation that is open at `offset`. */
export function continueAt(text: string, offset: number, lines: string): string {
  const before = text.slice(text.lastIndexOf('\n', offset - 1) + 1, offset);
  const marks = /^(?:[ \t>]|(?:[-+*]|\d+[.)])(?=[ \t]))*/.exec(before)?.[0] ?? '';
  return lines.replaceAll('\n', `\n${marks.replace(/[^>\t]/g, ' ')}`);
}
