import { expect, test } from 'vitest';
import { stepsHtml } from '../../../../src/generator/output/html/examples/steps.js';
import { createHighlighter } from '../../../../src/generator/output/html/highlight/index.js';
import { textOf } from '../../../../src/generator/output/html/markup.js';
import { signaturesHtml } from '../../../../src/generator/output/html/pages/symbol/signatures.js';
import { exampleText } from '../../../../src/generator/output/markdown/example.js';
import { step, value } from '../small-site.js';

const highlighter = createHighlighter();
await highlighter.load([]);

const example = {
  code: '',
  mode: 'eval',
  steps: [
    step('if (a) {\n  f(2)', { column: 2, status: 'verified', result: value('4') }),
    step('', { column: 2, status: 'verified', result: { kind: 'type', text: 'number' } }),
    step('}'),
  ],
};

test('a result stands at its line, at any depth', () => {
  const lines = stepsHtml(example, highlighter.code).split(/(?=<div class="sd-step)/);
  expect(lines.map(textOf)).toEqual(['if (a) { f(2) ⇒ 4', 'type number', '}']);
  expect(exampleText(example)).toBe('if (a) {\n  f(2)\n  // ⇒ 4\n  // type number\n}');
});

test('steps are coloured as one text', () => {
  const steps = [step('f(`a'), step('b`)')];
  expect(stepsHtml({ ...example, steps }, highlighter.code)).toContain('<span class="s">b`</span>');
});

test('a long signature, or a long list of them, is folded and loses nothing', () => {
  const lines = Array.from({ length: 20 }, (_, index) => `line${index};`);
  for (const [signatures, label] of [
    [[lines.join('\n')], '11 more lines'],
    [lines, '17 more signatures'],
  ]) {
    const text = textOf(signaturesHtml(signatures));
    expect(text).toContain(label);
    expect(text.match(/line\d+;/g)).toEqual(lines);
  }
});
