import { NEW_HEADER } from '../../bookmarks/file/header.js';
import { groupBy } from '../../bookmarks/group-by.js';
import {
  BookmarkError,
  configureList,
  createList,
  markBookmarks,
  markOf,
  movePoint,
  parseBookmarkFile,
  type SortOrderName,
  sortOrders,
} from '../../bookmarks/index.js';
import { kindNamed } from '../../bookmarks/store/kinds.js';
import { factsSetting } from '../host.js';
import { keymap } from '../keymap.js';
import type { KnownFiles, Work } from '../session.js';
import { bytesOf, encodingOf, groupsOf, revealAll } from '../work.js';
import type { StoredWork } from './format.js';

export function toStored(work: Work): StoredWork {
  const { name, isSample, list, encoding, groupRules, documents, ownPathsOpenEdits } = work;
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
    isSample,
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
  const file = { ...parseBookmarkFile(bytes, { encoding }), changes };
  let list = createList(file, {
    ...factsSetting(facts, isSample),
    keymap,
    groups: groupsOf(groupRules),
    sorting: {},
  });
  for (const [mark, marked] of groupBy(stored.marks, ([, each]) => each)) {
    list = markBookmarks(
      list,
      marked.flatMap(([index]) => file.bookmarks[index] ?? []),
      mark,
    );
  }
  const sorting = { ...stored.sorting, order: sortOrders[stored.sorting.order as SortOrderName] };
  // The first release called the groups of kinds such as Magit by their handlers' symbols.
  const folded = view.folded.map((group) => kindNamed(group)?.type ?? group);
  list = movePoint(configureList(list, { ...view, folded, sorting }), stored.point);
  return { name, isSample, list, encoding, groupRules, documents, ownPathsOpenEdits };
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
