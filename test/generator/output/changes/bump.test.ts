import { expect, test } from 'vitest';
import type { Change } from '../../../../src/generator/model.js';
import { announcesBreak, bumpFor } from '../../../../src/generator/output/changes/bump.js';

const breaking: Change = { kind: 'removed', symbol: 'a', breaking: true };
const addition: Change = { kind: 'added', symbol: 'a', breaking: false };
const fix: Change = { kind: 'result', symbol: 'a', breaking: false };

test.each([
  [[addition, breaking], '1.2.3', 'major'],
  [[addition, fix], '1.2.3', 'minor'],
  [[fix], '1.2.3', 'patch'],
  [[breaking], '0.2.3', 'minor'],
  [[addition], '0.2.3', 'patch'],
  [[breaking], '0.0.3', 'patch'],
  [[breaking], undefined, 'major'],
  [[], '1.2.3', undefined],
])('%j after %s call for %s', (changes, from, bump) => {
  expect(bumpFor(changes, from)).toBe(bump);
});

test.each([
  ['1.2.3', '2.0.0', true],
  ['1.2.3', '2.0.0-beta.1', true],
  ['2.0.0-beta.1', '2.0.0-beta.2', true],
  ['0.2.3', '0.3.0', true],
  ['0.0.3', '0.0.4', true],
  ['1.2.3', '1.3.0', false],
  ['0.2.3', '0.2.4', false],
  ['1.2.3', '1.2.3', false],
  ['2.0.0', '1.0.0', false],
  ['1.2.3', undefined, false],
])('from %s to %s announces a break: %s', (from, to, announces) => {
  expect(announcesBreak(from, to)).toBe(announces);
});
