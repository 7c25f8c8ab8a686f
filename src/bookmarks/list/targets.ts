import type { Bookmark } from '../store/index.js';
import { type ItemRow, mapRows, type RowSelection } from '../table/index.js';
import { flagged, markAt, selected } from './marks.js';
import { choose } from './prompt.js';
import { type BookmarkList, countOf, say } from './state.js';

export type Line = ItemRow<Bookmark>;

/** Folded bookmarks have no row, which is what keeps every command away from them. */
export function shownLines(
  list: BookmarkList,
  range: Pick<RowSelection<Line>, 'from' | 'to'> = {},
): Line[] {
  return mapRows(list.rows, (row) => row as Line, {
    ...range,
    where: (row) => row.kind === 'item',
  });
}

export function linesMarked(list: BookmarkList, mark: string | undefined): Line[] {
  return shownLines(list).filter(({ index }) => markAt(list.internals.marks, index) === mark);
}

/** Counts the bookmarks with a mark that the filter or a fold keeps out of every command's reach. */
export function countHidden(list: BookmarkList, mark = selected): number {
  const { filter, folded } = list.settings;
  if (!filter && folded.length === 0) return 0;
  const all = list.internals.marks.flat().filter((each) => each === mark);
  return all.length - linesMarked(list, mark).length;
}

/** Adds to a command's message how many bookmarks with a mark it passes over. */
export function notingHidden(list: BookmarkList, mark = selected): BookmarkList {
  const count = countHidden(list, mark);
  if (count === 0) return list;
  const bookmarks = countOf(count, `${mark === flagged ? 'flagged' : 'marked'} bookmark`);
  const note = `Skipping ${bookmarks} hidden by the filter or a fold`;
  return say(list, list.message ? `${list.message}. ${note}` : note);
}

const finders = {
  marked: (list) => linesMarked(list, selected),
  region(list) {
    const { anchor, point } = list;
    if (anchor === undefined) return [];
    return shownLines(list, { from: Math.min(anchor, point), to: Math.max(anchor, point) + 1 });
  },
  group(list) {
    const row = list.rows[list.point];
    if (row?.kind !== 'heading' || row.folded) return [];
    return shownLines(list, { from: list.point + 1, to: list.point + 1 + row.count });
  },
  point: (list) => shownLines(list, { from: list.point, to: list.point + 1 }),
} satisfies Record<string, (list: BookmarkList) => Line[]>;

export type Target = keyof typeof finders;

const several = ['marked', 'region', 'group', 'point'] as const;

/** Where each command that changes or opens bookmarks looks for them, in order. */
export const commandTargets = {
  delete: several,
  'add-tags': several,
  'remove-tags': several,
  rename: ['point'],
  relocate: ['point'],
  'edit-annotation': ['point'],
  'open-several': ['marked', 'group', 'point'],
} as const satisfies Record<string, readonly Target[]>;

/** The lines of the first target that has any. */
export function findTargets(list: BookmarkList, targets: readonly Target[]): Line[] {
  for (const target of targets) {
    const lines = finders[target](list);
    if (lines.length > 0) return lines;
  }
  return [];
}

export type Action = (list: BookmarkList, lines: readonly [Line, ...Line[]]) => BookmarkList;

/** Act on the first target that has any lines. With none, ask `question` if there is one. */
export function withTargets(
  list: BookmarkList,
  targets: readonly Target[],
  act: Action,
  question?: string,
): BookmarkList {
  const result = actOrAsk(list, targets, act, question);
  return targets.includes('marked') ? notingHidden(result) : result;
}

function actOrAsk(
  list: BookmarkList,
  targets: readonly Target[],
  act: Action,
  question?: string,
): BookmarkList {
  const [first, ...rest] = findTargets(list, targets);
  if (first) return act(list, [first, ...rest]);
  if (question === undefined) return noTarget(list);
  const options = {
    among: shownLines(list),
    nameOf: (line: Line) => line.item.name,
    initial: list.rows[list.point],
  };
  return choose(list, question, options, (asked, line) => act(asked, [line]));
}

export function noTarget(list: BookmarkList): BookmarkList {
  const row = list.rows[list.point];
  return say(list, row?.folded ? 'This group is folded: unfold it first' : 'No bookmark here');
}

export const bookmarksOf = (lines: readonly Line[]): Bookmark[] => lines.map(({ item }) => item);
