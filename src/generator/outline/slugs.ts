import { isReservedName } from '../project/paths.js';

/** Lower-case words joined by hyphens: safe in a path and as an anchor. */
export function slugOf(text: string, otherwise: string): string {
  const words = text
    .normalize()
    .toLowerCase()
    .match(/[\p{L}\p{N}\p{M}_]+/gu);
  return words?.join('-').slice(0, 80) ?? otherwise;
}

/** A slug that can name a file or folder on any system. */
export function pathSlugOf(text: string, otherwise: string): string {
  const slug = slugOf(text, otherwise);
  return isReservedName(slug) ? `${slug}-${otherwise}` : slug;
}

/** What is the same in `createStore`, `create-store` and `Create store`. */
export const lettersOf = (text: string): string =>
  text.toLowerCase().replace(/[^\p{L}\p{N}]/gu, '');

/** `chunk` for `lists.chunk`. */
export const lastName = (name: string): string => name.slice(name.lastIndexOf('.') + 1);

/** Gives each name as asked for the first time, and numbered from then on. */
export function uniqueNames(reserved: Iterable<string> = []): (name: string) => string {
  const uses = new Map(Array.from(reserved, (name) => [name, 1]));
  return (name) => {
    let unique = name;
    while (uses.has(unique)) {
      const count = (uses.get(name) ?? 1) + 1;
      uses.set(name, count);
      unique = `${name}-${count}`;
    }
    uses.set(unique, 1);
    return unique;
  };
}

/** A file's or folder's name as a title: `02-getting_started` is "Getting started". */
export function titleOf(name: string): string {
  if (name.includes('/')) return name.split('/').map(titleOf).join(': ');
  const words =
    name
      .replace(/^\d+[-_. ]+(?=\D)/, '')
      .replace(/[-_]+/g, ' ')
      .trim() || name;
  // A short word with no vowel is an abbreviation, such as `fp`; a long one in capitals is not.
  if (/^(?:[^aeiouy]{2,4}|api|cli|faq|json|url)$/.test(words)) return words.toUpperCase();
  const rest = words === words.toUpperCase() && words.length > 4 ? words.toLowerCase() : words;
  return words.charAt(0).toUpperCase() + rest.slice(1);
}

/** By `order`, those without one last, and then by name, with 2 before 10. */
export function byOrder(
  a: { order?: number; name: string },
  b: { order?: number; name: string },
): number {
  const last = Number.MAX_SAFE_INTEGER;
  return (a.order ?? last) - (b.order ?? last) || compareNames(a.name, b.name);
}

/** Alphabetical whatever the case and the machine's locale, with 2 before 10. */
export function compareNames(a: string, b: string): number {
  const key = (name: string): string =>
    `${name.toLowerCase().replace(/\d+/g, (digits) => digits.padStart(12, '0'))}\0${name}`;
  if (a === b) return 0;
  return key(a) < key(b) ? -1 : 1;
}
