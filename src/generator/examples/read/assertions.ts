// Tells an assertion from other code, by the names that it is written with.
import type { Node } from '@babel/types';
import type { FoundClaim, Span } from './claims/index.js';
import { partsOfStatement } from './form.js';
import { moduleNamedBy, namesOf } from './names.js';
import { spanOf } from './parse.js';
import type { Origin } from './plan.js';
import { chainOf } from './walk.js';

/** What assertion modules export that claims nothing. */
const NO_CLAIM =
  /^(?:fail|unreachable|unimplemented|(?:describe|it|test|suite)$|before|after|vi$|jest$|should$|use$|config$|extend$|assertions$|hasAssertions$|\w*Type(?:Of)?$|AssertionError$|CallTracker$)/;

/** Gives the claim that an expression makes, if it is an assertion. */
export type AssertionFinder = (expression: Node) => FoundClaim | undefined;

/**
 * `declared` says of each name that earlier blocks declared whether it asserts, and gains those of
 * `statements`. `isOwn` tells the library's own `assert`, a call of which is no claim.
 */
export function assertionFinder(
  code: string,
  statements: Node[],
  declared: Map<string, boolean>,
  isOwn: (name: string) => boolean,
): AssertionFinder {
  const loadsAssertions = (node: Node | undefined): boolean =>
    namesOf(node).modules.some(({ specifier }) => isAssertionModule(specifier));
  for (const statement of statements) {
    const { node, value } = partsOfStatement(statement);
    // `const { expect } = chai` is as good as an import.
    const [root, ...links] = value ? chainOf(value) : [];
    const isAlias = links.every(({ type }) => type === 'MemberExpression');
    const passesOn = isAlias && root?.type === 'Identifier' && declared.get(root.name);
    const asserts = passesOn || loadsAssertions(node);
    for (const name of namesOf(node).declares) declared.set(name, asserts);
  }

  return (expression) => {
    const links = chainOf(expression);
    // `require('assert').equal(…)` names its module on the spot.
    const isRequired =
      links[1]?.type === 'CallExpression' &&
      moduleNamedBy(links[1]).some(({ specifier }) => isAssertionModule(specifier));
    const chain = isRequired ? [links[0] as Node, ...links.slice(2)] : links;
    const path = chain.flatMap(nameOf);
    const [root = ''] = path;
    const isConsole = path.join('.') === 'console.assert';
    const isBare = originOfBare(root) && (!isOwn(root) || (root === 'assert' && path.length > 1));
    const asserts = isConsole || isRequired || (declared.get(root) ?? isBare);
    const firstCall = chain.findIndex(({ type }) => type === 'CallExpression');
    const called = path.slice(0, firstCall);
    if (!asserts || firstCall < 0 || called.some((name) => NO_CLAIM.test(name))) return undefined;
    const isExpect = called.includes('expect') || firstCall < chain.length - 1;
    if (isExpect && firstCall === chain.length - 1) return undefined;
    const expected = expectation(chain, isExpect ? chain[firstCall] : undefined, path);
    const { start, end } = expected ?? spanOf(expression);
    const text = expected ? code.slice(start, end).replace(/^\s*\./, '') : 'true';

    return { kind: 'assertion', text, start, end, illustrative: false, remark: '' };
  };
}

function nameOf(link: Node): string[] {
  const name = 'property' in link ? link.property : link;
  return name.type === 'Identifier' ? [name.name] : [];
}

/** The code that says what is expected. A plain `assert(x)` has none. */
function expectation(chain: Node[], subject: Node | undefined, path: string[]): Span | undefined {
  const last = chain.at(-1) as Node;
  const args = last.type === 'CallExpression' ? last.arguments : [];
  const [name = ''] = path.slice(-1);
  const compares = /^toBe$|eq(?:l|uals?)?$/i.test(name) && !path.some((each) => /not/i.test(each));
  const value = args[subject ? 0 : 1];
  if (compares && value) return spanOf(value);
  if (subject) return { start: spanOf(subject).end, end: spanOf(last).end };
  return /^(?:assert|ok|strict)$/.test(name) ? undefined : spanOf(last);
}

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
  if (name === 'assert') return { specifier: 'node:assert', path: ['default'] };
  if (name === 'expect') return { specifier: 'vitest', path: [name] };
  return STD_NAME.test(name) ? { specifier: 'jsr:@std/assert', path: [name] } : undefined;
}

/** The same for the functions that hold tests. */
export function originOfTest(name: string): Origin | undefined {
  return /^(?:describe|it|test)$/.test(name) ? { specifier: 'vitest', path: [name] } : undefined;
}

const STD_NAME =
  /^assert(?:(?:Not)?(?:(?:Strict)?Equals|Match|InstanceOf)|AlmostEquals|False|Exists|Throws|Rejects|(?:String|Array)Includes|ObjectMatch|(?:Greater|Less)(?:OrEqual)?|IsError)$/;
