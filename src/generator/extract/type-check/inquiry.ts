// What is at hand while one of the compiler's errors is looked into, and what may come of it.
import type { Node } from 'typescript/ast';
import type { Diagnostic } from 'typescript/proto';
import type { Checker, Program } from 'typescript/sync';
import type { Misuse } from './modules.js';
import type { Ownership } from './ownership.js';

export interface Inquiry {
  program: Program;
  checker: Checker;
  own: Ownership;
  /** The error, and then each of the reasons below it. */
  chain: Diagnostic[];
}

export interface Found {
  misuse: Misuse;
  /** What is at fault, whole. */
  subject: Node;
  /** The expression that leads to the library. */
  start?: Node;
  isWritten?: boolean;
}
