// Claims about what a statement writes to the console.
import type { Item } from '../claims/items.js';
import { isCollection } from '../claims/pattern.js';
import type { Setting } from '../compare/comparer.js';
import { type Likeness, worst } from '../compare/likeness.js';
import { squeezed } from '../compare/texts.js';
import { REASONS } from '../reasons.js';
import { applyEdits } from '../syntax/edits.js';
import { correctCall, correctItem } from '../update/correct-value.js';
import { printArguments } from '../world/print.js';
import { SAME, unsure, type Verdict, type Written } from './evidence.js';
import { compareCall, compareItem, wholePattern } from './item.js';

export function judgeOutput(
  items: Item[],
  written: Written,
  setting: Setting,
  source: string,
): Verdict {
  const { output, logged } = written;
  if (squeezed(setting.text ?? '') === squeezed(output)) return SAME;
  const lines = output.trimEnd().split('\n');
  const isIntact = squeezed(logged.map(printArguments).join('\n')) === squeezed(output);
  if (isIntact) return judgeCalls(items, written, setting, source);
  // What was logged has changed since, so only its text can be relied on.
  const verdict = judgeCalls(
    items,
    { output, logged: lines.map((line) => [line]) },
    setting,
    source,
  );
  const isText = items.every(({ pattern }) => !isCollection(pattern));
  return verdict.likeness === 'different' && !isText ? unsure(REASONS.opaque) : verdict;
}

function judgeCalls(
  items: Item[],
  { output, logged }: Written,
  setting: Setting,
  source: string,
): Verdict {
  const { text = '' } = setting;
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
    const edits = () =>
      items.flatMap((item, at) =>
        answers[at] === 'different'
          ? correctCall(item, calls[at] as unknown[], setting, source)
          : [],
      );
    return verdictOf(worst(answers), () => [applyEdits(text, edits())]);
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
      return verdictOf(likeness, () => [
        applyEdits(text, correctItem(first, values, setting, source)),
      ]);
    }
    if (isCollection(pattern)) return unsure(REASONS.subject);
  }
  // Authors show only some of the lines, but those must be there, and in order.
  let at = 0;
  for (const item of items.filter(({ pattern }) => pattern?.kind !== 'gap')) {
    const holds = (args: unknown[]): boolean => compareCall(item, args, setting) !== 'different';
    while (at < logged.length && !holds(logged[at] as unknown[])) at++;
    if (at++ >= logged.length) {
      const isFirm = items.every((each) => wholePattern(each)) && logged.length === lines.length;
      return isFirm && logged.length > 1 ? { likeness: 'different' } : unsure(REASONS.stray);
    }
  }
  return unsure(REASONS.subject);
}

function verdictOf(likeness: Likeness, rewrites: () => string[]): Verdict {
  return likeness === 'unsure' ? unsure(REASONS.prose) : { likeness, rewrites };
}
