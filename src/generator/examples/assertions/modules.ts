import type { Origin } from '../run/library.js';

/** The ways in which assertions are written. */
export type Family = 'node' | 'node-strict' | 'std' | 'expect' | 'chai';

const FAMILIES: [RegExp, Family][] = [
  [/^(?:node:)?assert$/, 'node'],
  [/^(?:node:)?assert\/strict$/, 'node-strict'],
  [/^(?:jsr:)?@std\/assert(?:@[^/]+)?(?:\/[\w-]+)?$/, 'std'],
  [/^https:\/\/deno\.land\/std[^/]*\/(?:assert\/|testing\/asserts)/, 'std'],
  [/^(?:vitest|@jest\/globals|expect|bun:test|(?:jsr:)?@std\/expect(?:@[^/]+)?)$/, 'expect'],
  [/^(?:npm:)?chai$/, 'chai'],
];

export function familyOf(specifier: string): Family | undefined {
  return FAMILIES.find(([pattern]) => pattern.test(specifier))?.[1];
}

/** Such a module is supplied to examples whether or not it is installed, so no bundle needs it. */
export function isAssertionModule(specifier: string): boolean {
  return familyOf(specifier) !== undefined;
}

/** Where a name comes from that an example asserts with and does not import. */
export function originOfBare(name: string): Origin | undefined {
  if (name === 'assert') return { specifier: 'node:assert', exported: 'default' };
  if (name === 'expect') return { specifier: 'vitest', exported: name };
  return STD_NAME.test(name) ? { specifier: 'jsr:@std/assert', exported: name } : undefined;
}

/** The same for the functions that hold tests. */
export function originOfTest(name: string): Origin | undefined {
  return /^(?:describe|it|test)$/.test(name) ? { specifier: 'vitest', exported: name } : undefined;
}

const STD_NAME =
  /^assert(?:(?:Not)?(?:(?:Strict)?Equals|Match|InstanceOf)|AlmostEquals|False|Exists|Throws|Rejects|(?:String|Array)Includes|ObjectMatch|(?:Greater|Less)(?:OrEqual)?|IsError)$/;
