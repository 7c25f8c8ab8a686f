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
