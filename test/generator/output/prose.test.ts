import * as fc from 'fast-check';
import { raw } from 'hast-util-raw';
import { describe, expect, test } from 'vitest';
import { createCache } from '../../../src/generator/cache.js';
import { createHighlighter } from '../../../src/generator/output/html/highlight/index.js';
import { createProse, fillExamples } from '../../../src/generator/output/html/prose/index.js';

const prose = createProse(createHighlighter(), [], createCache());

describe("users' markup", () => {
  test.each([
    'It holds <script>alert(1)</script> as text.',
    '<script>alert(1)</script>',
    '<style>body { display: none }</style>',
    '<iframe src="https://example.org"></iframe>',
    'Gives an Array<T>, a Set<A>, a Promise<Table> or a Map<string, number>.',
    'Maps a List<a> to a List<b>.',
    '<input value="x"> and <svg onload="alert(1)">',
  ])('stays visible: %s', (markdown) => {
    expect(prose.text(markdown)).toBe(markdown);
    expect(prose.block(markdown).replace(/<\/?p>/g, '')).not.toContain('<');
  });

  test.each([
    '[a](javascript:alert(1))',
    '[a](JaVaScRiPt:alert(1))',
    '<a href="&#106;avascript:alert(1)">a</a>',
    '[a](data:text/html,alert(1))',
    '<img src="a.png" onerror="alert(1)">',
    '<img src="a.png" name="alert">',
    '<details open ontoggle="alert(1)"><summary>a</summary></details>',
    '<span data-action="alert" class="alert" style="color: alert">a</span>',
  ])('cannot act: %s', (markdown) => {
    expect(prose.block(markdown)).not.toContain('alert');
  });

  test.each([
    '<kbd>n</kbd>',
    '<dfn id="term">term</dfn>',
    '<a name="here"></a>',
    '<details><summary>More</summary>text</details>',
    '<img src="/a.png" alt="A">',
    'a<br>b',
    '<span title="a > b">c</span>',
  ])('is kept where it is harmless: %s', (html) => {
    expect(prose.block(`Say ${html}`)).toContain(html);
  });

  test('whatever the pieces, a browser finds in the page nothing that acts', async () => {
    const pieces = [
      ...`<a <img <div <td <table> </table> <script> </script> <svg> <b> </b> </a> </div> < > /> / = " ' \``.split(
        ' ',
      ),
      ...[
        '<!--',
        '-->',
        '--!>',
        '<![CDATA[',
        '<?',
        ' ',
        '\n',
        '\n\n',
        '&lt;',
        ' title=',
        ' id="a"',
      ],
      ...[
        ' onclick=a',
        ' style="a"',
        ' href="javascript:a"',
        '[a](javascript:a)',
        '[a]',
        '\n[a]: javascript:a\n',
      ],
    ];
    const acting = (node): unknown[] => [
      ...(/^(script|svg)$/.test(node.tagName) ? [node.tagName] : []),
      ...Object.entries(node.properties ?? {}).filter(
        ([name, value]) =>
          /^(on|style)/.test(name) || (name === 'href' && /^javascript/.test(String(value))),
      ),
      ...(node.children ?? []).flatMap(acting),
    ];
    const property = fc.property(
      fc.array(fc.constantFrom(...pieces), { maxLength: 14, size: 'max' }),
      (parts) => {
        expect(acting(raw({ type: 'raw', value: prose.block(parts.join('')) }))).toEqual([]);
      },
    );
    await fc.assert(property, { numRuns: 3000 });
  });

  test('comments are hidden, and an unclosed element does not swallow the page', () => {
    expect(prose.text('a <!-- b --> c')).toBe('a c');
    expect(prose.block('<div align="center">\n\ntext')).toMatch(/<\/div>$/);
  });

  test('nesting too deep to parse is shown as typed', () => {
    expect(prose.text(`${'>'.repeat(6000)} deep`)).toContain('deep');
  });
});

test("a document's headings take its anchors, and its example fences become examples", () => {
  const html = prose.document({
    markdown: '## One\n\n> ```shortdoc-example\n> first\n> ```\n\n### Two',
    headings: [
      { depth: 2, text: 'One', anchor: 'one-1' },
      { depth: 3, text: 'Two', anchor: 'two' },
    ],
  });
  expect(fillExamples(html, (id) => `[${id}]`)).toMatch(
    /^<h2 id="one-1">One<a [^>]*href="#one-1".*<blockquote>\n\[first\]\n<\/blockquote>\n<h3 id="two">Two/s,
  );
});

test("a comment's headings stay out of the page's outline", () => {
  expect(prose.block('# Notes')).toBe('<p class="sd-subheading">Notes</p>');
});

test('the footnotes of two fragments have different ids', () => {
  const ids = (word: string) =>
    prose.block(`${word}[^1]\n\n[^1]: Note.`).match(/ id="[^"]*"/g) ?? [];
  expect(new Set([...ids('One'), ...ids('Two')]).size).toBe(6);
});

test('only a lone paragraph is unwrapped', () => {
  expect(prose.inline('One *a*.')).toBe('One <em>a</em>.');
  expect(prose.inline('One.\n\nTwo.')).toBe('<p>One.</p>\n<p>Two.</p>');
});

test.each([
  ['> [!WARNING]\n> Slow.', 'warning', 'Warning Slow.'],
  ['> [!tip] Use `x`\n>\n> One.\n>\n> Two.', 'tip', 'Use x One. Two.'],
  ['> [!NOTE]  \n> *One* two', 'note', 'Note One two'],
  ['> [!NOTE] All on `one` line.', 'note', 'Note All on one line.'],
  ['> [!CAUTION] `a` `b`\n> - item', 'caution', 'a b item'],
])('%j is an alert', (markdown, kind, text) => {
  expect(prose.block(markdown)).toMatch(`<div class="sd-alert ${kind}"`);
  expect(prose.text(markdown)).toBe(text);
});

test('other quotations stay so', () => {
  expect(prose.block('> [!OTHER]\n> Text.')).toMatch(/^<blockquote>/);
});

test.each([
  ['It is $x^2$.', /^<p>It is <math>.*<msup>/],
  ['It is $`x_1`$.', /^<p>It is <math>.*<msub>/],
  ['$$\n\\sqrt{x}\n$$', /^<div class="sd-maths"[^>]*><math display="block".*<msqrt>/],
  ['```math\n\\sqrt{x}\n```', /<math display="block".*<msqrt>/],
  ['It costs $5 or $10.', /^<p>It costs \$5 or \$10.<\/p>$/],
  ['$$\n\\nonsense{<b>}\n$$', /<code>\\nonsense\{&#x3C;b>\}<\/code>/],
  ['See $\\href{javascript:x}{a}$', /^<p>See <code>/],
  ['$\\text{<img src=x>}$', /&lt;img/],
])('maths in %j', (markdown, html) => {
  expect(prose.block(markdown)).toMatch(html);
});

test("a README's pictures keep their sizes and themes", () => {
  const html =
    '<p align="center"><picture><source media="(prefers-color-scheme: dark)" srcset="/d.png"><img src="/l.png" width="80" alt="Logo"></picture></p>';
  expect(prose.block(html)).toBe(html);
});
