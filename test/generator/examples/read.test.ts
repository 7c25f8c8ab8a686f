import * as fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import {
  Exports,
  holdsMarkedClaim,
  readPattern,
  readPlan,
} from '../../../src/generator/examples/read/index.js';

const exports = new Exports({ packageName: 'demo', entries: [] });
const statementsOf = (code) =>
  readPlan({ entry: 'demo', blocks: [{ code, role: 'example', mode: 'eval' }] }, exports).blocks[0]
    .statements;
const splitExample = (code) => statementsOf(code).filter(({ role }) => role === 'top');
const sources = (code) => splitExample(code).map(({ source }) => source);
const claims = (code) =>
  splitExample(code).map(({ claim }) => (claim?.isProse ? undefined : claim?.text));

describe('statements', () => {
  test('a line that starts with a bracket is a statement of its own', () => {
    expect(sources('f(1)\n[1, 2].map(f)\n(f)(2)\n`a`\n/a/.test(b)')).toHaveLength(5);
  });

  test('a bracket at the start of a line inside a statement is not', () => {
    expect(sources('f(\n[1],\n[2])\ng(`\n(a)`)')).toEqual(['f(\n[1],\n[2])', 'g(`\n(a)`)']);
  });

  test('the source has no comments, and the text has all but the claim', () => {
    const [first, second] = splitExample(
      '// Add.\nf(1, /* one */ 2) // => 3\n\n// Again.\nf() // no',
    );
    expect(first).toMatchObject({
      source: 'f(1, 2)',
      text: '// Add.\nf(1, /* one */ 2)',
      lineOffset: 1,
    });
    expect(second).toMatchObject({
      source: 'f()',
      textWithClaim: '\n// Again.\nf() // no',
      lineOffset: 4,
    });
  });

  test('a line that does not parse costs only itself, and keeps its claim', () => {
    const statements = splitExample('f(1)\ng(..., 2) // => x\nif (a) {\n  h()\n}');
    expect(statements.map(({ kind }) => kind)).toEqual(['expression', 'unparsed', 'other']);
    expect(statements[1]).toMatchObject({ source: 'g(..., 2)', claim: { text: 'x' } });
  });

  test('a leading string is a value', () => {
    expect(sources("'abc'\nf()")).toEqual(["'abc'", 'f()']);
  });
});

describe('claims', () => {
  test.each([
    '// => [1]',
    '//=> [1]',
    '// → [1]',
    '// -> [1];',
    '// Returns: [1]',
    '// returns [1].',
    '// result will be: [1]',
    '// Output: [1]',
    '// [1]',
    '/* => [1] */',
    '\n// => [1]',
    '\n\n// => [1]',
    '// a remark\n// => [1]',
    '\n// Returns:\n// [1]',
    '// => [1] (a remark)',
    '// => [1], since it is one',
    '//= [1]',
    '//~> [1]',
    '// should be [1]',
    '// should return [1]',
  ])('%j states a value', (comment) => {
    const code = `f() ${comment}`;
    const [{ claim }] = splitExample(code);
    expect(claim.text).toBe('[1]');
    expect(code.slice(claim.start, claim.end)).toBe('[1]');
  });

  test.each([
    '// the first one',
    '// 10 items',
    '// Returns a list',
    '// f(2)',
    '\n\n// [1]',
    '// 1. Next',
  ])('%j is only a comment', (comment) => expect(claims(`f() ${comment}`)).toEqual([undefined]));

  test('a claim spans lines, and a caption below it goes with the next statement', () => {
    const [first, second] = splitExample('f()\n// [\n//   1,\n// ]\n// Next:\ng()');
    expect(first.claim.text).toBe('[\n  1,\n]');
    expect(second.text).toBe('// Next:\ng()');
  });

  test('results written above each call are not taken for those of the call before', () => {
    expect(claims('// returns 1\nf(1)\n// returns 2\nf(2)')).toEqual([undefined, undefined]);
    expect(claims('f(1)\n// returns 1\nf(2)\n// returns 2')).toEqual(['1', '2']);
    expect(claims('f(1)\n// => 1\nf(2)')).toEqual(['1', undefined]);
  });

  test('only a plain claim makes a fence of the manual run', () => {
    expect(
      ['f() // => 1', 'f()\n// Returns: 1', 'f() // throws'].filter(holdsMarkedClaim),
    ).toHaveLength(3);
    expect(
      ['f() // Returns a list', 'x: 1, // default: 2', "'a://b'"].filter(holdsMarkedClaim),
    ).toEqual([]);
  });
});

describe('inside statements', () => {
  test('each claim cuts the text at its line, and the statement around it comes last', () => {
    const all = statementsOf('if (a) {\n  f(1) // => 1\n  g()\n  f(2) // 2 (two)\n}\nh()');
    expect(all.map(({ text, column }) => [text, column])).toEqual([
      ['if (a) {\n  f(1)', 2],
      ['  g()\n  f(2) // (two)', 2],
      ['}', undefined],
      ['h()', undefined],
    ]);
  });
});

describe('claims about types', () => {
  test.each([
    ['type A = B<1>;\n//=> {\n//   a: 1;\n// }\n// | 2\n// Next.', 'A', '{\n  a: 1;\n}\n| 2', true],
    ["const v = f(); //=> 'a' | 'b'", 'v', "'a' | 'b'", false],
    ['f(1) // $ExpectType number', 'f(1)', 'number', true],
    ['g()\n// $ExpectType number\nf(1)', 'f(1)', 'number', true],
    ['function f() {\n  type T = 1; //=> 1\n}', 'T', '1', true],
  ])('%j is about %s', (code, name, text, isOfType) => {
    const [{ typeQuestion, claim }, ...others] = statementsOf(code).filter(
      (each) => each.typeQuestion,
    );
    const { start, end } = typeQuestion.subject;
    expect([code.slice(start, end), claim.text, others]).toEqual([name, text, []]);
    expect(claim.kind === 'type').toBe(isOfType);
  });

  test('a caret points at the line above, beside a claim about the value', () => {
    const code = 'const abc = 1; // => 1\n//     ^? const abc: 1';
    const [value, query] = statementsOf(code);
    const { start, end } = query.typeQuestion.subject;
    expect([value.claim.text, code.slice(start, end)]).toEqual(['1', 'abc']);
  });
});

describe('on mutated input', () => {
  const seed =
    "// Go.\nconst [a] = f('x', { b: 1 }) // => Map(1) { 'a' => [1n, <1 empty item>] }\ng(`\n`)\n// throws E";
  const noise = fc.constantFrom(
    ...'()[]{}\'"`/*\\\n ,.:<>=',
    '//',
    '=>',
    '...',
    '\\u{',
    'new ',
    '🙂',
  );
  const mutated = fc.array(fc.tuple(fc.nat(), fc.nat(4), noise), { maxLength: 8 }).map((edits) =>
    edits.reduce((text, [at, cut, added]) => {
      const start = at % (text.length + 1);
      return text.slice(0, start) + added + text.slice(start + cut);
    }, seed),
  );

  test('statements come in order, and claims lie within the code', async () => {
    await fc.assert(
      fc.property(mutated, (code) => {
        let previousEnd = 0;
        for (const statement of splitExample(code)) {
          expect(statement.start).toBeGreaterThanOrEqual(previousEnd);
          previousEnd = statement.claim?.end ?? statement.end;
          expect(previousEnd).toBeLessThanOrEqual(code.length);
        }
      }),
      { numRuns: 1500 },
    );
  });

  test('a claimed value ends within its text', async () => {
    await fc.assert(
      fc.property(mutated, (code) => {
        const text = code.slice(code.indexOf('Map'));
        expect(readPattern(text)?.end ?? 0).toBeLessThanOrEqual(text.length);
      }),
      { numRuns: 1500 },
    );
  });

  test('nesting of any depth is no value, and no crash', () => {
    expect(claims(`f() // ${'['.repeat(50_000)}`)).toEqual([undefined]);
    expect(splitExample('('.repeat(50_000))[0].kind).toBe('unparsed');
  });
});
