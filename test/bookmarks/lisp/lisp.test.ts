import * as fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import {
  BookmarkError,
  limits,
  lispEqual,
  lispSymbol,
  lispText,
  printLisp,
  readLisp,
} from '../../../src/bookmarks/index.js';
import { runEmacs } from '../../emacs.js';
import { anyValue, mutationOf } from '../arbitraries.js';
import { latin1, thrownBy } from '../files.js';

const SYNTAX = String.raw`
(a . b)
(a b . (c d))
(a . (b . c))
(a .b c.d)
(a ."b")
[1 [2] ()]
(1. +2 -0 #xFF #o17 #b-101 #24r1k 123456789012345678901234567890 -9007199254740993)
(1.0 .5 -0.0 2.5e3 1e3 1.e3 1E-7 1e21 1.0e+INF -1.0e+INF)
(1.e 1.5.2 - + 1+ 1e+inf e5)
(?a ?\n ?\( ?\s ?\C-a ?\^? ?\M-\C-a ?\C-% ?\S-a ?\s-a ?\H-a ?\A-a ?\xe9 ?\351 ?é ?🙂 ?\u65e5 ?\N{U+41})
(sym\ bol \1 \-1.5 a\.b \?a a?b \( ## #_x :key \\)
"\a\b\d\e\f\n\r\s\t\v\"\\\q"
"a\ b\x41\ 1\101\0\400\x0e9\u00e9\U0001F642\N{U+65E5}"
"\342\200\231\xe9\M-a"
"\C-a\^b\C-?\S-a\C- "
#("abc" 0 1 (face bold) 1 3 (x (1 2)))
#s(point 1 2)
#&10"\377\3"
#[(x) "\303\207" [x] 1]
('a #'b ${'`'}(c ,d ,@e) (\, @f))
(#1=(a) #1# #2="s" #2# (k . #1#))
`
  .trim()
  .split('\n');

/** For each pair of texts, whether Emacs reads the same value from both. */
function sameInEmacs(pairs) {
  const code = `(vconcat (mapcar (lambda (pair)
    (let ((print-circle t) (print-gensym t) (a (read (aref pair 0))) (b (read (aref pair 1))))
      (if (or (equal (prin1-to-string a) (prin1-to-string b)) (equal a b)) t pair)))
    (read-json "pairs")))`;
  return runEmacs(code, { pairs: JSON.stringify(pairs) }).value;
}

describe('reading', () => {
  test.each([
    ['(nil t () 7 "s")', [null, true, null, 7, 's']],
    ['9007199254740993', 9007199254740993n],
    ['1.0', { type: 'float', value: 1 }],
    ['?\\C-a', 1],
    ["'x", [lispSymbol('quote'), lispSymbol('x')]],
    ['(1 . 2) ; why', { type: 'dotted', items: [1], tail: 2 }],
    ['"a\\\nb"', 'ab'],
    ['#:g', { type: 'symbol', name: 'g', uninterned: true }],
    ['#^[1 #^^[2]]', { type: 'char-table', items: [1, { type: 'sub-char-table', items: [2] }] }],
  ])('%s', (text, value) => expect(readLisp(text)).toEqual(value));

  test('labels give the same object, in an element or a tail', () => {
    const list = readLisp('#1=(a #1# #2=(b . #2#))');
    expect(list[1]).toBe(list);
    expect(list[2].tail).toBe(list[2]);
  });

  test('raw bytes are kept, and shown decoded where they spell UTF-8', () => {
    const value = readLisp('"it\\342\\200\\231s \\351"');
    expect(lispText(value)).toBe('it’s \udce9');
    expect(printLisp(value)).toBe('"it\\342\\200\\231s \\351"');
  });

  test.each([
    ['(a\n"b', 'Line 2: a string is never closed.'],
    ['(a', 'Line 1: the text ends too early.'],
    ['(a . b c)', 'Line 1: ")" is missing after a dotted pair.'],
    ['[a . b]', 'Line 1: a dot is out of place.'],
    ['a b', 'Line 1: more text follows the value.'],
    ['#.(delete-file "x")', 'Line 1: "#." starts nothing that Emacs can read.'],
    ['(#<buffer x>)', 'Line 1: #<buffer x> is an object that Emacs cannot read back.'],
    ['"\\C-%"', 'Line 1: a string cannot hold this modifier key.'],
    ['"\\N{SNOWMAN}"', 'Line 1: \\N{SNOWMAN} names a character, and only \\N{U+…} is supported.'],
  ])('refuses %j', (text, message) => {
    expect(thrownBy(() => readLisp(text))).toMatchObject({ code: 'syntax', message });
  });

  test('mutated text gives a value that prints, or a typed error', async () => {
    await fc.assert(
      fc.property(mutationOf(SYNTAX.map(latin1)), (bytes) => {
        let value: ReturnType<typeof readLisp>;
        try {
          value = readLisp(Buffer.from(bytes).toString('latin1'));
        } catch (error) {
          return error instanceof BookmarkError;
        }
        return lispEqual(readLisp(printLisp(value)), value);
      }),
      { numRuns: 2000 },
    );
  });
});

describe('printing', () => {
  test('Emacs reads our printing of each piece of syntax as it reads the original', () => {
    const pairs = SYNTAX.map((text) => [text, printLisp(readLisp(text))]);
    expect(sameInEmacs(pairs)).toEqual(pairs.map(() => true));
  });

  test('any value reads back equal, cycles included', async () => {
    await fc.assert(
      fc.property(anyValue, (value) => lispEqual(readLisp(printLisp(value)), value)),
      { numRuns: 500 },
    );
  });

  test('any value survives being read and printed by Emacs', async () => {
    const values = await fc.sample(anyValue, { numRuns: 300 });
    const code = `(let ((print-circle t))
      (vconcat (mapcar (lambda (text) (prin1-to-string (read text))) (read-json "texts"))))`;
    const printed = runEmacs(code, { texts: JSON.stringify(values.map(printLisp)) }).value;
    expect(printed.filter((text, index) => !lispEqual(readLisp(text), values[index]))).toEqual([]);
  });

  test.each([false, new Date(0), { a: 1 }])('refuses %j, which is no Lisp value', (value) => {
    expect(thrownBy(() => printLisp([value])).code).toBe('invalid-argument');
  });
});

describe('comparing', () => {
  test.each([
    ['(a . #1=(b c))', '(a b c)', true],
    ['#("a" 0 1 (face bold))', '"a"', true],
    ['#1=(a #1#)', '#1=(a (a #1#))', true],
    ['#1=(a #1#)', '#1=(a (b #1#))', false],
    ['#1=(a b . #1#)', '(a . #1=(b a b a . #1#))', true],
    ['#1=(a b . #1#)', '#1=(a b a . #1#)', false],
    ['#1=[a #1#]', '[a #1=[a #1#]]', true],
    ['1', '1.0', false],
    ['0.0', '-0.0', false],
    ['(a b)', '(a . b)', false],
    ['(a)', '[a]', false],
    ['a', '"a"', false],
  ])('%s and %s: %s', (a, b, isEqual) => expect(lispEqual(readLisp(a), readLisp(b))).toBe(isEqual));
});

describe('at scale', () => {
  test('shared structure never expands', () => {
    const doublings = Array.from({ length: 200 }, (_, n) => `#${n + 2}=(#${n + 1}# #${n + 1}#)`);
    const text = `(#1=(x) ${doublings.join(' ')} #201#)`;
    expect(printLisp(readLisp(text))).toBe(text);
    expect(lispEqual(readLisp(text), readLisp(text))).toBe(true);
  });

  test('a long shared string is printed once', () => {
    const text = `(#1="${'x'.repeat(2000)}" #1# #1#)`;
    expect(printLisp(readLisp(text))).toBe(text);
  });

  test('a list of a million elements reads, prints and compares', () => {
    const text = `#1=(${'1 '.repeat(1_000_000)}#1#)`;
    const list = readLisp(text);
    expect(printLisp(list) === text).toBe(true);
    expect(lispEqual(list, readLisp(text))).toBe(true);
  });

  test('nesting works up to the limit', () => {
    const text = `${'('.repeat(limits.nesting)}1${')'.repeat(limits.nesting)}`;
    expect(printLisp(readLisp(text))).toBe(text);
  });

  test.each(['(', '[', "'", '#1=', '(a . ', '#('])(
    'nesting %s past the limit is refused',
    (opener) => {
      expect(thrownBy(() => readLisp(opener.repeat(100_000))).message).toBe(
        'Line 1 passes the limit of 1,000 levels of nesting.',
      );
    },
  );

  test.each(['9'.repeat(30_000), `#x${'f'.repeat(30_000)}`, '#&999999999999"a"'])(
    'a huge atom is refused',
    (text) => {
      expect(thrownBy(() => readLisp(text)).code).toBe('limit');
    },
  );
});
