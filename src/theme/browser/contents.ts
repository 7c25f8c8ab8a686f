import { decoded } from '../../generator/addresses.js';
import { withSessionStorage } from './dom.js';

/** Marks in the table of contents the part of the page that is being read. */
export function followReading(): void {
  const parts = [...document.querySelectorAll<HTMLElement>('.sd-contents a')].flatMap((link) => {
    const target = document.getElementById(link.getAttribute('href')?.slice(1) ?? '');
    return target ? [{ link, target }] : [];
  });
  let marked: HTMLElement | undefined;

  function mark(): void {
    const line = innerHeight / 5;
    const part = parts.findLast(({ target }) => target.getBoundingClientRect().top < line);
    if (part?.link === marked) return;
    marked?.removeAttribute('aria-current');
    marked = part?.link;
    marked?.setAttribute('aria-current', 'location');
    // Scrolling the link into view would also stop the page's own scrolling.
    const list = marked?.closest('.sd-contents');
    if (marked && list) list.scrollTop = marked.offsetTop - list.clientHeight / 2;
  }

  if (parts.length > 0) addEventListener('scroll', mark, { passive: true });
}

/** On a narrow screen the menu and the contents cover the page, to which a link in them may lead. */
export function closeMenusOnChoice(): void {
  addEventListener('click', ({ target }) => {
    const link = target instanceof Element ? target.closest('a') : null;
    link?.closest<HTMLElement>(':popover-open')?.hidePopover();
  });
}

/** A name too long for its column is cut short, never broken. The pointer shows the whole. */
export function titleCutNames(): void {
  addEventListener('pointerover', ({ target }) => {
    if (target instanceof HTMLAnchorElement && target.scrollWidth > target.clientWidth) {
      target.title ||= target.text;
    }
  });
}

/**
 * A browser closes every fold on a reload or on Back, and the place that it scrolls to is then
 * another. This brings back both, and tells whether it did.
 */
function restoreFolds(): boolean {
  const key = `shortdoc-folds:${location.pathname}`;
  const folds = [...document.querySelectorAll<HTMLDetailsElement>('main details')];
  const states = (): boolean[] => folds.map(({ open }) => open);
  const asBuilt = states().join();
  addEventListener('pagehide', () =>
    withSessionStorage((storage) => {
      if (states().join() === asBuilt) storage.removeItem(key);
      else storage.setItem(key, JSON.stringify({ open: states(), top: scrollY }));
    }),
  );
  const [arrival] = performance.getEntriesByType('navigation') as PerformanceNavigationTiming[];
  if (arrival?.type !== 'reload' && arrival?.type !== 'back_forward') return false;
  const kept: { open: boolean[]; top: number } | undefined = withSessionStorage((storage) =>
    JSON.parse(storage.getItem(key) ?? 'null'),
  );
  if (kept?.open.length !== folds.length) return false;
  for (const [index, fold] of folds.entries()) fold.open = kept.open[index] ?? false;
  scrollTo({ top: kept.top, behavior: 'instant' });
  return true;
}

/** Opens the folds around the place that a link leads to, as not every browser does. */
export function unfoldTarget(): void {
  function unfold(): void {
    const target = document.getElementById(decoded(location.hash.slice(1)));
    const closed = 'details:not([open])';
    if (!target?.closest(closed)) return;
    for (let fold = target.closest(closed); fold; fold = target.closest(closed)) {
      fold.setAttribute('open', '');
    }
    target.scrollIntoView();
  }
  addEventListener('hashchange', unfold);
  if (!restoreFolds()) unfold();
}
