// How a list of changes is laid out, in the terminal and in Markdown alike.
import { diffLines } from 'diff';
import { counted } from '../../counted.js';
import { groupBy } from '../../group-by.js';
import type { Change } from '../../model.js';
import { announcesBreak, bumpFor } from './bump.js';

export interface Section {
  title: string;
  breaking: boolean;
  /** Changes of which the same is to be said stand together, and are told by the first. */
  items: [Change, ...Change[]][];
}

const titles: Record<Change['kind'], string> = {
  removed: 'Removed',
  result: 'Results',
  signature: 'Signatures',
  deprecated: 'Deprecated',
  added: 'Added',
};

/** When more signatures than this changed in one way, their names say enough. */
const MAX_ALIKE = 5;

export function sectionsOf(changes: Change[]): Section[] {
  const titleOf = ({ kind, breaking }: Change): string =>
    breaking ? `Breaking: ${titles[kind].toLowerCase()}` : titles[kind];
  const byNote = groupBy(changes, ({ kind, note }) => (kind === 'signature' && note ? [note] : []));
  const folded = changes.map((change) =>
    (byNote.get(change.note ?? '')?.length ?? 0) > MAX_ALIKE
      ? { ...change, before: undefined, after: undefined }
      : change,
  );
  const wordsOf = (change: Change): string =>
    JSON.stringify([change.entry, change.note, change.source, changedLines(change)]);
  return [...groupBy(folded, (change) => [titleOf(change)])].map(([title, all]) => ({
    title,
    breaking: all.some(({ breaking }) => breaking),
    items: [...groupBy(all, (change) => [wordsOf(change)]).values()] as Section['items'],
  }));
}

const CONTEXT = 1;
const MAX_LINES = 30;

/** The two signatures or results as a diff: each line starts with `-`, `+` or a space. */
export function changedLines({ before, after }: Change): string[] {
  if (before === undefined || after === undefined) return [];
  const lines = diffLines(`${before}\n`, `${after}\n`).flatMap(({ value, added, removed }) =>
    value
      .slice(0, -1)
      .split('\n')
      .map((line) => `${added ? '+' : removed ? '-' : ' '} ${line}`),
  );
  const isNear = (index: number): boolean =>
    lines.slice(Math.max(0, index - CONTEXT), index + CONTEXT + 1).some((line) => line[0] !== ' ');
  const shown = lines.flatMap((line, index) =>
    isNear(index) ? line : index > 0 && isNear(index - 1) ? '  …' : [],
  );
  if (shown.length <= MAX_LINES) return shown;
  // Some of each side, or the end of a long diff would hide what is new.
  const side = (sign: string): string[] => {
    const all = shown.filter((line) => line[0] === sign);
    const more = all.length - MAX_LINES / 2;
    return more > 0
      ? [...all.slice(0, MAX_LINES / 2), `${sign} … ${counted(more, 'more line')}`]
      : all;
  };
  return [...side('-'), ...side('+')];
}

/** One or two plain sentences: how much changed, and what that means for the version number. */
export function verdictOn(changes: Change[], from?: string, to?: string): string {
  const bump = bumpFor(changes, from);
  if (!bump) return 'No export and no result changed.';
  const breaking = changes.filter((change) => change.breaking).length;
  const count = `${counted(changes.length, 'change')}, ${breaking || 'none'} breaking`;
  const isSilent = isUnannounced(changes, from, to) && from && to && from !== to;
  return `${count}. This calls for a ${bump} version${isSilent ? `, which ${to} is not` : ''}.`;
}

export const isUnannounced = (changes: Change[], from?: string, to?: string): boolean =>
  changes.some(({ breaking }) => breaking) && !announcesBreak(from, to);
