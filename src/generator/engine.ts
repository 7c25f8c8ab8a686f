import { setFlagsFromString } from 'node:v8';

/** Fifteen times Node 20's own. Later engines wait longer by themselves, and lack the flag. */
export const OPTIMIZER_FLAG = process.versions.v8.startsWith('11.')
  ? '--interrupt-budget=1000000'
  : undefined;

/**
 * Node 20 optimizes code that a build then hardly runs again, which takes a quarter of all the work
 * and a seventh of the time. Only a flag makes it wait, so call this only in a process of our own.
 */
export function delayOptimizer(): void {
  if (OPTIMIZER_FLAG) setFlagsFromString(OPTIMIZER_FLAG);
}
