import { foldCase } from '../fold-case.js';
import { printLisp } from '../lisp/print.js';
import { type LispValue, lispText } from '../lisp/value.js';
import { type Bookmark, getFilename } from '../store/bookmark.js';
import { unnumbered } from '../store/numbering.js';

/** The keys that say something about a bookmark, and not where it leads. */
const INCIDENTAL = /^(?:annotation|tags|visits|time|last-visited|created|last-modified|defaults)$/;

/** Texts that are equal when two bookmarks are alike. They compare only with those of the same call. */
export interface Identities {
  /** Where it leads. Empty for a bookmark that leads nowhere. */
  place(bookmark: Bookmark): string;
  /** Its name and every property. */
  record(bookmark: Bookmark): string;
}

export function createIdentities(): Identities {
  // Values stand in a key as numbers, so one that many records share is printed once.
  const byValue = new Map<LispValue, number>();
  const byText = new Map<string, number>();
  function numberOf(value: LispValue): number {
    const known = byValue.get(value);
    if (known !== undefined) return known;
    const text = printLisp(lispText(value) ?? value);
    const number = byText.get(text) ?? byText.size;
    byText.set(text, number);
    byValue.set(value, number);
    return number;
  }

  const spell = (bookmark: Bookmark, counts: (key: string) => boolean) =>
    Object.entries(bookmark.properties)
      .filter(([key]) => counts(key))
      .map(([key, value]) => `${numberOf(key)}=${numberOf(value)}`)
      .sort()
      .join(' ');

  return {
    place(bookmark) {
      const hasFile = getFilename(bookmark) !== undefined;
      return spell(bookmark, (key) => !INCIDENTAL.test(key) && !(hasFile && key === 'buffer-name'));
    },
    record: (bookmark) => `${spell(bookmark, () => true)}:${bookmark.name}`,
  };
}

/** Finds what was filed under the same record, or under the same bookmark with other notes. */
export interface TwinIndex<Entry> {
  add(bookmark: Bookmark, entry: Entry): void;
  identical(bookmark: Bookmark): Entry | undefined;
  /** The same place under the same name, else under that name with another number, as an earlier merge left it. */
  twin(bookmark: Bookmark): Entry | undefined;
}

export function twinIndex<Entry>(): TwinIndex<Entry> {
  const { place, record } = createIdentities();
  const entries = new Map<string, Entry>();
  const twinKeys = (bookmark: Bookmark) => {
    const [where, name] = [place(bookmark), foldCase(bookmark.name)];
    return [`named ${where}:${name}`, `numbered ${where}:${unnumbered(name)}`];
  };
  return {
    add(bookmark, entry) {
      for (const key of [record(bookmark), ...twinKeys(bookmark)]) {
        if (!entries.has(key)) entries.set(key, entry);
      }
    },
    identical: (bookmark) => entries.get(record(bookmark)),
    twin: (bookmark) =>
      twinKeys(bookmark)
        .map((key) => entries.get(key))
        .find(Boolean),
  };
}
