import { sortOrders } from '../sort/index.js';
import type { BookmarkStore } from '../store/index.js';
import { firstItem, regroup, resort } from './arrange.js';
import { listKeymap } from './keymap.js';
import { type BookmarkList, type ListSettings, settled } from './state.js';

const defaults: ListSettings = {
  grouping: 'both',
  groups: [],
  automatic: 'type-or-extension',
  folded: [],
  filter: '',
  sorting: { order: sortOrders.name },
  orders: [],
  showLocations: true,
  columns: [],
  nameWidth: 32,
  ellipsis: '...',
  wrap: true,
  layout: [],
  tabNames: 'bookmark',
  keymap: listKeymap,
  now: () => new Date(),
};

function overlay(settings: ListSettings, changes: Partial<ListSettings>): ListSettings {
  const given = Object.entries(changes).filter(([, value]) => value !== undefined);
  return { ...settings, ...Object.fromEntries(given) };
}

/** Make a list of a file's bookmarks, sorted by name and grouped, with point on the first. */
export function createList<Store extends BookmarkStore>(
  store: Store,
  settings: Partial<ListSettings> = {},
): BookmarkList<Store> {
  const internals = { marks: [], sorted: [], saved: store };
  return regroup(
    resort({ store, settings: overlay(defaults, settings), rows: [], point: 0, internals }),
  );
}

const sortSettings = ['sorting', 'fileFacts', 'bufferAccessed', 'handlers'];
const rowSettings = [...sortSettings, 'grouping', 'groups', 'automatic', 'folded', 'filter'];

/** Change some of a list's settings. Marks stay, and so does point, unless a new filter moves it to the first match. */
export function configureList<List extends BookmarkList>(
  list: List,
  changes: Partial<ListSettings>,
): List {
  const touches = (names: string[]) => names.some((name) => name in changes);
  const configured = { ...settled(list), settings: overlay(list.settings, changes) };
  if (!touches(rowSettings)) return configured;
  const arranged = regroup(touches(sortSettings) ? resort(configured) : configured);
  const narrowed = changes.filter && changes.filter !== list.settings.filter;
  return narrowed ? { ...arranged, point: firstItem(arranged.rows) } : arranged;
}

/** Put point on a row, as a click does. With `extend`, the region reaches from where point was. */
export function movePoint<List extends BookmarkList>(
  list: List,
  position: number,
  { extend = false }: { readonly extend?: boolean } = {},
): List {
  const point = Math.max(Math.min(Math.trunc(position) || 0, list.rows.length - 1), 0);
  return { ...settled(list), point, anchor: extend ? (list.anchor ?? list.point) : undefined };
}
