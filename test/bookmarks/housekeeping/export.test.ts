import { describe, expect, test } from 'vitest';
import {
  createBookmark,
  exportJson,
  exportOrg,
  findDuplicates,
  lispSymbol,
  makeBookmark,
} from '../../../src/bookmarks/index.js';
import { runEmacs } from '../../emacs.js';
import { fileOf, now, thrownBy } from '../files.js';

describe('exporting', () => {
  test('JSON holds plain values as they are, and the rest as Lisp', () => {
    const { bookmarks } = fileOf(
      '(("a" (filename . "f") (tags "t") (last-modified 26684 16576) (loop . #1=(1 #1#)) (__proto__ . 2)))',
    );
    expect(JSON.parse(exportJson(bookmarks))).toEqual([
      {
        name: 'a',
        location: 'f',
        tags: ['t'],
        lastModified: now.toISOString(),
        properties: {
          filename: 'f',
          tags: { lisp: '("t")' },
          'last-modified': { lisp: '(26684 16576)' },
          loop: { lisp: '#1=(1 #1#)' },
          ['__proto__']: 2,
        },
      },
    ]);
  });

  test('shared structure does not expand, and an export past the limit is refused', () => {
    const doublings = Array.from(
      { length: 100 },
      (_, n) => `#${n + 2}=(#${n + 1}# #${n + 1}#)`,
    ).join(' ');
    const { bookmarks } = fileOf(`(("a" (x #1=(0) ${doublings}))\n("b" (x . #101#)))`);
    expect(exportJson(bookmarks).length).toBeLessThan(5000);
    expect(findDuplicates(bookmarks)).toEqual([]);
    const huge = Array(100).fill(createBookmark('a', { annotation: 'x'.repeat(1_000_000) }));
    expect([exportJson, exportOrg].map((write) => thrownBy(() => write(huge)).code)).toEqual([
      'limit',
      'limit',
    ]);
  });

  test('Org reads a heading for each bookmark, and no link or keyword that was only text', () => {
    const org = exportOrg([
      createBookmark('a]] [[shell:ls]', {
        filename: '~/a [1]\\',
        tags: ['to do'],
        annotation: '* no heading\n[[elisp:(x)]]',
      }),
      createBookmark('TODO\n* :x:', {
        location: 'shell:ls',
        handler: lispSymbol('eww-bookmark-jump'),
      }),
      createBookmark('manual', { filename: '/usr/share/info/elisp', 'info-node': 'Lists' }),
    ]);
    const { value } = runEmacs(
      `(find-file "b.org")
       (let ((tree (org-element-parse-buffer)))
         (vector (vconcat (org-element-map tree 'headline
                            (lambda (h) (vector (org-element-property :todo-keyword h) (org-element-property :tags h)))))
                 (org-element-map tree 'link (lambda (link) (org-element-property :raw-link link)))))`,
      { 'b.org': org },
    );
    expect(value).toEqual([
      [
        [null, ['to_do']],
        [null, null],
        [null, null],
      ],
      ['file:~/a [1]\\', 'info:elisp#Lists'],
    ]);
  });
});

test('Org follows each link to the text, and not only to the file', () => {
  const files = {
    'a.txt':
      'An opening line.\n# 2. [second] chapter\n(1) a third part of it\n1234567890123456789\nthe end\n',
    'n.org':
      '* First heading\nSome text (with) [signs] a+b.\n** TODO Short\n** TODO A heading that is long\n* Last one\n',
  };
  const at = (filename, start) =>
    makeBookmark({ filename, text: files[filename] }, files[filename].indexOf(start) + 1);
  const org = exportOrg([
    ...['# 2.', '(1)', '1234'].map((start) => at('a.txt', start)),
    ...['(with)', '** TODO Short', '** TODO A head'].map((start) => at('n.org', start)),
    createBookmark('heading', {
      filename: 'n.org',
      'outline-path': ['Last one'],
      handler: lispSymbol('org-bookmark-heading-jump'),
    }),
  ]);
  // A pattern leaves point alone: Org highlights its matches, or lists them in *Occur*.
  const { value } = runEmacs(
    `(find-file "links.org")
     (mapcar (lambda (link)
               (save-window-excursion
                 (org-link-open link t)
                 (cond ((get-buffer "*Occur*")
                        (with-current-buffer "*Occur*" (goto-char (point-min)) (forward-line)
                          (prog1 (string-to-number (thing-at-point 'line)) (kill-buffer))))
                       (org-occur-highlights
                        (prog1 (line-number-at-pos (overlay-start (car org-occur-highlights)))
                          (org-remove-occur-highlights)))
                       (t (line-number-at-pos)))))
             (org-element-map (org-element-parse-buffer) 'link #'identity))`,
    { ...files, 'links.org': org },
  );
  expect(value).toEqual([2, 3, 4, 2, 3, 4, 5]);
});

test('an Org link keeps a page, and an id where there is no heading', () => {
  const { bookmarks } = fileOf(`(
    ("a" (filename . "a.pdf") (page . 3) (handler . pdf-view-bookmark-jump-handler))
    ("b" (filename . "b.ps") (page . 4) (handler . doc-view-bookmark-jump))
    ("c" (filename . "c.org") (id . "f00") (handler . org-bookmark-heading-jump))
    ("d" (filename . "d/") (front-context-string . "  drwxr-xr-x")))`);
  expect(exportOrg(bookmarks).match(/(?<=\[\[)[^\]]+/g)).toEqual([
    'file:a.pdf::3',
    'docview:b.ps::4',
    'id:f00',
    'file:d/',
  ]);
});
