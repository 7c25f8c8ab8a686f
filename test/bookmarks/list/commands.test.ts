import { describe, expect, test } from 'vitest';
import {
  createBookmark,
  formatList,
  getAnnotation,
  getLocation,
  getTags,
  getTime,
  lispSymbol,
  listKeymap,
  orderByTags,
  runCommand,
} from '../../../src/bookmarks/index.js';
import { now, play, printList, readList } from './annotated.js';

/** Each case is a list before, the keys, the list after, and the answers to any prompts. */
function cases(rows, settings = {}) {
  test.each(rows)('%s   %s   %s', (before, keys, after, ...answers) => {
    const list = play(readList(before, settings), keys, ...answers);
    expect(printList(list)).toBe(after);
    expect(list.prompt).toBeUndefined();
    expect(list.message ?? '').not.toMatch(/not bound/);
  });
}

const names = (bookmarks) => bookmarks.map(({ name }) => name).join(' ');

describe('moving', () => {
  cases([
    ['[.el] a >b [.org] c', 'n', '[.el] a b >[.org] c'],
    ['[.el] >a b [.org] c', 'p', '>[.el] a b [.org] c'],
    ['[.el] a >b [.org] c', 'N', '[.el] a b [.org] >c'],
    ['[.el] >a b [.org] c', 'P', '[.el] a b [.org] >c'],
    ['[.el] >a [.md...] (b) [.org] c', 'N', '[.el] a [.md...] (b) [.org] >c'],
    ['[.el] >a b [.org] c', 'M-n', '[.el] a b >[.org] c'],
    ['[.el] a b [.org] >c', '2 M-p', '>[.el] a b [.org] c'],
    ['>a *b c Dd', ') )', 'a *b c >Dd'],
    ['>a *b c *d', '(', 'a *b c >*d'],
    ['>a *b c *d', 'M-}', 'a >*b c *d'],
    ['a *b >c *d', 'M-{', 'a >*b c *d'],
    ['a >b', ')', 'a >b'],
    ['a >b c', 'M-<', '>a b c'],
    ['>a b c', 'M->', 'a b >c'],
    ['a b >c', '<down>', '>a b c'],
    ['>a b c', 'j', 'a b >c', 'c'],
    ['>apple berry', 'M-g', 'apple >berry', 'BE'],
    ['[.el] >a [.org] b', 'M-G', '[.el] a >[.org] b', '.org'],
    ['>a a a', 'j', 'a a >a', 'a (3)'],
    ['>a ba bb', 'j', '>a ba bb', 'b'],
    ['[.el] >a [.org] b', 'J', '[.el] a >[.org] b', '.org'],
    ['[.el] a [.org] >b', 'M-j', '>[.el] a [.org] b', '.el'],
    ['>a b c', 'C-SPC n n', '^a b >c'],
    ['^a >b c', 'C-SPC', 'a >b c'],
    ['^a >b c', 'C-g', 'a >b c'],
  ]);
  describe('with no wrapping', () => cases([['a >b c', '5 n n', 'a b >c']], { wrap: false }));
});

describe('numeric prefixes', () => {
  cases([
    ['>a b c d e f', '3 n', 'a b c >d e f'],
    ['>a b c d e f', 'C-u n', 'a b c d >e f'],
    ['>a b c d e', 'C-u C-u n', 'a >b c d e'],
    ['>a b c d e', 'C-u 1 2 n', 'a b >c d e'],
    ['a b >c', '- n', 'a >b c'],
    ['a b >c', 'M-- M-2 n', '>a b c'],
    ['>a b c', '2 C-g n', 'a >b c'],
  ]);
});

describe('marking', () => {
  cases([
    ['>a b c', 'm', '*a >b c'],
    ['a b >c', 'm', 'a b >*c'],
    ['[.el] a >b [.org] c d', '2 m', '[.el] a *b [.org] *c >d'],
    ['a >b c', '9 m', 'a *b >*c'],
    ['a b >c', '- 2 m', '>*a *b c'],
    ['>a b', '0 m', '>a b'],
    ['>[.el] a b [.org] c', 'm', '>[.el] *a *b [.org] c'],
    ['a >b ^c d', 'm', 'a >*b *c d'],
    ['>*a Db *c', '2 u', 'a b >*c'],
    ['*a *b >*c', 'DEL', '*a >b *c'],
    ['>*a *b', 'DEL', '>*a *b'],
    ['>*a Db !c', 'U', '>a b c'],
    ['>*a Db c', 't', '>a Db *c'],
    ['>*a Db !c', '* * D', '>*a b !c'],
    ['>*a Db !c', 'M-DEL *', '>a Db !c'],
    ['>*a Db !c', '* * RET', '>a b c'],
    ['>*a Db c', '* c * !', '>!a Db c'],
    ['>*a Db c', '* c SPC D', '>*a Db Dc'],
    ['>*a b', '* c', '>*a b', 'long'],
    ['>ab ba c', '% n', '>*ab ba c', '^A'],
    ['[.el] >a [.org] b', '% l', '[.el] >a [.org] *b', '\\.org$'],
    ['>a b c', 'd k', 'Da Db >c'],
    ['a b >c', '2 C-d', '>Da Db c'],
  ]);
  describe('by tag', () =>
    cases([['>a b', '% t', '>a *b', 'work']], { properties: { b: { tags: ['work'] } } }));

  test.each(['% n', '% l'])('%s with an invalid regular expression gives a message', (keys) => {
    const list = play(readList('>a *b'), keys, 'a(');
    expect(list.message).toBe(
      '"a(" is not a regular expression: unterminated group. Put \\ before a character to match it as it is.',
    );
    expect(printList(list)).toBe('>a *b');
  });
});

describe('deleting', () => {
  cases([
    ['Da >Db c *d', 'x y', '>c *d'],
    ['Da >b', 'x n', 'Da >b'],
    ['Da >b', 'x C-g', 'Da >b'],
    ['>a *b', 'x', '>a *b'],
    ['*a ^b >c d', 'D y', 'b >c d'],
    ['a ^b >c Dd', 'D y', 'a >Dd'],
    ['>[.el] a b [.org] c', 'D y', '>[.org] c'],
    ['a b >c', 'D', 'a >b', true],
    ['Da >a', 'D y', '>Da'],
    ['>a', 'D y', ''],
  ]);

  test('the question names what would go, and waits for yes or no', () => {
    const asking = play(readList('*a >b *c'), 'D q');
    expect(asking.prompt).toMatchObject({ kind: 'confirm', message: 'Delete 2 bookmarks?' });
    expect(names(asking.prompt.bookmarks)).toBe('a c');
    expect(asking.message).toBe('Answer y or n');
  });
});

describe('folding', () => {
  cases([
    ['>[.el] a [.org] b', 'RET', '>[.el...] (a) [.org] b'],
    ['>[.el...] (*a) [.org] b', 'RET', '>[.el] *a [.org] b'],
    ['[.el] a [.org] b >c', 'f', '[.el] a >[.org...] (b c)'],
    ['[.el] a [.md] >b [.org] c', 'S-RET', '[.el...] (a) [.md] >b [.org...] (c)'],
    ['[.el] a >[.md...] (b)', 'S-RET', '[.el...] (a) >[.md] b'],
    ['[.el...] (a) >[.md...] (b)', 'F', '[.el] a >[.md] b'],
    ['>a', 'S-RET', '>a'],
  ]);
});

describe('bookmarks in folded groups are never operated on', () => {
  cases([
    ['>[.el...] (*a b) [.org] c', 'm', '>[.el...] (*a b) [.org] c'],
    ['>[.el...] (*a b) [.org] c', 'D', '>[.el...] (*a b) [.org] c'],
    ['[.el...] (*a b) [.org] >*c', 'U', '[.el...] (*a b) [.org] >c'],
    ['[.el...] (*a b) [.org] >c', 't', '[.el...] (*a b) [.org] >*c'],
    ['[.el...] (*a) [.org] >*c', '* c * D', '[.el...] (*a) [.org] >Dc'],
    ['[.el...] (a) [.org] >c', '% n', '[.el...] (a) [.org] >*c', '.'],
    ['[.el...] (Da) [.org] >Db c', 'x y', '[.el...] (Da) [.org] >c'],
    ['[.el...] (*a) [.org] >b c', 'D y', '[.el...] (*a) [.org] >c'],
    ['[.el] ^a [.md...] (b) [.org] >c', 'd', '[.el] Da [.md...] (b) [.org] >Dc'],
    ['[.el...] (a) [.org] >c', 'j', '[.el...] (a) [.org] >c', 'a'],
  ]);
});

describe('editing', () => {
  cases([
    ['>*a b Dc', 'r', 'b Dc >*z', 'z'],
    ['>[.el] a b', 'r', '>[.el] b z', 'a', 'z'],
    ['>a b', 'r', '>a b', ' '],
    ['[.el] >*a b [.org] c', 'R', '[.el] b [.org] >*a c', '~/a.org'],
    ['>*b c', 'l', 'a >*b b<2> c', [createBookmark('a'), createBookmark('b')]],
    ['>a b', 'm C-/', '>a b'],
    ['a >*b c', 'D y C-/', 'a >*b c'],
    ['a >*b c', 'D y C-x u C-?', 'a >c'],
    ['>a b', 'C-_ C-?', '>a b'],
  ]);

  const first = (list) => list.store.bookmarks[0];

  test('an edit starts from the present text, and is stamped and counted', () => {
    expect(play(readList('>a'), 'R').prompt).toEqual({
      kind: 'text',
      message: 'Relocate "a"',
      initial: '~/a',
    });
    const list = play(readList('>a'), 'R', '~/b');
    expect([getLocation(first(list)), getTime(first(list)), list.store.changes]).toEqual([
      '~/b',
      now,
      1,
    ]);
  });

  test('an answer that changes nothing is no edit', () => {
    const list = readList('>a');
    expect(play(list, 'r', 'a').store).toBe(list.store);
  });

  test('an annotation is edited, and removed by empty text', () => {
    const annotated = play(readList('>a'), 'e', 'one\ntwo');
    expect(getAnnotation(first(annotated))).toBe('one\ntwo');
    expect(getAnnotation(first(play(annotated, 'e', '')))).toBeUndefined();
  });

  test('tags are added to the targets and removed from them', () => {
    const tags = (list) => list.store.bookmarks.map((b) => getTags(b).join('+'));
    const tagged = play(readList('*a >b *c'), '# +', 'work, to read,');
    expect(tags(tagged)).toEqual(['work+to read', '', 'work+to read']);
    expect(printList(tagged)).toBe('*a >b *c');
    expect(tags(play(tagged, '# -', 'work'))).toEqual(['to read', '', 'to read']);
  });
});

describe('requests', () => {
  test.each([
    ['RET', 'same-window'],
    ['o', 'other-window'],
  ])('%s opens the bookmark at point in the %s', (key, where) => {
    const { request } = play(readList('*a >b'), key);
    expect(request).toMatchObject({ kind: 'open', bookmark: { name: 'b' }, where });
  });

  test.each([
    ['>[.el] a b [.org] *c *d', 'c d'],
    ['>[.el] a b [.org] c d', 'a b'],
    ['[.el] ^a >b [.org] c d', 'b'],
  ])('in %s, v opens %s', (before, opened) => {
    const { tabs } = play(readList(before), 'v').request.layout;
    expect(names(tabs[0].windows.map(({ item }) => item))).toBe(opened);
  });

  test.each([
    ['bookmark', [], ['a', 'b']],
    ['ask', ['one', 'two'], ['one', 'two']],
    ['automatic', [], [undefined, undefined]],
  ])('tabs named by %s', (tabNames, answers, expected) => {
    const list = readList('>*a *b', { layout: ['one-per-tab'], tabNames });
    expect(play(list, 'v', ...answers).request.layout.tabs.map(({ name }) => name)).toEqual(
      expected,
    );
  });

  test('with a prefix, v opens a new tab and asks for its name', () => {
    const { layout } = play(readList('>*a *b'), 'C-u v', 'mine').request;
    expect(layout).toMatchObject({ newTabs: true, tabs: [{ name: 'mine', windows: [{}, {}] }] });
  });

  const note = { annotation: 'note' };
  test.each([
    ['>[.el] a b [.org] *c', 'a', 'c'],
    ['>[.el] a b [.org] c', 'a', 'a'],
    ['[.el] >a b [.org] c', 'a', 'c', 'c'],
    ['[.el] >a b [.org] c', 'a', 'a', ''],
    ['[.el] a >b [.org] c', 'A', 'a c'],
    ['[.el] a >b [.org...] (c)', 'A', 'a'],
  ])('in %s, %s shows the annotations of %s', (before, key, shown, ...answers) => {
    const { request } = play(
      readList(before, { properties: { a: note, c: note } }),
      key,
      ...answers,
    );
    expect([request.kind, names(request.bookmarks)]).toEqual(['show-annotations', shown]);
  });

  test.each([
    ['C-x C-s', 'save'],
    ['?', 'help'],
  ])('%s asks to %s, once', (keys, kind) => {
    expect(play(readList('>a'), keys).request).toEqual({ kind });
    expect(play(readList('>a'), `${keys} n`).request).toBeUndefined();
  });

  test('w shows the location', () => {
    expect(play(readList('a >b'), 'w').message).toBe('~/b');
  });
});

describe('the view', () => {
  cases([
    ['[.el] ab >b [.org] ca', '/', '[.el] >ab [.org] ca', 'A'],
    ['[.el] >a [.org] b', '/', '[.org] >b', '\\.org$'],
    ['>a b+[ c', '/', '>b+[', '+['],
    ['>a b', '/', '', 'nothing'],
    ['>a b c', 's r', 'c b >a'],
    ['>a b c', 's C-r', 'c b >a'],
    ['>a b *c', 's >', '*c >a b'],
    ['>a b *c', 's > s >', 'b >a *c'],
    ['>a b *c', 's > n m g', '>*b *c a'],
    ['>a Db c', 's D', 'Db >a c'],
    ['[.el] >b [.org] a', 'G', 'a >b'],
  ]);

  test('repeating an order goes ascending, descending, unsorted', () => {
    const list = readList('b >a c', { sorting: {} });
    const after = (keys) => printList(play(list, keys)).replace('>', '');
    expect(['s n', 's n s n', 's n s n s n'].map(after)).toEqual(['a b c', 'c b a', 'b a c']);
  });

  test('s * puts first what changed since the last save', () => {
    expect(printList(play(play(readList('a >b'), 'r', 'z'), 's *'))).toBe('>z a');
  });

  test('each sort key chooses its order, and s s goes round them all', () => {
    const keys = listKeymap.filter(({ command }) => command.startsWith('sort-by-'));
    let cycled = readList('>a', { sorting: {} });
    for (const { key, command } of [...keys, keys[0]]) {
      const message = `Sorted by ${command.replace('sort-by-', '')}`;
      cycled = play(cycled, 's s');
      expect([play(readList('>a', { sorting: {} }), key).message, cycled.message]).toEqual([
        message,
        message,
      ]);
    }
    expect(keys).toHaveLength(20);
  });

  test("an order of the user's has a command, which a key can run", () => {
    const list = readList('>a b', {
      properties: { b: { tags: ['urgent'] } },
      orders: [orderByTags('urgency', ['urgent'])],
      keymap: [{ key: 's !', command: 'sort-by-urgency' }, ...listKeymap],
    });
    expect(printList(play(list, 's !'))).toBe('b >a');
  });

  const properties = {
    a: { filename: '~/a.ORG' },
    b: { filename: '~/x.d/.profile' },
    c: { handler: lispSymbol('Info-bookmark-jump') },
    d: { filename: '~/d.org' },
  };
  const groups = [{ name: 'Mine', includes: ({ name }) => name === 'd' }];
  test.each([
    [{ grouping: 'manual' }, '>[Mine] d [Default] a b c'],
    [{ grouping: 'automatic' }, '>[.org] a d [Info] c [Default] b'],
    [{ grouping: 'automatic', automatic: 'type' }, '>[Info] c [Default] a b d'],
    [{ grouping: 'both' }, '>[Mine] d [.org] a [Info] c [Default] b'],
    [{ grouping: 'none' }, '>a b c d'],
  ])('grouped by %o', (settings, text) => {
    expect(printList(readList('a b c d', { properties, groups, ...settings }))).toBe(text);
  });

  test('the columns are mark, annotation, name and location, which T hides', () => {
    const settings = { nameWidth: 6, ellipsis: '…', properties: { b: { annotation: 'x' } } };
    const list = readList('[.el] ^*abcdefgh >b [.org...] (c)', settings);
    expect(formatList(list, { point: true }).split('\n')).toEqual([
      '      Name   Location',
      '      ----   --------',
      '  [ .el ]',
      '| *   abcde… ~/abcdefgh.el',
      '>   + b      ~/b.el',
      '  [ .org ... ]',
    ]);
    expect(formatList(play(list, 'T'), { header: false })).toBe(
      '[ .el ]\n*   abcde…\n  + b\n[ .org ... ]',
    );
  });
});

test('every command in the key map runs on an empty list', () => {
  for (const { command } of listKeymap) expect(runCommand(readList(''), command).point).toBe(0);
});

test('with a prefix, e asks which bookmark to annotate', () => {
  const { bookmarks } = play(readList('>a b'), 'C-u e', 'b', 'note').store;
  expect(bookmarks.map(getAnnotation)).toEqual([undefined, 'note']);
});

test('renaming warns of a name that another bookmark has', () => {
  const { caution } = play(readList('>a b'), 'r').prompt;
  expect(['A', 'c', 'B'].map(caution)).toEqual([
    undefined,
    undefined,
    expect.stringContaining('named "b"'),
  ]);
});

test('relocating says at once when the kind cannot be moved', () => {
  const properties = { a: { filename: null, handler: lispSymbol('help-bookmark-jump') } };
  const { prompt, message } = play(readList('>a', { properties }), 'R');
  expect([prompt, message]).toEqual([undefined, expect.stringMatching(/^"a" cannot be moved/)]);
});

test('kind and date can be columns', () => {
  const noon = (day) => new Date(2025, 5, day, 12).getTime() / 1000;
  const properties = { a: { created: noon(1), 'last-visited': noon(3) }, b: { filename: '~/b/' } };
  expect(
    formatList(readList('a b', { properties, columns: ['kind', 'date'] }))
      .split('\n')
      .map((line) => line.trim()),
  ).toEqual([
    'Name Kind      Date       Location',
    '---- ----      ----       --------',
    'a    File      2025-06-03 ~/a',
    'b    Directory            ~/b/',
  ]);
});
