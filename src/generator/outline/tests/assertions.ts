// What an assertion says, as a claim would say it: this code gives that value, or throws.
import type { Node } from '@babel/types';
import { chainOf, isFunction, unwrap } from '../../examples/read/index.js';

export interface Assertion {
  subject: Node;
  /** The value, as code or as text, or else what `throws` is followed by. */
  expected: Node | string;
  throws?: boolean;
  /** It is about what the subject settles to. */
  awaits?: boolean;
  /** It is about the subject's length. */
  isOfLength?: boolean;
}

const EQUALS =
  /^(?:toBe|(?:to|assert)?(?:deep)?(?:strict)?(?:equals?|eql?)|assert(?!not)\w+Equals?|is|same)$/i;
/** What a test asserts through: `assert`, or its own `t`, which a test inside another calls `st`. */
const ASSERTER = /^(?:\w{0,2}t|_*assert\w*)$/i;
const THROWS = /^(?:to|assert)?(?:throws?|rejects)(?:Error|Async)?$/i;
/** Matchers that name their value. "Truthy" holds as a claim only of `true`, which the run decides. */
const CONSTANTS: [RegExp, string][] = [
  [/^(?:(?:toBe|is)?(?:true|truthy)|ok|assert)$/i, 'true'],
  [/^(?:(?:toBe|is|assert)?(?:false|falsy)|notOk)$/i, 'false'],
  [/^(?:toBe|is)?null$/i, 'null'],
  [/^(?:toBe|is)?undefined$/i, 'undefined'],
  [/^(?:toBe|is)?NaN$/i, 'NaN'],
];

export function nameOf(link: Node | undefined): string {
  const name = link && 'property' in link ? link.property : link;
  return name?.type === 'Identifier' ? name.name : '';
}

export const argumentsOf = (link: Node | undefined): Node[] =>
  link?.type === 'CallExpression' ? link.arguments : [];

/** Nothing for a statement that is no assertion, or whose matcher states no whole value. */
export function readAssertion(statement: Node): Assertion | undefined {
  if (statement.type !== 'ExpressionStatement') return undefined;
  const links = chainOf(statement.expression);
  const path = links.map(nameOf);
  const names = path.filter(Boolean);
  const [matcher = '', args] = [names.at(-1), argumentsOf(links.at(-1))];
  if (names.includes('not')) return undefined;

  // `expect(subject).…` and `subject.should.…` name the subject first.
  const should = path.indexOf('should');
  const named =
    path[0] === 'expect'
      ? argumentsOf(links.find((link) => 'callee' in link))[0]
      : links[should - 1];
  if (named) return claimOf(matcher, named, args[0], names);
  const isPlainCall = links.findIndex((link) => 'callee' in link) === links.length - 1;
  const [subject, expected] = args;
  if (!isPlainCall || !subject || !(names.length === 1 || ASSERTER.test(path[0] ?? '')))
    return undefined;
  if (
    subject.type === 'BinaryExpression' &&
    subject.operator === '===' &&
    /^(?:assert|ok|true)$/.test(matcher)
  ) {
    return { subject: subject.left, expected: subject.right };
  }
  // Some authors put what they expect first.
  const isSwapped = expected && EQUALS.test(matcher) && /Literal$/.test(subject.type);
  return isSwapped
    ? claimOf(matcher, expected, subject, names)
    : claimOf(matcher, subject, expected, names);
}

function claimOf(
  matcher: string,
  subject: Node,
  given: Node | undefined,
  names: string[],
): Assertion | undefined {
  const awaits = names.some((name) => /^(?:resolves|eventually)$|rejects$|Async$/i.test(name));
  if (THROWS.test(matcher)) {
    const body =
      isFunction(subject) && 'body' in subject ? onlyExpression(subject.body as Node) : subject;
    const error = given?.type === 'Identifier' && /^[A-Z]/.test(given.name) ? given.name : '';
    return body && (body !== subject || awaits)
      ? { subject: body, expected: error, throws: true, awaits }
      : undefined;
  }
  if (given && EQUALS.test(matcher)) return { subject, expected: unwrap(given), awaits };
  if (given && /^(?:toHaveLength|lengthOf)$/.test(matcher))
    return { subject, expected: given, awaits, isOfLength: true };
  if (matcher === 'toMatchInlineSnapshot' && given?.type === 'TemplateLiteral') {
    return { subject, expected: given.quasis[0]?.value.cooked?.trim() ?? '', awaits };
  }
  const expected = CONSTANTS.find(([pattern]) => pattern.test(matcher))?.[1];
  return expected ? { subject, expected, awaits } : undefined;
}

export function onlyExpression(body: Node): Node | undefined {
  if (body.type !== 'BlockStatement') return body;
  const [only, other] = body.body;
  if (other) return undefined;
  return only?.type === 'ReturnStatement'
    ? (only.argument ?? undefined)
    : only?.type === 'ExpressionStatement'
      ? only.expression
      : undefined;
}
