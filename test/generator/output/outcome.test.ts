import { expect, test } from 'vitest';
import type { ExampleMode, Step } from '../../../src/generator/model.js';
import {
  isOnlyShown,
  isUnmarked,
  outcomesOf,
} from '../../../src/generator/output/html/examples/outcome.js';
import { claim, step, value } from './small-site.js';

const assertion = { ...claim('2'), kind: 'assertion' } as const;
const crash = { kind: 'thrown', text: 'Error: no' } as const;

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
  [
    "⇒ { a: '[Object: null prototype] ' }",
    'eval',
    { result: value("[Object: null prototype] { a: '[Object: null prototype] ' }") },
  ],
  ['e.g. ⇒ 1', 'eval', { status: 'varies', result: value('1') }],
  ['e.g. ⇒ 2', 'eval', { status: 'evaluated', claim: claim('2', true), result: value('1') }],
  ['throws Error: no', 'eval', { status: 'verified', result: crash }],
  ['', 'eval', { status: 'error', result: crash }],
  ['', 'eval', { status: 'error', reason: 'Too slow.' }],
  ['⇒ 2 not run', 'eval', { status: 'error', claim: claim('2'), reason: 'Too slow.' }],
  [
    'documented as 2',
    'eval',
    { status: 'wrong', claim: claim('2'), result: { ...crash, shown: '' } },
  ],
  ['⇒ one', 'eval', { status: 'evaluated', result: { ...value('1'), shown: 'one' } }],
  ['not run', 'eval', { status: 'not-run', reason: 'x is unknown' }],
  ['not run', 'eval', { status: 'not-run', claim: claim('2'), unchecked: 'never reached' }],
  ['', 'eval', { status: 'verified', claim: assertion }],
  ['⇒ 1 does not hold', 'eval', { status: 'wrong', claim: assertion, result: value('1') }],
  ['type string', 'eval', { status: 'verified', result: { kind: 'type', text: 'string' } }],
  ['⇒ 2 not run', 'no-eval', { status: 'not-run', claim: claim('2') }],
  ['→ [it depends]', 'depends', { status: 'not-run' }],
  ['', 'no-value', { status: 'evaluated', result: value('1') }],
])('shows "%s" in mode %s', (expected, mode, one) => {
  expect(shown(mode, one)).toEqual([expected]);
});

test('a run of skipped statements is marked once, but every claim that did not run is marked', () => {
  const skipped = { status: 'not-run', reason: 'x is unknown' } as const;
  expect(shown('eval', skipped, skipped, { ...skipped, claim: claim('2') })).toEqual([
    'not run',
    '',
    '⇒ 2 not run',
  ]);
});

test('the reader is told why their own code did not run', () => {
  const steps = [step('x', { status: 'not-run', reason: '`x` is unknown' })];
  expect(outcomesOf(steps, 'eval', { own: true })[0].remark?.detail).toBe('x is unknown');
});

test('readers see the errors of their own code', () => {
  const steps = [
    step('f()', { status: 'error', result: { ...crash, shown: '' } }),
    step('g()', { status: 'error', reason: 'Too slow.' }),
  ];
  expect(outcomesOf(steps, 'eval', { own: true })).toMatchObject([
    { status: 'error', arrow: 'throws', value: crash },
    { remark: { label: 'stopped', detail: 'Too slow.' } },
  ]);
});

test('a fence that another tool was told to skip is shown as written, claims and all', () => {
  const steps = [step('f()', { status: 'not-run', claim: claim('2') })];
  const flagged = { code: 'f() // => 2', mode: 'no-eval', steps } as const;
  const found = { ...flagged, implicit: true };
  expect([isOnlyShown(found), isUnmarked(found)]).toEqual([true, true]);
  expect([isOnlyShown(flagged), isUnmarked(flagged)]).toEqual([false, false]);
});
