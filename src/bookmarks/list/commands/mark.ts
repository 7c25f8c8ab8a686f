import { type Bookmark, getLocation, getTags } from '../../store/index.js';
import { type ItemRow, moveRow } from '../../table/index.js';
import { withMarks } from '../history.js';
import { changeMarks, flagged, markAt, selected } from '../marks.js';
import { compilePattern } from '../pattern.js';
import { ask, choose } from '../prompt.js';
import { type BookmarkList, type Command, countOf, say, settled } from '../state.js';
import {
  bookmarksOf,
  findTargets,
  type Line,
  linesMarked,
  noTarget,
  notingHidden,
  shownLines,
} from '../targets.js';

/** Get the mark of a row: `*` if marked, `D` if flagged for deletion, or another that the user chose. */
export function markOf(list: BookmarkList, row: ItemRow<Bookmark>): string | undefined {
  return markAt(list.internals.marks, row.index);
}

/** Give a mark to some bookmarks, or with `null` take theirs off. Those that do not show are left alone. */
export function markBookmarks<List extends BookmarkList>(
  list: List,
  bookmarks: Iterable<Bookmark>,
  mark: string | null = selected,
): List {
  const wanted = new Set(bookmarks);
  const lines = shownLines(list).filter(({ item }) => wanted.has(item));
  return setMarks(settled(list), lines, mark ?? undefined);
}

function setMarks<List extends BookmarkList>(
  list: List,
  lines: readonly Line[],
  mark: string | undefined,
): List {
  const verb = mark === undefined ? 'Unmarked' : mark === flagged ? 'Flagged' : 'Marked';
  const label = `${verb} ${countOf(lines.length)}`;
  const marks = changeMarks(list.internals.marks, indexesOf(lines), () => mark);
  return say(withMarks(list, marks, label), label);
}

const indexesOf = (lines: readonly Line[]) => lines.map(({ index }) => index);

/** Forward, it marks from point on and steps past; backward, it steps and then marks, as Dired does. */
function marking(mark: string | undefined, direction: 1 | -1): Command {
  return (list, count) => {
    const step = count < 0 ? -direction : direction;
    const several = findTargets(list, step > 0 ? ['region', 'group'] : ['region']);
    if (several.length > 0) return setMarks(list, several, mark);
    if (step > 0 && list.rows[list.point]?.kind !== 'item') return noTarget(list);
    const lines: Line[] = [];
    let point = list.point;
    let next = step > 0 ? point : moveRow(list.rows, point, { by: 'item', count: -1 });
    if (step < 0 && next === point) return say(list, 'No bookmark before this line');
    while (lines.length < Math.abs(count)) {
      point = next;
      lines.push(list.rows[point] as Line);
      next = moveRow(list.rows, point, { by: 'item', count: step });
      if (next === point) break;
    }
    return { ...setMarks(list, lines, mark), point: step > 0 ? next : point };
  };
}

function markingMatches(what: string, textOf: (bookmark: Bookmark) => string): Command {
  const message = `Mark by ${what} (regular expression)`;
  return (list) =>
    ask(list, { kind: 'text', message, initial: '' }, (asked, source) => {
      const pattern = compilePattern(source);
      if (typeof pattern === 'string') return say(asked, pattern);
      const lines = shownLines(asked).filter(({ item }) => pattern.test(textOf(item)));
      return setMarks(asked, lines, selected);
    });
}

/** A space stands for no mark. */
function askMark(
  list: BookmarkList,
  message: string,
  resume: (list: BookmarkList, mark: string | undefined) => BookmarkList,
): BookmarkList {
  return ask(list, { kind: 'character', message }, (asked, answer) => {
    if ([...answer].length > 1)
      return say(asked, `A mark is one character, and "${answer}" is not`);
    return resume(asked, answer.trim() || undefined);
  });
}

const unmarkAll = (list: BookmarkList) =>
  notingHidden(
    setMarks(
      list,
      shownLines(list).filter((line) => markOf(list, line) !== undefined),
      undefined,
    ),
  );

function changeMark(
  list: BookmarkList,
  from: string | undefined,
  to: string | undefined,
): BookmarkList {
  const changed = setMarks(list, linesMarked(list, from), to);
  return from === undefined ? changed : notingHidden(changed, from);
}

export const markCommands = {
  mark: marking(selected, 1),
  unmark: marking(undefined, 1),
  'unmark-backward': marking(undefined, -1),
  flag: marking(flagged, 1),
  'flag-backward': marking(flagged, -1),
  'unmark-all': unmarkAll,
  'toggle-marks': (list) => {
    const marks = changeMarks(list.internals.marks, indexesOf(shownLines(list)), (mark) =>
      mark === selected ? undefined : (mark ?? selected),
    );
    return notingHidden(say(withMarks(list, marks, 'Toggled the marks'), 'Toggled the marks'));
  },
  'remove-marks': (list) =>
    askMark(list, 'Remove which mark (none for all)', (asked, mark) =>
      mark === undefined ? unmarkAll(asked) : changeMark(asked, mark, undefined),
    ),
  'change-marks': (list) =>
    askMark(list, 'Change which mark', (asked, from) =>
      askMark(asked, `Change ${from ?? 'no mark'} to`, (answered, to) =>
        changeMark(answered, from, to),
      ),
    ),
  'mark-by-name': markingMatches('name', ({ name }) => name),
  'mark-by-location': markingMatches('location', getLocation),
  'mark-by-tag': (list) => {
    const among = [...new Set(bookmarksOf(shownLines(list)).flatMap(getTags))].sort();
    return choose(list, 'Mark by tag', { among, nameOf: String }, (asked, tag) => {
      const lines = shownLines(asked).filter(({ item }) => getTags(item).includes(tag));
      return setMarks(asked, lines, selected);
    });
  },
} satisfies Record<string, Command>;
