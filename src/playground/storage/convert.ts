import { NEW_HEADER } from '../../bookmarks/file/header.js';
import {
  BookmarkError,
  configureList,
  createBookmark,
  createList,
  handlerType,
  markBookmarks,
  markOf,
  movePoint,
  parseBookmarkFile,
  type SortOrderName,
  sortOrders,
} from '../../bookmarks/index.js';
import { factsSetting } from '../host.js';
import { keymap } from '../keymap.js';
import type { KnownFiles, Work } from '../session.js';
import { bytesOf, encodingOf, groupsOf, revealAll } from '../work.js';
import type { StoredWork } from './format.js';

export function toStored(work: Work): StoredWork {
  const { name, list, encoding, groupRules, documents, ownPathsOpenEdits, code } = work;
  const { grouping, automatic, folded, filter, sorting, showLocations, columns, layout } =
    list.settings;
  const whole = revealAll(list);
  const marks = whole.rows.flatMap((row): StoredWork['marks'] => {
    const mark = row.kind === 'item' && markOf(whole, row);
    return mark ? [[row.index, mark]] : [];
  });
  return {
    version: 1,
    name,
    isSample: list.store.isSample,
    bytes: bytesOf(list.store),
    encoding,
    changes: list.store.changes,
    marks,
    point: list.point,
    view: {
      grouping,
      automatic,
      folded: [...folded],
      filter,
      showLocations,
      columns: [...columns],
      layout: [...layout],
    },
    sorting: { ...sorting, order: sorting.order?.name },
    groupRules,
    documents,
    ownPathsOpenEdits,
    code,
  };
}

export function fromStored(stored: StoredWork, facts: KnownFiles): Work {
  const {
    name,
    isSample,
    changes,
    view,
    groupRules,
    documents,
    ownPathsOpenEdits = !isSample,
  } = stored;
  const bytes = openable(stored.bytes);
  const encoding = encodingOf(bytes, stored.encoding);
  const file = { ...parseBookmarkFile(bytes, { encoding }), changes, isSample };
  let list = createList(file, {
    ...factsSetting(facts, isSample),
    keymap,
    groups: groupsOf(groupRules),
    sorting: {},
  });
  for (const [mark, marked] of Map.groupBy(stored.marks, ([, each]) => each)) {
    list = markBookmarks(
      list,
      marked.flatMap(([index]) => file.bookmarks[index] ?? []),
      mark,
    );
  }
  const sorting = { ...stored.sorting, order: sortOrders[stored.sorting.order as SortOrderName] };
  // A group went by its handler's symbol until a release knew its kind.
  const folded = view.folded.map(
    (group) => handlerType(createBookmark('', { handler: group })) ?? group,
  );
  list = movePoint(configureList(list, { ...view, folded, sorting }), stored.point);
  return { name, list, encoding, groupRules, documents, ownPathsOpenEdits, code: stored.code };
}

/** The first release opened bm.el's file too. Under a header it still opens, with the same records. */
function openable(bytes: Uint8Array): Uint8Array {
  try {
    parseBookmarkFile(bytes);
    return bytes;
  } catch (error) {
    if (!(error instanceof BookmarkError) || !error.message.includes('bm.el')) throw error;
    return Uint8Array.from([...new TextEncoder().encode(NEW_HEADER), ...bytes]);
  }
}
