import type { Pattern } from '../read/index.js';
import type { Comparer } from './likeness.js';
import { type Likeness, worst } from './likeness.js';

const isShown = ({ kind }: Pattern): boolean => kind !== 'gap';

/** Whether as many items are claimed as there are, those left out included. */
function fits(claimed: Pattern[], length: number): boolean {
  const counts = claimed.map((item) => (item.kind === 'gap' ? item.count : 1));
  const least = counts.reduce((sum: number, count) => sum + (count ?? 0), 0);
  return counts.includes(undefined) ? least <= length : least === length;
}

/** What stands before the first `...` starts the list, and what stands after the last ends it. */
export function compareInOrder(claimed: Pattern[], real: unknown[], comparer: Comparer): Likeness {
  if (!fits(claimed, real.length)) return comparer.sketchy ? 'unsure' : 'different';
  const from = (items: Pattern[], at: number): Likeness =>
    worst(items.map((item, index) => comparer.compare(item, real[at + index])));
  const runs: Pattern[][] = [[]];
  for (const item of claimed) isShown(item) ? runs.at(-1)?.push(item) : runs.push([]);
  const [head = [], ...middle] = runs;
  const tail = middle.pop() ?? [];
  const end = real.length - tail.length;
  const answers = [from(head, 0), from(tail, end)];
  let at = head.length;
  for (const run of middle) {
    while (at + run.length <= end && from(run, at) === 'different') at++;
    answers.push(at + run.length <= end ? from(run, at) : 'different');
    at += run.length;
  }
  return worst(answers);
}

export function compareUnordered(
  claimed: Pattern[],
  real: unknown[],
  comparer: Comparer,
): Likeness {
  if (!fits(claimed, real.length)) return comparer.sketchy ? 'unsure' : 'different';
  const left = [...real];
  const takeOne = (item: Pattern, wanted: Likeness): boolean => {
    const index = left.findIndex((value) => comparer.compare(item, value) === wanted);
    return index >= 0 && left.splice(index, 1).length > 0;
  };
  const unmatched = claimed.filter(isShown).filter((item) => !takeOne(item, 'same'));
  return worst(unmatched.map((item) => (takeOne(item, 'unsure') ? 'unsure' : 'different')));
}
