// What the old release's examples give on the new one.
import { groupBy } from '../../group-by.js';
import type { Change, Declaration, Example, Site, Step } from '../../model.js';
import { type Subject, subjectOf } from './api-changes.js';

import { essenceOf } from './same-value.js';

export interface Results {
  changes: Change[];
  /** How many statements ran on both releases, with results that do not vary. */
  compared: number;
}

/** Both sites hold the old release's examples. `counterparts` leads from old ids to new. */
export function resultChanges(old: Site, current: Site, counterparts: [string, string][]): Results {
  const named = groupBy(old.symbols, ({ name }) => [name]);
  const newIds = groupBy(counterparts, ([before]) => [before]);
  const newSymbols = new Map(current.symbols.map((symbol) => [symbol.id, symbol]));

  function subject({ id, symbol = '', entry, file }: Example): Subject | undefined {
    const candidates = named.get(symbol) ?? [];
    const was = candidates.find(({ entries }) => entries.includes(entry)) ?? candidates[0];
    if (!was) return { symbol: symbol || file };
    const all = (newIds.get(was.id) ?? []).flatMap(([, after]) => newSymbols.get(after) ?? []);
    const is = all.find(({ entries }) => entries.includes(entry)) ?? all[0];
    const member = was.members.find(({ declarations }) =>
      declarations.some((each) => shows(each, id)),
    );
    // That it is gone has been said, and a namesake's result is not its own.
    return is && subjectOf(current, is, member, true);
  }

  const changes = new Map<string, Change>();
  let compared = 0;
  for (const example of Object.values(old.examples)) {
    const about = subject(example);
    for (const [index, was] of about ? example.steps.entries() : []) {
      const is = current.examples[example.id]?.steps[index];
      if (!about || !is || !isComparable(was) || !isComparable(is)) continue;
      if (was.result || was.output || was.status === 'verified') compared++;
      const [before, after] = [outcomeOf(was), outcomeOf(is)];
      if (isSame(was, is) || before === after) continue;
      const change: Change = {
        kind: 'result',
        ...about,
        ...weigh(was, is),
        before,
        after,
        source: was.source,
      };
      changes.set(JSON.stringify(change), change);
      // All that follows a new failure may only be its echo.
      if (is.result?.kind === 'thrown' && /^(const|let|var)\b/.test(was.source)) break;
    }
  }
  return { changes: [...changes.values()], compared };
}

const shows = ({ examples, inlineExamples = [] }: Declaration, id: string): boolean =>
  inlineExamples.includes(id) ||
  examples.some((block) => block.kind === 'example' && block.id === id);

/** A statement that a limit ended has a reason, and might have ended on a faster machine. */
const isComparable = ({ status, reason }: Step): boolean =>
  status !== 'not-run' && status !== 'varies' && !reason;

function outcomeOf({ result, output, claim, status }: Step): string {
  const text = result?.kind === 'thrown' ? `throws ${result.text}` : result?.text;
  const isHeld = claim?.kind === 'assertion' && status === 'verified';
  return [output, text].filter(Boolean).join('\n') || (isHeld ? claim.text : 'no error');
}

function isSame(was: Step, is: Step): boolean {
  // One type can be printed in many ways, so only the verdict on a claim tells.
  if ([was, is].some(({ result }) => result?.kind === 'type')) {
    return was.status === is.status || was.result?.kind !== is.result?.kind;
  }
  const essence = ({ result, output = '' }: Step): string =>
    `${essenceOf(output)} ${result?.kind} ${result?.kind === 'value' ? essenceOf(result.text) : result?.text}`;
  return essence(was) === essence(is);
}

function weigh(was: Step, is: Step): Pick<Change, 'breaking' | 'note'> {
  const errorOf = ({ result }: Step): string | undefined =>
    result?.kind === 'thrown' ? result.text.split(':')[0] : undefined;
  if (was.status === 'wrong' && is.status === 'verified') {
    return { breaking: false, note: 'It now gives what was documented.' };
  }
  if (was.status === 'error') return { breaking: false, note: 'The example failed before.' };
  const isReworded = errorOf(was) !== undefined && errorOf(was) === errorOf(is);
  return isReworded ? { breaking: false, note: 'Only the message differs.' } : { breaking: true };
}
