import fc from 'fast-check';
import { expect, test } from 'vitest';
import { createHighlighter } from '../../../src/generator/output/html/highlight/index.js';
import { highlight } from '../../../src/theme/live/highlight.js';

const shiki = await createHighlighter([]);

const pieces = [
  ...[
    'const ',
    'await ',
    'type ',
    'return',
    'null',
    'string',
    'Map',
    'chunk',
    'x',
    '1.5',
    '0xff',
    'é',
  ],
  ...['(', ')', '[', ']', '{', '}', ',', '.', ':', '=', '=>', '<', '&', '/', '\\', '?', ' ', '  '],
  // biome-ignore lint/suspicious/noTemplateCurlyInString: this is the code under test.
  ...["'", '"', '`', '${', '${x}', '//', '/*', '*/', '/a+/g', '\n', '\r\n', '\n\n'],
];

test('the browser colours any code as the build does', () => {
  const code = fc.array(fc.constantFrom(...pieces), { maxLength: 25, size: 'max' });
  fc.assert(
    fc.property(code, (parts) => {
      expect(highlight(parts.join(''))).toBe(shiki.code(parts.join('')));
    }),
    { numRuns: 1000 },
  );
});

test.each([1999, 2000, 2001])('a line of %i characters too', (length) => {
  const code = `1\n${'1 '.repeat(length).slice(0, length)}\n2`;
  expect(highlight(code)).toBe(shiki.code(code));
});
