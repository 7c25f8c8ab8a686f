import type { Library } from '../../extract/library.js';
import type { Markdown, Member } from '../../model.js';
import type { Project } from '../../project/index.js';

export interface Side {
  project: Project;
  library: Library;
}

/** How the exports of two releases differ. Symbols are named by their ids. */
export interface Comparison {
  /** What is imported in the same way from both. One symbol may have become several. */
  counterparts: [before: string, after: string][];
  differences: Difference[];
}

export interface Difference extends Judgement {
  kind: 'added' | 'removed' | 'signature';
  before?: string;
  after?: string;
  member?: Pick<Member, 'name' | 'static'>;
}

export interface Judgement {
  breaking: boolean;
  note?: Markdown;
  /** The types are not known to differ in what they allow. */
  unsure?: boolean;
}
