// Views that several kinds of page share.
import type { Link } from '../../../model.js';
import type { Html } from '../markup.js';

export interface ObsoleteView {
  /** Such as "Obsolete since 2.0". */
  label: string;
  note: Html;
  replacement?: Link;
}

export interface Row {
  link: Link;
  summary: Html;
  /** The sub-path or package that it is imported from. */
  qualifier?: string;
  /** `obsolete`, or a stage such as `beta`. */
  warning?: string;
}
