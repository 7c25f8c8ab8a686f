import type { Node } from '@babel/types';
import type { FoundClaim } from '../claims/find-claim.js';
import type { Span } from './parse.js';
import type { Shape } from './shape.js';

/** Code that becomes a step, before its text is cut from the example. */
export interface Place extends Span {
  /** `inner` is inside a top-level statement. `stray` is a claim that no running code answers. */
  role: 'statement' | 'inner' | 'stray';
  node?: Node;
  syntaxError?: string;
  claim?: FoundClaim;
  /** Where the comments that belong to it end. */
  shownTo: number;
}

export interface Site extends Place {
  /** Of its step. */
  index: number;
  shape: Shape;
  /** The statement alone, without comments. */
  source: string;
  /** As typed since the site before, without its claim. */
  text: string;
  /** The same with its claim. */
  textWithClaim: string;
  lineOffset: number;
  column?: number;
  /** It holds a comment such as `// ...` in place of code. */
  elides: boolean;
  /** Such a comment stands above it. */
  followsElision: boolean;
}

/** A top-level statement. */
export interface Statement extends Site {
  inner: Site[];
}
