import { decoded } from '../../generator/addresses.js';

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
  // On a narrow screen the contents cover the page.
  addEventListener('hashchange', () =>
    document.querySelector<HTMLElement>('.sd-contents:popover-open')?.hidePopover(),
  );
}

/** A name too long for its column is cut short, never broken. The pointer shows the whole. */
export function titleCutNames(): void {
  addEventListener('pointerover', ({ target }) => {
    if (target instanceof HTMLAnchorElement && target.scrollWidth > target.clientWidth) {
      target.title ||= target.text;
    }
  });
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
  unfold();
}
