import { expect, test } from 'vitest';
import { relink } from '../../../../src/generator/output/html/relink.js';

test('only attributes are made relative, never text that looks like one', () => {
  const html = (root: string) =>
    `<a title=" href=&#x22;/a/&#x22; <b>" href="${root}b/"> href="/c/"</a>`;
  expect(relink(html('/'), (address) => `..${address}`, new Map())).toBe(html('../'));
});
