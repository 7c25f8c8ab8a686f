import { expect, test } from 'vitest';
import type { ExampleMode, Step } from '../../../src/generator/model.js';
import { outcomesOf } from '../../../src/generator/output/html/pages/outcome.js';
import { claim, step, value } from './small-site.js';

const shown = (mode: ExampleMode, ...steps: Partial<Step>[]) =>
  outcomesOf(
    steps.map((one) => step('f()', one)),
    mode,
  ).map(({ arrow, value, remark }) =>
    [arrow, value?.text, remark?.label, remark?.detail].filter(Boolean).join(' '),
  );

test.each<[string, ExampleMode, Partial<Step>]>([
  ['⇒ 1', 'eval', { status: 'evaluated', result: value('1') }],
  ['⇒ 1', 'eval', { status: 'evaluated', claim: claim('some number'), result: value('1') }],
  ['⇒ 1 documented as 2', 'eval', { status: 'wrong', claim: claim('2'), result: value('1') }],
  ['e.g. ⇒ 1', 'eval', { status: 'varies', result: value('1') }],
  ['e.g. ⇒ 2', 'eval', { status: 'evaluated', claim: claim('2', true), result: value('1') }],
  ['throws Error: no', 'eval', { status: 'error', result: { kind: 'thrown', text: 'Error: no' } }],
  ['stopped Too slow.', 'eval', { status: 'error', reason: 'Too slow.' }],
  ['not run x is unknown', 'eval', { status: 'not-run', reason: 'x is unknown' }],
  ['⇒ 2 not run', 'no-eval', { status: 'not-run', claim: claim('2') }],
  ['→ [it depends]', 'depends', { status: 'not-run' }],
  ['', 'no-value', { status: 'evaluated', result: value('1') }],
])('shows "%s" in mode %s', (expected, mode, one) => {
  expect(shown(mode, one)).toEqual([expected]);
});

test('a reason is given once, but every claim that did not run is marked', () => {
  const skipped = { status: 'not-run', reason: 'x is unknown' } as const;
  expect(shown('eval', skipped, skipped, { ...skipped, claim: claim('2') })).toEqual([
    'not run x is unknown',
    '',
    '⇒ 2 not run',
  ]);
});
