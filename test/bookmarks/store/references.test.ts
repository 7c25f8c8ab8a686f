import { describe, expect, test } from 'vitest';
import {
  createBookmark,
  getLocation,
  getTime,
  handlerType,
  loadBookmarks,
  parseBookmarkFile,
  previewRelocation,
  printLisp,
  relocateBookmark,
  relocateBookmarks,
  renameBookmark,
  sortBookmarks,
  sortOrders,
} from '../../../src/bookmarks/index.js';
import { fileOf, listOf, MODIFIED, now, thrownBy } from '../files.js';

const entriesOf = (file) =>
  listOf(file).slice('(("b" '.length, -'))'.length).replace(` ${MODIFIED}`, '');
const one = (entries) => fileOf(`(("b" ${entries}))`);

const layout = (...addresses) =>
  `(url . "emacs+burly+windows:?${encodeURIComponent(addresses.map((address) => `(leaf (parameters (burly-url . "${address}")))`).join(' '))}") (handler . burly-bookmark-handler)`;
const burly = layout(
  'emacs+burly+file:/old/n.org?pos=1',
  'emacs+burly+bookmark://caf%C3%A9.el?filename=%22%2Fdeep%2Fcaf%C3%A9.el%22',
);

describe('relocating one bookmark', () => {
  test.each([
    [
      '(filename . "/old/") (dired-directory . "/old/*.c") (dired-marked ("/old/a.c" . 42)) (dired-subdirs ("/old/sub/"))',
      '(filename . "/new/") (dired-directory . "/new/*.c") (dired-marked ("/new/a.c" . 42)) (dired-subdirs ("/new/sub/"))',
    ],
    [
      '(filename . "/home/me/old/") (dired-directory "~/old/" "a.c" "~/old/b.c")',
      '(filename . "/new/") (dired-directory "/new/" "a.c" "/new/b.c")',
    ],
    [
      '(filename . "/old/") (defaults "(Git) old" "/old/") (annotation . "/old/") (handler . vc-dir-bookmark-jump)',
      '(filename . "/new/") (defaults "(Git) old" "/new/") (annotation . "/old/") (handler . vc-dir-bookmark-jump)',
    ],
    [
      '(location . "woman /old/") (man-args . "/old/") (handler . woman-bookmark-jump)',
      '(location . "woman /new/") (man-args . "/new/") (handler . woman-bookmark-jump)',
    ],
  ])('reaches every key of %s', (before, after) => {
    expect(entriesOf(relocateBookmark(one(before), 'b', '/new/', { now }))).toBe(after);
  });

  test.each([
    burly,
    '(filename . "   - no file -") (text . "x") (handler . bmkp-jump-snippet)',
    '(location . "man ls") (man-args . "ls") (handler . Man-bookmark-jump)',
  ])('says when the kind cannot be moved (%#)', (entries) => {
    expect(thrownBy(() => relocateBookmark(one(entries), 'b', '/new/')).message).toMatch(
      /^"b" cannot be moved/,
    );
  });
});

describe('relocating a folder', () => {
  test.each([
    ['/home/al/a', '/home/al', '~', '~/a'],
    ['/home/al/', '/home/al/', '/Users/al', '/Users/al/'],
    ['/home/al', '/home/al/', '/Users/al', '/Users/al'],
    ['/home/alice/a', '/home/al', '~', undefined],
    ['/srv/home/al/a', '/home/al', '~', undefined],
    ['/old/a', '/old', '/old/deeper/', '/old/deeper/a'],
    ['/old/a', '/old', '/', '/a'],
    ['/old/$&', '/old', '/$1', '/$1/$&'],
    ['/:/old/a', '/old', '/new', '/:/new/a'],
    ['/:/old/a', '/old', '~', '~/a'],
    ['c:/Users/Al/a', 'C:\\users\\al', '~', '~/a'],
    ['~/a', '~', 'D:\\Home', 'D:/Home/a'],
    ['/ssh:h:/old/a', '/', '/mnt', undefined],
    ['/ssh:h:~/a', '/ssh:h:', '/ssh:k:', '/ssh:k:~/a'],
    ['/ssh:h:/old/a', '/ssh:h:/old', '/new', '/new/a'],
  ])('%s, from %s to %s, becomes %s', (filename, from, to, expected) => {
    const [found] = previewRelocation([createBookmark('b', { filename })], from, to);
    expect(found?.relocated.properties.filename).toBe(expected);
  });

  test('the preview is what happens, and names what has to stay behind', () => {
    const file = fileOf(`(("/old/" (filename . "/old/") (dired-directory . "~/link/"))
      ("run" (sequence "/old/")) ("far" (filename . "/far"))
      ("page" (location . "file:///old/a.html") (handler . eww-bookmark-jump)) ("windows" ${burly}))`);
    const preview = previewRelocation(file.bookmarks, '/old', '/new');
    expect(
      preview.map(({ bookmark, relocated }) => [
        bookmark.name,
        relocated && getLocation(relocated),
      ]),
    ).toEqual([
      ['/old/', '/new/'],
      ['page', 'file:///new/a.html'],
      ['windows', undefined],
    ]);
    const moved = relocateBookmarks(file, '/old', '/new', { now });
    expect([moved.changes, moved.bookmarks[1]]).toEqual([2, file.bookmarks[1]]);
    expect(moved.bookmarks[0].properties['dired-directory']).toBe('/new/');
    expect(previewRelocation(file.bookmarks, '/deep', '/new')).toEqual([
      { bookmark: file.bookmarks[4] },
    ]);
    expect(thrownBy(() => relocateBookmarks(file, '', '/new')).code).toBe('invalid-argument');
  });

  test('shared and circular values are visited once', () => {
    const doublings = Array.from({ length: 60 }, (_, n) => `#${n + 2}=(#${n + 1}# #${n + 1}#)`);
    const file = one(`(x #1=("/old/a") ${doublings.join(' ')}) (loop . #99=(1 #99#))`);
    const { x, loop } = relocateBookmarks(file, '/old', '/new').bookmarks[0].properties;
    expect([printLisp(x).match(/"[^"]*"/g), loop]).toEqual([
      ['"/new/a"'],
      file.bookmarks[0].properties.loop,
    ]);
  });
});

describe('sequences', () => {
  const file = fileOf('(("a") ("a" (x . 1)) ("run" (sequence "A" ("a" (x . 2)) a "b")))');
  const members = ({ bookmarks }) => printLisp(bookmarks[2].properties.sequence);

  test('follow a rename, of the bookmark that the name led to', () => {
    expect(members(renameBookmark(file, 'a', 'z'))).toBe('("z" ("z" (x . 2)) a "b")');
    expect(renameBookmark(file, file.bookmarks[1], 'z').bookmarks[2]).toBe(file.bookmarks[2]);
  });

  test('follow the numbers that a load gives', () => {
    expect(members(loadBookmarks(fileOf('(("a"))'), file.bookmarks))).toBe(
      '("a<2>" ("a<2>" (x . 2)) a "b")',
    );
  });
});

test.each([
  ['(filename . "~/a.ps") (page . 2) (handler . doc-view-bookmark-jump)', 'DocView', '~/a.ps'],
  [
    '(filename . "~/a.png") (image-type . "png") (handler . image-bookmark-jump)',
    'Image',
    '~/a.png',
  ],
  ['(filename . "~/src/") (handler . vc-dir-bookmark-jump)', 'VC', '~/src/'],
  [
    '(filename . "~/src/") (mode . magit-status-mode) (handler . magit--handle-bookmark)',
    'Magit',
    '~/src/',
  ],
  ['(location . "man 1 ls") (man-args . "1 ls") (handler . Man-bookmark-jump)', 'Man', 'man 1 ls'],
  ['(filename . "   - no file -") (man-args . "ls") (handler . bmkp-jump-man)', 'Man', 'man ls'],
  [
    '(help-fn . describe-function) (help-args car) (handler . help-bookmark-jump)',
    'Help',
    'describe-function car',
  ],
  [
    '(filename . "~/n.org") (id . "1") (handler . org-bookmark-heading-jump)',
    'Org heading',
    '~/n.org',
  ],
  [burly, 'Burly', '/old/n.org, café.el'],
  ['(activities-name . "Work") (handler . activities-bookmark-handler)', 'Activity', 'Work'],
])('a common kind is named and located (%#)', (entries, type, location) => {
  const [bookmark] = one(entries).bookmarks;
  expect([handlerType(bookmark), getLocation(bookmark)]).toEqual([type, location]);
});

test('the last visit is read under either of its keys', () => {
  const { bookmarks } = fileOf('(("a" (time 1 0)) ("b" (last-visited 3 0)) ("c" (time 2 0)))');
  expect(sortBookmarks(bookmarks, sortOrders['last-access']).map(({ name }) => name)).toEqual([
    'b',
    'c',
    'a',
  ]);
  expect(getTime(bookmarks[1], 'time')).toEqual(new Date(3 * 0x10000 * 1000));
});

test.each([
  ';; bm.el -- persistent bookmarks. Do not edit this file.\nnil\n',
  '(("/home/me/a.c"\n  (version . 2)\n  (size . 90)\n  (bookmarks ((position . 3)))))',
])("bm.el's file is refused by name (%#)", (text) => {
  expect(thrownBy(() => parseBookmarkFile(text))).toMatchObject({
    code: 'not-bookmarks',
    message: expect.stringContaining('bm.el'),
  });
});
