import * as fc from 'fast-check';
import { describe, expect, test, vi } from 'vitest';
import {
  checkBookmarks,
  createBookmark,
  createMemoryHost,
  getAnchor,
  getTime,
  jump,
  makeBookmark,
  refreshPositions,
} from '../../../src/bookmarks/index.js';
import { createNodeHost } from '../../../src/bookmarks/node/index.js';
import { fileOf, now } from '../files.js';

describe('checking', () => {
  const text = 'A first line, of some length.\nThe marked line, also of some length.\n';
  const at = (filename) => ({ ...makeBookmark({ text, filename }, 31), name: filename });
  const files = {
    same: text,
    later: `New. ${text}`,
    earlier: text.slice(2),
    changed: text.replace('marked', 'other'),
    'dir/x': '',
  };
  const others =
    fileOf(`(("remote" (filename . "/ssh:h:/x")) ("dir" (filename . "dir/") (front-context-string . "drwx"))
    ("short" (filename . "same") (position . 999)) ("web" (location . "https://example.org/") (handler . eww-bookmark-jump))
    ("pdf" (filename . "gone.pdf") (handler . pdf-view-bookmark-jump-handler)) ("node" (filename . "dir/x") (info-node . "Top")))`);
  const store = {
    bookmarks: [...['same', 'later', 'earlier', 'changed', 'gone'].map(at), ...others.bookmarks],
    changes: 0,
  };
  const problems = (findings) =>
    findings.map(({ bookmark, problem }) => `${bookmark.name} ${problem}`);
  const lasting = ['changed stale', 'gone missing', 'short stale', 'pdf missing', 'node stale'];

  test('finds what is gone, stale or moved, reading each file once', async () => {
    const host = createMemoryHost({ files });
    const open = vi.spyOn(host, 'open');
    expect(problems(await checkBookmarks(store.bookmarks, host))).toEqual([
      'later moved',
      'earlier moved',
      ...lasting,
    ]);
    expect(open.mock.calls.filter(([path]) => path === 'same')).toHaveLength(1);
  });

  test('refreshing moves only what moved, and settles it', async () => {
    const host = createMemoryHost({ files });
    const { bookmarks, changes } = refreshPositions(
      store,
      await checkBookmarks(store.bookmarks, host),
      { now },
    );
    expect(bookmarks.slice(0, 4).map(({ properties }) => properties.position)).toEqual([
      31, 36, 29, 31,
    ]);
    expect([changes, getTime(bookmarks[1])]).toEqual([2, now]);
    expect(problems(await checkBookmarks(bookmarks, host))).toEqual(lasting);
  });
});

const verdicts = async (entries, files) => {
  const { bookmarks } = fileOf(`(("b" ${entries}))`);
  const findings = await checkBookmarks(bookmarks, createMemoryHost({ files }));
  return findings
    .map(({ problem, anchor }) => `${problem} ${anchor?.position ?? ''}`.trim())
    .join();
};

test.each([
  ['above|here', ''],
  ['more above|here', 'moved 12'],
  ['ABOVE|HERE', ''],
  ['other|here', ''],
  ['a longer, other text|here', ''],
  ['above|inserted here', ''],
  ['ove|here and above|here', 'moved 20'],
  ['xx above|here above|here', ''],
  ['above|there', ''],
  ['above|gone', 'stale'],
])('a bookmark between "above|" and "here", in %j, is found: %j', async (f, verdict) => {
  const entries = `(filename . "f") (position . 7) (rear-context-string . "above|") (front-context-string . "here")`;
  expect(await verdicts(entries, { f })).toBe(verdict);
});

test('a refresh moves a bookmark only to the one place where its contexts meet', async () => {
  const text = (maxLength) => fc.string({ unit: fc.constantFrom('a', 'b', '🙂'), maxLength });
  let moves = 0;
  await fc.assert(
    fc.asyncProperty(text(12), text(2), text(2), fc.nat(14), async (f, rear, front, position) => {
      const bookmarks = [
        createBookmark('b', {
          filename: 'f',
          position,
          'front-context-string': front,
          'rear-context-string': rear,
        }),
      ];
      const findings = await checkBookmarks(bookmarks, createMemoryHost({ files: { f } }));
      const [fresh] = refreshPositions({ bookmarks, changes: 0 }, findings).bookmarks;
      if (fresh === bookmarks[0]) return;
      moves++;
      const characters = [...f];
      const meetings = [...characters, ''].flatMap((_, at) =>
        characters.slice(0, at).join('').endsWith(rear) &&
        characters.slice(at).join('').startsWith(front)
          ? at + 1
          : [],
      );
      expect([getAnchor(fresh)]).toEqual(
        meetings.map((at) => ({ position: at, frontContext: front, rearContext: rear })),
      );
    }),
    { numRuns: 400 },
  );
  expect(moves).toBeGreaterThan(20);
});

test("a refresh moves the end of Bookmark+'s region along", async () => {
  const file = fileOf(
    '(("b" (filename . "f") (position . 1) (end-position . 4) (front-context-string . "abc")))',
  );
  const findings = await checkBookmarks(
    file.bookmarks,
    createMemoryHost({ files: { f: '..abc' } }),
  );
  expect(refreshPositions(file, findings).bookmarks[0].properties).toMatchObject({
    position: 3,
    'end-position': 6,
  });
});

describe('what cannot be checked is not called gone', () => {
  const files = {
    '/home/me/a.txt': 'text',
    '/home/me/a.xz': 'packed',
    '/home/me/a.gpg': 'sealed',
    '/home/me/a.gz': '\x1f\x8b',
    '/home/me/a.zip': 'PK\0',
    '/home/me/lib.el.gz': '',
    '/info/m.info.xz': '',
  };
  const context = '(position . 1) (front-context-string . "text")';

  test.each([
    ...['a.xz', 'a.gpg', 'a.gz', 'a.zip', 'a.zip:inner.txt', 'lib.el'].map((name) => [
      `/home/me/${name}`,
      '',
    ]),
    ['/:/home/me/a.txt', ''],
    ['~you/a.txt', ''],
    ['c:/Users/me/a.txt', ''],
    ['//server/share/a.txt', ''],
    ['/Users/me/a.txt', ''],
    ['/home/you/a.txt', ''],
    ['/run/media/me/stick/a.txt', ''],
    ['https://example.org/a.txt', ''],
    ['/home/me/gone.txt', 'missing'],
    ['/:/home/me/gone.txt', 'missing'],
    ['/home/me/gone.gpg', 'missing'],
    ['/srv/gone.txt', 'missing'],
  ])('%s: %j', async (path, verdict) => {
    expect(await verdicts(`(filename . "${path}") ${context}`, files)).toBe(verdict);
  });

  test.each([
    ['(filename . "dir") (info-node . "Top")', ''],
    ['(filename . "*History*") (info-node . "Top")', ''],
    ['(filename . "/home/me/a.txt") (info-node . "*TOC*")', ''],
    ['(filename . "elisp") (info-node . "Top")', ''],
    ['(filename . "/info/m") (info-node . "Top")', ''],
    ['(filename . "/info/gone") (info-node . "Top")', 'missing'],
    ['(filename . "/gone") (handler . some-package-jump)', ''],
    ['(filename . "/gone.org") (id . "1") (handler . org-bookmark-heading-jump)', ''],
    ['(filename . "/gone.org") (handler . org-bookmark-heading-jump)', 'missing'],
    ['(filename . "/gone/") (handler . magit--handle-bookmark)', 'missing'],
    ['(filename . "/home/me/a.txt") (position . 99) (handler . doc-view-bookmark-jump)', ''],
  ])('%s: %j', async (entries, verdict) => {
    expect(await verdicts(entries, files)).toBe(verdict);
  });

  test.each(['~you/a.txt', 'c:/a.txt'])(
    'a jump to %s is refused, not missing',
    async (filename) => {
      const jumping = jump(createBookmark('b', { filename }), { host: createNodeHost() });
      await expect(jumping).rejects.toMatchObject({ code: 'unsupported' });
    },
  );
});

test('no context is recorded from an encrypted file', () => {
  const text = 'The password of the safe is swordfish, as always.';
  expect(makeBookmark({ text, filename: '~/keys.org.gpg' }, 20).properties).toEqual({
    filename: '~/keys.org.gpg',
    position: 20,
  });
});
