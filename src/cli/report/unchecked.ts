// The claims that were not compared.
import type { StatementResult } from '../../generator/check-result.js';
import { counted } from '../../generator/counted.js';
import { remedyFor } from '../../generator/examples/verdict/index.js';
import { groupBy } from '../../generator/group-by.js';
import { hanging, indented, type Line, spaced, styled } from '../lines.js';
import { placeOf } from './problems.js';

const MAX_QUOTED = 70;

/** By reason, the commonest first. */
function byReason(results: StatementResult[]): [string, StatementResult[]][] {
  const groups = groupBy(results, ({ unchecked }) => (unchecked ? [unchecked] : []));
  return [...groups].sort(([, a], [, b]) => b.length - a.length);
}

const hintLines = (hint: string): Line[] => hanging([styled('cyan', 'hint: ')], hint);

function quoted(text = ''): string {
  const line = text.replace(/\s+/g, ' ');
  return line.length > MAX_QUOTED ? `${line.slice(0, MAX_QUOTED)}…` : line;
}

export function uncheckedList(root: string, results: StatementResult[]): Line[] {
  return spaced(
    byReason(results).map(([reason, all]) => [
      [styled('yellow', `unchecked: ${reason} (${all.length})`)],
      ...indented([
        ...all.map(
          (each): Line => [
            styled('bold', placeOf(root, each)),
            `: ${quoted(each.source)}`,
            styled('dim', `  claimed: ${quoted(each.expected)}`),
          ],
        ),
        ...hintLines(remedyFor(reason)),
      ]),
    ]),
  );
}

export function uncheckedCount(results: StatementResult[], isListed: boolean): Line[] {
  const count = results.filter(({ unchecked }) => unchecked).length;
  if (count === 0) return [];
  const pointer = isListed ? '' : ` (--unchecked lists ${count === 1 ? 'it' : 'them'})`;
  return [
    [
      ' '.repeat(10),
      styled('yellow', `${counted(count, 'claim')} unchecked`),
      styled('dim', pointer),
    ],
  ];
}

/** Why no claim got a verdict, and what to do about it. */
export function nothingVerifiedLines(results: StatementResult[], exampleCount: number): Line[] {
  const say = (cause: string, hint: string): Line[] => [
    [styled('yellow', 'Nothing was verified. '), cause],
    ...hintLines(hint),
  ];
  const [[reason, all] = []] = byReason(results);
  if (reason && all) {
    return say(
      `The commonest reason (${counted(all.length, 'claim')}): ${reason}.`,
      remedyFor(reason),
    );
  }
  if (exampleCount === 0) {
    return say(
      'There are no examples.',
      'Add an `@example` to a doc comment, with a line such as `double(2) // => 4`.',
    );
  }
  return say('No example states a result.', 'State one in a comment, as in `double(2) // => 4`.');
}
