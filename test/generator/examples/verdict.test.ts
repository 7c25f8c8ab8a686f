import { expect, test } from 'vitest';
import { verdictOn } from '../../../src/generator/examples/verdict/table.js';

const plain = { role: 'top', kind: 'expression' };
const claiming = (claim = {}) => ({ ...plain, claim: { text: '1', ...claim } });
const same = { match: { likeness: 'same' } };
const different = { match: { likeness: 'different' } };
const failed = { code: 'failed' };
const refused = { code: 'refused', detail: 'network' };
const ofType = claiming({ kind: 'type' });

test.each([
  ['no claim', { statement: plain, seen: {} }, 'evaluated'],
  ['a claim that holds', { seen: same }, 'verified'],
  ['a claim that does not', { seen: different }, 'wrong'],
  ['a throw in place of the value', { seen: { ...different, threw: true } }, 'wrong'],
  ['a claimed throw', { seen: { ...same, threw: true } }, 'verified'],
  ['an unclaimed throw', { statement: plain, seen: { threw: true } }, 'error'],
  ['a throw statement', { statement: plain, seen: { threw: true, isMeant: true } }, 'evaluated'],
  [
    'a throw in a quiet block',
    { statement: plain, seen: { threw: true }, isQuiet: true },
    'not-run throws',
  ],
  [
    'a throw after a failure',
    { statement: plain, seen: { threw: true }, doubt: failed },
    'not-run failed',
  ],
  ['a limit', { seen: { stop: { code: 'time' } } }, 'error time'],
  ['a limit in a quiet block', { seen: { stop: { code: 'time' } }, isQuiet: true }, 'not-run time'],
  [
    'a wait for what was refused',
    { seen: { stop: { code: 'never-settles' }, hindrance: refused } },
    'not-run refused',
  ],
  ['a refusal, whatever the result', { seen: { ...same, hindrance: refused } }, 'not-run refused'],
  ['a statement never reached', { skipped: { code: 'flagged' } }, 'not-run flagged'],
  ['a false claim that lacks a file', { seen: different, lack: { code: 'file' } }, 'not-run file'],
  ['a true claim that lacks a file', { seen: same, lack: { code: 'file' } }, 'verified'],
  ['a false claim in doubt', { seen: different, doubt: failed }, 'evaluated unchecked:failed'],
  ['a true claim in doubt', { seen: same, doubt: failed }, 'verified'],
  [
    'a hedged claim',
    { statement: claiming({ isHedged: true }), seen: different },
    'evaluated unchecked:hedged',
  ],
  [
    'a claim that cannot be compared',
    { seen: { match: { likeness: 'unsure', doubt: 'prose' } } },
    'evaluated unchecked:prose',
  ],
  ['a true claim that varies', { seen: same, varies: true }, 'varies'],
  ['a false claim that varies', { seen: different, varies: true }, 'varies'],
  ['an illustration', { statement: claiming({ illustrative: true }), seen: {} }, 'varies'],
  [
    'a true type, though it did not run',
    { statement: ofType, seen: { hindrance: refused }, answer: { likeness: 'same' } },
    'verified',
  ],
  ['a false type', { statement: ofType, seen: {}, answer: { likeness: 'different' } }, 'wrong'],
  ['a type that was not asked about', { statement: ofType, seen: {} }, 'evaluated unchecked:type'],
  [
    'a true value that is a false type',
    { seen: same, answer: { likeness: 'different' } },
    'verified',
  ],
])('%s', (_, facts, expected) => {
  const { status, reason, unchecked } = verdictOn({ statement: claiming(), ...facts });
  const words = [status, reason?.code, unchecked && `unchecked:${unchecked.code}`];
  expect(words.filter(Boolean).join(' ')).toBe(expected);
});
