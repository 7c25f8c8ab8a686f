import { expect, test } from 'vitest';
import { relink } from '../../../src/generator/output/html/relink.js';
import { render, smallSite, symbol } from './small-site.js';

async function problemsOfManual(markdown: string) {
  const site = smallSite();
  site.manual.pages[1].body.markdown = markdown;
  return (await render(site)).problems;
}

test.each([
  ['[a](/api/missing/)', 'there is nothing at /api/missing/'],
  ['[a](/api/Chunk/)', 'its case differs from api/chunk/index.html'],
  ['[a](/manual/start/#Install)', '/manual/start/ has no anchor "Install"'],
  ['[a](#nowhere)', '/manual/more/ has no anchor "nowhere"'],
  ['[a](../../../elsewhere/)', 'it leads outside /sub/path/'],
  ['![a](/missing.png)', 'there is nothing at /missing.png'],
])('%s in the manual is an error', async (markdown, fault) => {
  expect(await problemsOfManual(markdown)).toMatchObject([
    { severity: 'error', code: 'broken-link', message: expect.stringContaining(fault) },
  ]);
});

test('links that a browser can follow pass', async () => {
  const markdown = `<a name="é"></a> [a](#é) [b](../start/#install) [c](/api/chunk) [d](/api/Stack/#push)
[e](https://example.org/nothing) [f](/?q=1) [g](#top), a note[^1] and \`href="/text/"\`.

[^1]: Here.`;
  expect(await problemsOfManual(markdown)).toEqual([]);
});

test('a broken link in a doc comment is one warning at its symbol, wherever else it is shown', async () => {
  const site = smallSite();
  site.symbols[2] = symbol('first', { summary: 'See [a](/docs/a), [b](b.md) and [c](#c).' });
  const warning = { severity: 'warning', file: 'src/index.ts', line: 7 };
  expect((await render(site)).problems).toMatchObject([warning, warning, warning]);
});

test('only attributes are made relative, never text that looks like one', () => {
  const html = (root: string) =>
    `<a title=" href=&#x22;/a/&#x22; <b>" href="${root}b/"> href="/c/"</a>`;
  expect(relink(html('/'), '../', new Map())).toBe(html('../'));
});
