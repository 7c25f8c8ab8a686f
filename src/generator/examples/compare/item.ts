// Compares one claimed result with one real one.
import { type Item, isCollection, type Pattern, partsOf, wholePattern } from '../read/index.js';
import type { Likeness, Setting } from './likeness.js';
import { compareWithTexts, match } from './match.js';
import { printArguments, printValue } from './print.js';
import { compareUnquoted, squeezed } from './texts.js';
import { compareMarkup, isElement } from './web-values.js';

/** `[...]` and `{ ... }` show nothing that could be compared. */
function showsNothing(pattern: Pattern): boolean {
  const parts = partsOf(pattern);
  return (
    parts.length <= 2 &&
    (parts.at(-1)?.kind === 'gap' ||
      (pattern.kind === 'record' && pattern.shortened && parts.length === 1))
  );
}

export function compareItem(item: Item, actual: unknown, setting: Setting): Likeness {
  if (isElement(actual) && item.text.startsWith('<')) return compareMarkup(item.text, actual);
  const pattern = wholePattern(item);
  const written = pattern ? (setting.text ?? '').slice(pattern.start, pattern.end) : item.text;
  if (pattern) {
    const likeness = match(pattern, actual, setting);
    if (likeness === 'same') return showsNothing(pattern) ? 'unsure' : likeness;
    const asText =
      typeof actual === 'string' ? compareWithString(pattern, written, actual) : undefined;
    if (asText) return asText;
    // "1,000" is no list.
    const isBracketless = pattern.kind === 'list' && pattern.brackets === '';
    if (likeness === 'different')
      return isBracketless && !Array.isArray(actual) ? 'unsure' : likeness;
  }
  // What is no value to us may be what the console printed, or a string with quotes inside it.
  const spellings = [
    printValue(actual),
    ...(typeof actual === 'string' ? [`'${actual}'`, `"${actual}"`] : []),
  ];
  if (spellings.some((each) => squeezed(each) === squeezed(written))) return 'same';
  const asText = (text: string): Likeness =>
    typeof actual === 'string' ? compareUnquoted(text, actual) : compareWithTexts(text, actual);
  const likeness = asText(written) === 'same' ? 'same' : asText(item.text);
  if (likeness !== 'unsure' || pattern || !item.pattern) return likeness;
  // In "3 items" the words may or may not change what the value means.
  const hasWords = /^ +\p{L}/u.test(item.text.slice(item.pattern.end - item.start));
  return hasWords && match(item.pattern, actual, setting) === 'same' ? 'same' : 'unsure';
}

/** A string may be claimed without its quotes. */
function compareWithString(
  pattern: Pattern,
  written: string,
  actual: string,
): Likeness | undefined {
  if (pattern.kind === 'string' || pattern.kind === 'code') return undefined;
  // JSON text is spaced at will.
  const tight = (text: string): string => text.replace(/\s/g, '');
  if (tight(written) !== tight(actual)) return undefined;
  // `3` for '3' may as well be a mistake.
  return isCollection(pattern) || pattern.kind === 'date' ? 'same' : 'unsure';
}

/** Compare with one call of the console, where a value is seen only as text. */
export function compareCall(item: Item, args: unknown[], setting: Setting): Likeness {
  const printed = printArguments(args);
  const pattern = wholePattern(item);
  const unquoted = item.text.replace(/(['"])(.*?)\1/g, '$2');
  const asText = compareUnquoted(item.text, printed);
  if (asText === 'same' || (args.length > 1 && squeezed(unquoted) === squeezed(printed)))
    return 'same';
  if (pattern && compareItem(item, printed, setting) === 'same') return 'same';
  const written = pattern && setting.text?.slice(pattern.start, pattern.end);
  if (written === printed) return 'same';
  if (args.length === 1) {
    const likeness = compareItem(item, args[0], setting);
    return likeness === 'unsure' ? asText : likeness;
  }
  const [whole, last] = [compareItem(item, args, setting), compareItem(item, args.at(-1), setting)];
  if (whole === 'same' || last === 'same') return 'same';
  if (pattern?.kind === 'list' && pattern.brackets === '') return whole;
  const isLabelled =
    args.length === 2 && typeof args[0] === 'string' && typeof args[1] !== 'string';
  if (pattern?.kind === 'string') return compareUnquoted(pattern.value, printed);
  return pattern && isLabelled ? last : asText;
}
