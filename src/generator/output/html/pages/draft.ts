import type { Address } from '../../../model.js';
import type { Body, ContentsLink } from './page.js';

/** A page before it is framed. */
export interface Draft {
  address: Address;
  title: string;
  description: string;
  body: Body;
  contents?: ContentsLink[];
}
