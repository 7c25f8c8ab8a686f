import { nameToEmoji } from 'gemoji';
import { type Edit, editor } from './edits.js';

const shortcode = /(?<![\w/]):([\w+-]+):(?![\w/])/g;

/** Turns GitHub's `:rocket:` into its picture. `prose` is a text with its code masked. */
export function emojiEdits(prose: string): Edit[] {
  return Array.from(prose.matchAll(shortcode)).flatMap(({ index, 0: whole, 1: name = '' }) =>
    Object.hasOwn(nameToEmoji, name)
      ? [{ start: index, end: index + whole.length, text: nameToEmoji[name] ?? '' }]
      : [],
  );
}

export const withEmoji = (text: string): string => editor(text, emojiEdits(text))();
