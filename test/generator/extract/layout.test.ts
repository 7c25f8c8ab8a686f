import * as fc from 'fast-check';
import { expect, test } from 'vitest';
import { tidySignature } from '../../../src/generator/extract/signatures/layout.js';

const long = (name: string) => name.repeat(30);
const [A, B, C] = ['A', 'B', 'C'].map(long);

test.each([
  [
    'comments and line breaks go',
    "function f(\n  a: 'x // y', // why\n  /** b */ b: 1,\n): 1",
    "function f(a: 'x // y', b: 1): 1",
  ],
  [
    'missing semicolons come',
    'type T = {\n  a: 1\n  b:\n    | 2\n    | 3\n  c(): void\n}',
    'type T = { a: 1; b: 2 | 3; c(): void }',
  ],
  ['import paths go', 'const a: import("./b.js").B<1>', 'const a: B<1>'],
  [
    'parameters break first',
    `function f<T>(a: ${A}, b: ${B}): Promise<T> | null`,
    `function f<T>(\n  a: ${A},\n  b: ${B}\n): Promise<T> | null`,
  ],
  [
    'a lone object stays by its brackets',
    `function f(a: { b: ${A}; c: ${B} }): 1`,
    `function f(a: {\n  b: ${A};\n  c: ${B};\n}): 1`,
  ],
  [
    'a union breaks at each member',
    `type T = ${A} | ${B} | ${C}`,
    `type T =\n  | ${A}\n  | ${B}\n  | ${C}`,
  ],
  [
    'a constraint breaks after its name',
    `class T<U extends ${A} | ${B} | ${C}>`,
    `class T<\n  U extends\n    | ${A}\n    | ${B}\n    | ${C}\n>`,
  ],
  [
    'a condition breaks at each case',
    `type T<U> = U extends ${A} ? 1 : U extends ${B} ? 2 : 3`,
    `type T<U> =\n  U extends ${A} ? 1\n  : U extends ${B} ? 2\n  : 3`,
  ],
])('%s', (_, text, expected) => {
  expect(tidySignature(text)).toBe(expected);
});

test('a huge signature is cut', () => {
  const members = Array.from({ length: 9000 }, (_, index) => `a${index}: number`);
  const lines = tidySignature(`type T = { ${members.join('; ')} }`).split('\n');
  expect(lines).toHaveLength(40);
  expect(lines.slice(-2)).toEqual(['  // …', '}']);
});

test('laying out keeps every name and bracket, in order', async () => {
  const { type } = fc.letrec<{ type: string }>((tie) => {
    const two = (join: (a: string, b: string) => string) =>
      fc.tuple(tie('type'), tie('type')).map(([a, b]) => join(a, b));
    return {
      type: fc.oneof(
        { maxDepth: 2 },
        fc.constantFrom(A, 'b', "'c, d'"),
        two((a, b) => `${a} | ${b}`),
        two((a, b) => `Map<${a}, ${b}>`),
        two((a, b) => `{ x: ${a}; y?: ${b} }`),
        two((a, b) => `((x: ${a}) => ${b})`),
        two((a, b) => `(T extends 1 ? ${a} : ${b})`),
      ),
    };
  });
  const essence = (text: string) => text.replace(/[\s;|]/g, '');
  await fc.assert(
    fc.property(type, (text) => {
      expect(essence(tidySignature(`type T = ${text}`))).toBe(essence(`type T = ${text}`));
    }),
  );
});
