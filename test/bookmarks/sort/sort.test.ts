import * as fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import {
  byKey,
  byName,
  createBookmark,
  cycleSorting,
  getNumber,
  lispSymbol,
  orderByTags,
  sortBookmarks,
  sortOrders,
  toPredicate,
} from '../../../src/bookmarks/index.js';

const make = (records) => Object.entries(records).map(([name, p]) => createBookmark(name, p));
const sorted = (...args) =>
  sortBookmarks(...args)
    .map(({ name }) => name)
    .join('');

describe('comparers', () => {
  const bookmarks = make({
    c: { x: 1, y: 2 },
    B: { x: 2, y: 1 },
    a: { x: 1, y: 2 },
    d: { x: 1, y: 1 },
  });
  const [byX, byY] = ['x', 'y'].map((key) => (a, b) => {
    const difference = getNumber(a, key) - getNumber(b, key);
    return difference === 0 ? undefined : difference < 0 ? 'before' : 'after';
  });
  const chain = { predicates: [byX, byY], final: byName };

  test.each([
    ['nothing', undefined, {}, 'cBad'],
    ['nothing, reversed', undefined, { reverse: true }, 'daBc'],
    ['a plain predicate', byName, {}, 'aBcd'],
    ['a chain', chain, {}, 'dacB'],
    ['a chain with no final predicate', { predicates: [byX] }, {}, 'cadB'],
    ['a reversed result', chain, { reverse: true }, 'Bcad'],
    ['a reversed chain', chain, { reverseChain: true }, 'caBd'],
    ['both reversals', chain, { reverse: true, reverseChain: true }, 'dBac'],
    ['a converted predicate', toPredicate(byY), {}, 'Bdca'],
    ['a converted predicate with a final one', toPredicate(byY, byName), {}, 'Bdac'],
  ])('%s', (_, comparer, options, expected) => {
    expect(sorted(bookmarks, comparer, options)).toBe(expected);
  });

  test('a missing key goes last in either direction', () => {
    const some = make({ a: {}, b: { x: 1 }, c: { x: 2 } });
    const by = (direction) => ({ predicates: [byKey((b) => getNumber(b, 'x'), direction)] });
    expect([sorted(some, by('ascending')), sorted(some, by('descending'))]).toEqual(['bca', 'cba']);
  });
});

const info = (filename, node, position) => ({ filename, 'info-node': node, position });
const gnus = (group, article, id) => ({
  handler: lispSymbol('gnus-summary-bookmark-jump'),
  group,
  article,
  'message-id': id,
});
const files = {
  '/dir': { kind: 'directory', size: 9, accessed: new Date(3), modified: new Date(1) },
  '/file': { kind: 'file', size: 10, accessed: new Date(1), modified: new Date(2) },
  '/link': { kind: 'link', size: 1, accessed: new Date(2), modified: new Date(3) },
};
const onDisk = {
  a: {},
  b: { filename: '/link' },
  c: { filename: '/file' },
  d: { filename: '/dir' },
};
const facts = {
  markOf: ({ name }) => ({ b: 'D', c: '*' })[name],
  isModified: ({ name }) => name === 'b',
  fileFacts: (filename) => files[filename],
  bufferAccessed: (name) => (name === 'open' ? new Date(0) : undefined),
};
const times = (key) => ({ a: {}, b: { [key]: [1, 0] }, c: { [key]: 70000 }, d: { [key]: 5 } });
const plain = { c: {}, b: {}, a: {} };

const examples = {
  name: [plain, 'abc'],
  kind: [{ a: info('m', 'n'), b: {}, c: { handler: lispSymbol('bmkp-jump-dired') } }, 'cba'],
  creation: [times('created'), 'cbda'],
  'last-access': [times('time'), 'cbda'],
  'buffer-access': [{ ...onDisk, e: { 'buffer-name': 'open' } }, 'edbca'],
  visits: [{ a: {}, b: { visits: 2 }, d: { visits: 10 }, c: { visits: 10 } }, 'cdba'],
  annotated: [{ a: { annotation: '' }, b: { annotation: 'x' } }, 'ba'],
  tagged: [{ a: {}, b: { tags: ['x'] } }, 'ba'],
  marked: [plain, 'cab'],
  flagged: [plain, 'bac'],
  modified: [plain, 'bac'],
  info: [
    {
      a: {},
      b: info('/a/org', 'A', 1),
      c: info('/z/emacs', 'B', 10),
      d: info('emacs.info', 'B', 9),
      e: info('emacs', 'A', 99),
    },
    'edcba',
  ],
  gnus: [
    {
      a: {},
      b: gnus('y', 1, 'a'),
      c: gnus('x', 10, 'b'),
      d: gnus('x', 10, 'a'),
      e: gnus('x', 9, 'z'),
    },
    'edcba',
  ],
  address: [
    {
      a: { location: '/tmp' },
      b: { location: 'https://z.example' },
      c: { filename: 'https://a.example' },
    },
    'cba',
  ],
  'last-modified': [times('last-modified'), 'cbda'],
  'file-name': [onDisk, 'dcba'],
  'file-kind': [onDisk, 'cbda'],
  'file-size': [onDisk, 'bdca'],
  'file-access': [onDisk, 'dbca'],
  'file-update': [onDisk, 'bcda'],
};

test.each(Object.keys(sortOrders))('the order %s', (name) => {
  const [records, expected] = examples[name];
  expect(sorted(make(records), sortOrders[name], facts)).toBe(expected);
});

test('an order by tags asks for each in turn, then goes by name', () => {
  const bookmarks = make({
    a: {},
    b: { tags: ['y'] },
    d: { tags: ['x'] },
    c: { tags: ['x'] },
    e: { tags: ['y', 'x'] },
  });
  expect(sorted(bookmarks, orderByTags('mine', ['x', 'y']))).toBe('ecdba');
});

test('an order cycles through ascending, descending and unsorted, and another starts afresh', () => {
  const { visits, name } = sortOrders;
  expect(cycleSorting({}, visits)).toEqual({ order: visits });
  expect(cycleSorting({ order: visits }, visits)).toEqual({ order: visits, reverse: true });
  expect(cycleSorting({ order: visits, reverse: true }, visits)).toEqual({});
  expect(cycleSorting({ order: visits, reverse: true }, name)).toEqual({ order: name });
});

test.each(Object.keys(sortOrders))(
  '%s gives a stable, ordered permutation of mixed kinds',
  async (name) => {
    const records = Object.values(examples).flatMap(([some]) => Object.values(some));
    const junk = { visits: 'many', time: ['x'], position: 'far', filename: 3, tags: 'one' };
    const properties = fc.constantFrom(...records, junk);
    const bookmark = fc
      .tuple(fc.constantFrom('a', 'A', 'b', 'c'), properties, properties)
      .map(([name, some, more]) => createBookmark(name, { ...some, ...more }));
    const { predicates } = sortOrders[name];
    await fc.assert(
      fc.property(
        fc.array(bookmark, { maxLength: 16, size: 'max' }),
        fc.boolean(),
        (bookmarks, reverseChain) => {
          const goesBefore = (a, b) => {
            const [x, y] = reverseChain ? [b, a] : [a, b];
            const verdicts = predicates.map((predicate) => predicate(x, y, facts)).filter(Boolean);
            const verdict = verdicts.at(reverseChain ? -1 : 0);
            return verdict ? verdict === 'before' : byName(x, y);
          };
          const result = sortBookmarks(bookmarks, sortOrders[name], { ...facts, reverseChain });
          const places = result.map((each) => bookmarks.indexOf(each));
          expect(places.toSorted((a, b) => a - b)).toEqual([...bookmarks.keys()]);
          const misplaced = result.filter((a, i) =>
            result.some(
              (b, j) => j > i && (goesBefore(b, a) || (!goesBefore(a, b) && places[i] > places[j])),
            ),
          );
          expect(misplaced).toEqual([]);
        },
      ),
      { numRuns: 40 },
    );
  },
);
