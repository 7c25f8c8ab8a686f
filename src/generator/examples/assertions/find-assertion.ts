// Tells an assertion from other code, by the names that it is written with.
import type { Node } from '@babel/types';
import type { FoundClaim } from '../claims/find-claim.js';
import { namesOf } from '../syntax/names.js';
import { type Span, spanOf } from '../syntax/parse.js';
import { chainOf } from '../syntax/walk.js';
import { isAssertionModule, originOfBare } from './modules.js';

/** What assertion modules export that claims nothing. */
const NO_CLAIM =
  /^(?:fail|unreachable|unimplemented|(?:describe|it|test|suite)$|before|after|vi$|jest$|should$|use$|config$|extend$|assertions$|hasAssertions$|\w*Type(?:Of)?$|AssertionError$|CallTracker$)/;

/** Gives the claim that an expression makes, if it is an assertion. */
export type AssertionFinder = (expression: Node) => FoundClaim | undefined;

export function assertionFinder(code: string, statements: Node[]): AssertionFinder {
  const declared = new Map<string, boolean>();
  for (const statement of statements) {
    const { modules, declared: names, used } = namesOf(statement);
    // `const { expect } = chai` is as good as an import.
    const passesOn = used.size === 1 && declared.get([...used.keys()].join()) && isAlias(statement);
    for (const name of names) declared.set(name, passesOn || modules.some(isAssertionModule));
  }
  return (expression) => {
    const links = chainOf(expression);
    // `require('assert').equal(…)` names its module on the spot.
    const isRequired = namesOf(links[1] ?? expression).modules.some(isAssertionModule);
    const chain = isRequired ? [links[0] as Node, ...links.slice(2)] : links;
    const path = chain.flatMap(nameOf);
    const [root = ''] = path;
    const isConsole = path.join('.') === 'console.assert';
    const asserts =
      isConsole || isRequired || (declared.get(root) ?? originOfBare(root) !== undefined);
    const firstCall = chain.findIndex(({ type }) => type === 'CallExpression');
    const called = path.slice(0, firstCall);
    if (!asserts || firstCall < 0 || called.some((name) => NO_CLAIM.test(name))) return undefined;
    const isExpect = called.includes('expect') || firstCall < chain.length - 1;
    if (isExpect && firstCall === chain.length - 1) return undefined;
    const expected = expectation(chain, isExpect ? chain[firstCall] : undefined, path);
    const { start, end } = expected ?? spanOf(expression);
    const text = expected ? code.slice(start, end).replace(/^\s*\./, '') : 'true';
    const bareName = declared.has(root) ? undefined : root;
    return { kind: 'assertion', text, start, end, illustrative: false, remark: '', bareName };
  };
}

function isAlias(statement: Node): boolean {
  const init = statement.type === 'VariableDeclaration' && statement.declarations[0]?.init;
  return Boolean(init && /^(?:Identifier|MemberExpression)$/.test(init.type));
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
