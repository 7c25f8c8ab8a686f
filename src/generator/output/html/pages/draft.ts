import type { Address, Place } from '../../../model.js';
import type { Listing } from './context.js';
import type { Body, ContentsLink } from './page.js';

/** A page before it is framed. */
export interface Draft {
  address: Address;
  title: string;
  description: string;
  body: Body;
  contents?: ContentsLink[];
  /** The group entry that the sidebar opens at. */
  listing?: Listing;
  /** Where its text comes from: a doc comment, or a file that the author wrote for the site. */
  source?: Place | 'content';
}

export const counted = (count: number, noun: string): string =>
  `${count.toLocaleString('en')} ${noun}${count === 1 ? '' : 's'}`;
