import * as fc from 'fast-check';
import { expect, test } from 'vitest';
import { layoutWindows } from '../../../src/bookmarks/list/layout.js';

/** The frame as four lines of four letters, each naming the window that covers it. */
function draw(items, options) {
  const [{ windows }] = layoutWindows([...items], options).tabs;
  const centres = [1 / 8, 3 / 8, 5 / 8, 7 / 8];
  const at = (x, y) => windows.find((w) => w.left < x && x < w.right && w.top < y && y < w.bottom);
  return centres.map((y) => centres.map((x) => at(x, y).item).join('')).join(' ');
}

test.each([
  ['abcd', '', 'abcd abcd abcd abcd'],
  ['abcd', 'horizontal left right', 'dcba dcba dcba dcba'],
  ['abcd', 'horizontal vertical', 'aaaa bbbb cccc dddd'],
  ['abcd', 'vertical down up', 'dddd cccc bbbb aaaa'],
  ['abcde', 'spiral', 'aabb aabb aaec aadc'],
  ['abcde', 'spiral vertical up left', 'ccbb debb aaaa aaaa'],
  ['abc', 'spiral main-side', 'aabb aabb aacc aacc'],
  ['abcde', 'main-side left', 'bbaa ccaa ddaa eeaa'],
  ['abcde', 'main-side vertical', 'aaaa aaaa bcde bcde'],
  ['a', 'main-side', 'aaaa aaaa aaaa aaaa'],
  ['ab', 'diagonal', 'aabb aabb aabb aabb'],
])('%s laid out by "%s" is %s', (items, options, picture) => {
  expect(draw(items, options.split(' '))).toBe(picture);
});

test('tabs are new only on request, and one-per-tab wins over all', () => {
  const shape = (options, nameTab) => {
    const { newTabs, tabs } = layoutWindows(['a', 'b'], options, nameTab);
    return [newTabs, ...tabs.map((tab) => `${tab.name}:${tab.windows.map((w) => w.item)}`)];
  };
  const upper = (item) => item.toUpperCase();
  expect(shape([], upper)).toEqual([false, 'undefined:a,b']);
  expect(shape(['onetab'], upper)).toEqual([true, 'A:a,b']);
  expect(shape(['onetab', 'spiral', 'one-per-tab'], upper)).toEqual([true, 'A:a', 'B:b']);
  expect(shape(['one-per-tab'])).toEqual([true, 'undefined:a', 'undefined:b']);
  expect(layoutWindows([], ['onetab']).tabs).toEqual([]);
});

test('each item gets one window, and the windows of a tab tile the frame exactly', async () => {
  const options = fc.subarray(
    'vertical horizontal spiral main-side left right up down onetab one-per-tab other'.split(' '),
  );
  await fc.assert(
    fc.property(fc.integer({ min: 1, max: 24 }), options, (count, options) => {
      const items = [...Array(count).keys()];
      const { tabs } = layoutWindows(items, options);
      expect(tabs.flatMap((tab) => tab.windows.map((w) => w.item))).toEqual(items);
      for (const { windows } of tabs) {
        // Cut the frame along every edge: each piece must lie in exactly one window.
        const edges = (...sides) =>
          [...new Set([0, 1, ...windows.flatMap((w) => sides.map((side) => w[side]))])].sort(
            (a, b) => a - b,
          );
        const [xs, ys] = [edges('left', 'right'), edges('top', 'bottom')];
        expect([xs[0], xs.at(-1), ys[0], ys.at(-1)]).toEqual([0, 1, 0, 1]);
        const covering = (x, y) =>
          windows.filter((w) => w.left <= x && x < w.right && w.top <= y && y < w.bottom).length;
        const counts = xs.slice(0, -1).flatMap((x) => ys.slice(0, -1).map((y) => covering(x, y)));
        expect(new Set(counts)).toEqual(new Set([1]));
        expect(windows.every((w) => w.left < w.right && w.top < w.bottom)).toBe(true);
      }
    }),
    { numRuns: 300 },
  );
});
