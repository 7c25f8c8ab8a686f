// Compares a claim with a text that stands for the value: console output, or a `toString()`.
import { type Likeness, sameIf } from './likeness.js';
import { numberHolds } from './scalars.js';

// biome-ignore lint/suspicious/noControlCharactersInRegex: colours start with an escape.
const COLOUR = /\x1b\[[\d;]*m/g;

/** The text as it reads in a terminal. */
export const squeezed = (text: string): string =>
  text.replace(COLOUR, '').replace(/\s+/g, ' ').trim();

/** Whether a coloured text reads as the plain one in a terminal. */
export const readsInColour = (plain: string, coloured: string): boolean =>
  coloured.search(COLOUR) >= 0 &&
  plain.search(COLOUR) < 0 &&
  squeezed(plain) === squeezed(coloured);

/** Without the spaces that the console puts inside brackets. */
const evened = (text: string): string => squeezed(text).replace(/([[{]) | ([\]}])/g, '$1$2');

const WORD = /(\d+(?:\.\d+)?|\p{L}+)/u;
const isNumber = (word: string): boolean => /^\d/.test(word);

/**
 * Text without quotes may be a description, so it is `different` only if it is the real text but
 * for its numbers, or for one word among several.
 */
export function compareUnquoted(claimed: string, actual: string): Likeness {
  const [ours, theirs] = [evened(claimed), evened(actual)];
  if (ours === theirs || ours === `${theirs}.`) return 'same';
  const [parts, real] = [ours.split(WORD), theirs.split(WORD)];
  if (parts.length !== real.length) return 'unsure';
  const changed = parts.flatMap((part, index) => {
    const other = real[index] as string;
    return part.toLowerCase() === other.toLowerCase()
      ? []
      : { part, other, isWord: index % 2 === 1 };
  });
  const isAlike = changed.every(
    (each) => each.isWord && isNumber(each.part) === isNumber(each.other),
  );
  if (changed.length === 0 || !isAlike) return 'unsure';
  if (changed.every(({ part }) => isNumber(part))) {
    return sameIf(
      changed.every(({ part, other }) => part.includes('.') && numberHolds(part, Number(other))),
    );
  }
  const wordCount = (parts.length - 1) / 2;
  return changed.length === 1 && wordCount >= 3 ? 'different' : 'unsure';
}

/** Libraries differ in which quotes, brackets and commas they write. */
const atomsOf = (text: string): string[] => text.match(/(?:(?!=>)[^\s,:'"`()[\]{}>])+/g) ?? [];

/** Compare `Some(3)` or `List [ 1 ]` with the way in which the value writes itself. */
export function compareNotation(claimed: string, own: string): Likeness | undefined {
  const [[head = '', ...atoms], [ownHead = '', ...real]] = [atomsOf(claimed), atomsOf(own)];
  if (head.split('.').at(-1) !== ownHead.split('.').at(-1)) return undefined;
  const holds = (atom: string, index: number): boolean =>
    atom === real[index] || (/^-?\d+\.\d+$/.test(atom) && numberHolds(atom, Number(real[index])));
  if (atoms.length === real.length && atoms.every(holds)) return 'same';
  const isReordered = own.includes('{') && `${atoms.toSorted()}` === `${real.toSorted()}`;
  const isIncomplete = /\[object |\.\.\.|…/.test(own + claimed) || atoms.length === 0;
  return isReordered || isIncomplete ? 'unsure' : 'different';
}
