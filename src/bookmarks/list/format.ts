import { type Bookmark, getAnnotation, getLocation } from '../store/index.js';
import { type Column, formatTable, type TableFormat } from '../table/index.js';
import { tabulate } from '../table/table.js';
import { extraColumns } from './columns.js';
import { markAt } from './marks.js';
import type { BookmarkList } from './state.js';

/** What {@link formatList} prints. */
export interface ListFormat extends TableFormat {
  /** Add a margin, with `>` at point and `|` along the rest of the region. */
  readonly point?: boolean;
}

/** Print a list as text. Its columns are the mark, `+` for an annotation, the name, any `columns` and the location. */
export function formatList(list: BookmarkList, format: ListFormat = {}): string {
  const { nameWidth, ellipsis, showLocations } = list.settings;
  const columns: Column<Bookmark>[] = [
    { name: '', minWidth: 1, value: (_, index) => markAt(list.internals.marks, index) },
    { name: '', minWidth: 1, value: (bookmark) => getAnnotation(bookmark) && '+' },
    { name: 'Name', maxWidth: nameWidth, ellipsis, value: ({ name }) => name },
    ...list.settings.columns.map((key) => {
      const { name, value } = extraColumns[key];
      return { name, value: (bookmark: Bookmark) => value(bookmark, list.settings) };
    }),
    ...(showLocations ? [{ name: 'Location', value: getLocation }] : []),
  ];
  const text = formatTable(tabulate(list.rows, columns), format);
  if (!format.point) return text;

  const { point, anchor = point } = list;
  const lines = text.split('\n');
  const headerLines = lines.length - list.rows.length;
  const margin = (row: number) =>
    row === point ? '>' : (row - point) * (row - anchor) <= 0 ? '|' : ' ';
  return lines.map((line, at) => `${margin(at - headerLines)} ${line}`).join('\n');
}
