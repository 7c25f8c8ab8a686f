import { type FileFacts, handlerType } from '../jump/index.js';
import {
  type Bookmark,
  getAnnotation,
  getFilename,
  getHandler,
  getNumber,
  getTags,
  getText,
  getTime,
} from '../store/index.js';
import type { Chain, SortFacts, ThreeValuedPredicate } from './comparer.js';
import { byKey, byName } from './keyed.js';

/** A chain with a name, by which a list's commands and messages know it. */
export interface SortOrder extends Chain {
  readonly name: string;
}

/** Make a named order from three-valued predicates. Ties go by name. */
export function defineOrder(name: string, ...predicates: ThreeValuedPredicate[]): SortOrder {
  return { name, predicates, final: byName };
}

/** Make an order that puts first the bookmarks with the first tag, then those with the second, and so on. */
export function orderByTags(name: string, tags: readonly string[]): SortOrder {
  return defineOrder(name, ...tags.map((tag) => byKey((b) => getTags(b).includes(tag))));
}

const newestFirst = (key: string) => byKey((b) => getTime(b, key), 'descending');

function fileOf(bookmark: Bookmark, facts: SortFacts): FileFacts | undefined {
  const filename = getFilename(bookmark);
  return filename === undefined ? undefined : facts.fileFacts?.(filename);
}

function addressOf(bookmark: Bookmark): string | undefined {
  return [getText(bookmark, 'location'), getFilename(bookmark)].find(
    (place) => place !== undefined && /^[a-z][a-z\d+.-]*:\/\//i.test(place),
  );
}

const isInfo = (b: Bookmark) => getHandler(b) === 'Info-bookmark-jump';
const isGnus = (b: Bookmark) => getHandler(b)?.includes('gnus') ?? false;
const manualOf = (b: Bookmark) => getFilename(b)?.replace(/^.*\/|\.info(\.gz)?$/g, '') ?? '';

/** Compares bookmarks of one kind by some keys, and puts all others after them. */
const among = (isOfKind: (b: Bookmark) => boolean, ...keys: Parameters<typeof byKey>[0][]) =>
  keys.map((key) => byKey((b, facts) => (isOfKind(b) ? key(b, facts) : undefined)));

const fileKinds = ['file', 'link', 'directory'];

const chains = {
  name: [],
  kind: [byKey((b, facts) => handlerType(b, facts.handlers) ?? 'File')],
  creation: [newestFirst('created')],
  'last-access': [newestFirst('last-visited')],
  'buffer-access': [
    byKey((b, facts) => {
      const buffer = getText(b, 'buffer-name');
      return buffer === undefined ? undefined : facts.bufferAccessed?.(buffer);
    }, 'descending'),
    byKey((b, facts) => fileOf(b, facts)?.accessed, 'descending'),
  ],
  visits: [byKey((b) => getNumber(b, 'visits'), 'descending')],
  annotated: [byKey((b) => getAnnotation(b) !== undefined)],
  tagged: [byKey((b) => getTags(b).length > 0)],
  marked: [byKey((b, facts) => facts.markOf?.(b) === '*')],
  flagged: [byKey((b, facts) => facts.markOf?.(b) === 'D')],
  modified: [byKey((b, facts) => facts.isModified?.(b))],
  info: among(
    isInfo,
    manualOf,
    (b) => getText(b, 'info-node'),
    (b) => getNumber(b, 'position'),
  ),
  gnus: among(
    isGnus,
    (b) => getText(b, 'group') ?? '',
    (b) => getNumber(b, 'article'),
    (b) => getText(b, 'message-id'),
  ),
  address: [byKey(addressOf)],
  'last-modified': [newestFirst('last-modified')],
  'file-name': [byKey(getFilename)],
  'file-kind': [
    byKey((b, facts) => {
      const file = fileOf(b, facts);
      return file && fileKinds.indexOf(file.kind);
    }),
  ],
  'file-size': [byKey((b, facts) => fileOf(b, facts)?.size)],
  'file-access': [byKey((b, facts) => fileOf(b, facts)?.accessed, 'descending')],
  'file-update': [byKey((b, facts) => fileOf(b, facts)?.modified, 'descending')],
} satisfies Record<string, ThreeValuedPredicate[]>;

/** The name of a built-in order. */
export type SortOrderName = keyof typeof chains;

/**
 * The built-in orders, by name.
 *
 * Times go newest first, visits most first, and sizes smallest first. A bookmark to which an order
 * does not apply goes last, and ties go by name.
 */
export const sortOrders = Object.fromEntries(
  Object.entries(chains).map(([name, predicates]) => [name, defineOrder(name, ...predicates)]),
) as Readonly<Record<SortOrderName, SortOrder>>;
