// Claims about what a statement writes to the console.
import { type Item, isCollection, wholePattern } from '../read/index.js';
import {
  type Comparison,
  DIFFERENT,
  type Mismatch,
  SAME,
  unsure,
  type Written,
} from './comparison.js';
import { compareCall, compareItem } from './item.js';
import { type Likeness, type Setting, worst } from './likeness.js';
import { printArguments } from './print.js';
import { squeezed } from './texts.js';

export function compareOutput(items: Item[], written: Written, setting: Setting): Comparison {
  const { output, logged } = written;
  if (squeezed(setting.text ?? '') === squeezed(output)) return SAME;
  const lines = output.trimEnd().split('\n');
  const isIntact = squeezed(logged.map(printArguments).join('\n')) === squeezed(output);
  if (isIntact) return compareCalls(items, written, setting);
  // What was logged has changed since, so only its text can be relied on.
  const comparison = compareCalls(items, { output, logged: lines.map((line) => [line]) }, setting);
  const isText = items.every(({ pattern }) => !isCollection(pattern));
  return comparison.likeness === 'different' && !isText ? unsure('opaque') : comparison;
}

function compareCalls(items: Item[], { output, logged }: Written, setting: Setting): Comparison {
  const lines = output
    .trimEnd()
    .split('\n')
    .map((line) => [line]);
  const calls = [logged, lines].find(({ length }) => length === items.length);
  if (calls) {
    const each = items.map((item, at) => compareCall(item, calls[at] as unknown[], setting));
    // Where other lines are word for word, one that has no sign of a placeholder is meant so too.
    const isVerbatim = ({ text }: Item, at: number): boolean =>
      each.includes('same') &&
      typeof calls[at]?.[0] === 'string' &&
      !/\.\.\.|[…<([{]|\betc\b/.test(text) &&
      text.split(' ').length === printArguments(calls[at] as unknown[]).split(' ').length;
    const answers = items.map((item, at) =>
      each[at] === 'unsure' && isVerbatim(item, at) ? 'different' : (each[at] as Likeness),
    );
    const mismatches = items.flatMap((item, at): Mismatch[] =>
      answers[at] === 'different' ? [{ kind: 'call', item, args: calls[at] as unknown[] }] : [],
    );
    return comparisonOf(worst(answers), mismatches);
  }

  const [first] = items as [Item];
  if (items.length === 1) {
    // `2, 4` or `[2, 4]` for two calls.
    const values = logged.map((args) => (args.length === 1 ? args[0] : args));
    const likeness = compareItem(first, values, setting);
    if (likeness === 'same' || compareItem(first, logged.flat(), setting) === 'same') return SAME;
    if (compareItem(first, output.trimEnd(), setting) === 'same') return SAME;
    const pattern = wholePattern(first);
    if (pattern?.kind === 'list' && pattern.brackets === '') {
      return comparisonOf(likeness, [{ kind: 'value', item: first, actual: values }]);
    }
    if (isCollection(pattern)) return unsure('subject');
  }
  // Authors show only some of the lines, but those must be there, and in order.
  let at = 0;
  for (const item of items.filter(({ pattern }) => pattern?.kind !== 'gap')) {
    const holds = (args: unknown[]): boolean => compareCall(item, args, setting) !== 'different';
    while (at < logged.length && !holds(logged[at] as unknown[])) at++;
    if (at++ >= logged.length) {
      const isFirm = items.every((each) => wholePattern(each)) && logged.length === lines.length;
      return isFirm && logged.length > 1 ? DIFFERENT : unsure('stray');
    }
  }
  return unsure('subject');
}

function comparisonOf(likeness: Likeness, mismatches: Mismatch[]): Comparison {
  return likeness === 'unsure' ? unsure('prose') : { likeness, mismatches };
}
