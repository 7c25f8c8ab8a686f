import type { LispValue } from '../lisp/value.js';
import type { Bookmark } from '../store/bookmark.js';
import { readOrigin } from '../store/origin.js';

/** The text of a file, as its records know it. */
export interface SourceText {
  readonly text: string;
  /** The highest `#N=` in the file, and whether any record refers to another's label. */
  lastLabel: number;
  sharesLabels: boolean;
}

/** Where a bookmark was read from, which is what lets it be written back as it was. */
export interface Origin {
  readonly source: SourceText;
  /** The record's place among the file's records. */
  readonly index: number;
  readonly start: number;
  readonly end: number;
  readonly form: 'current' | 'nested' | 'version-0';
  /** The bookmark as it was read. */
  readonly bookmark: Bookmark;
  /** The labels that the record defines, and those of earlier records that it refers to. */
  readonly defines: ReadonlyMap<number, LispValue> | undefined;
  readonly borrows: ReadonlyMap<number, LispValue> | undefined;
}

export const originOf = (properties: Bookmark['properties']): Origin | undefined =>
  readOrigin(properties) as Origin | undefined;
