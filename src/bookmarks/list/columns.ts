import { handlerType } from '../jump/index.js';
import { type Bookmark, getFilename, getTime } from '../store/index.js';
import type { ListSettings } from './state.js';

interface ExtraColumn {
  readonly name: string;
  value(bookmark: Bookmark, settings: ListSettings): string | undefined;
}

function plainKind(bookmark: Bookmark): string {
  const filename = getFilename(bookmark);
  if (filename === undefined) return 'Buffer';
  return filename.endsWith('/') ? 'Directory' : 'File';
}

/** The day, in the local time zone, of the last thing that is known to have happened to a bookmark. */
function lastDay(bookmark: Bookmark): string | undefined {
  const times = ['last-modified', 'last-visited', 'created'].flatMap(
    (key) => getTime(bookmark, key)?.getTime() ?? [],
  );
  if (times.length === 0) return undefined;
  const date = new Date(Math.max(...times));
  const parts = [date.getFullYear(), date.getMonth() + 1, date.getDate()];
  return parts.map((part) => String(part).padStart(2, '0')).join('-');
}

export const extraColumns: Record<ListSettings['columns'][number], ExtraColumn> = {
  kind: {
    name: 'Kind',
    value: (bookmark, { handlers }) => handlerType(bookmark, handlers) ?? plainKind(bookmark),
  },
  date: { name: 'Date', value: lastDay },
};
