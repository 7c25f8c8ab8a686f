// All that a page loads of live code before the reader asks for it.
import { echo } from '../browser/echo.js';
import { markDrafts } from './drafts.js';

const apologize = (): void => echo('The editor could not be loaded. Check the connection.');

export function editExample(button: HTMLElement): Promise<void> {
  return import('./example.js').then((module) => module.editExample(button), apologize);
}

function openLink(): void {
  if (!location.hash.startsWith('#code=')) return;
  import('./example.js').then((module) => module.openLink(), apologize);
}

/** Opens the code that the page's address shares, now and whenever that changes. */
export function followSharedLinks(): void {
  addEventListener('hashchange', openLink);
  openLink();
}

/** Marks the examples that have drafts, also of those made on another page or in another tab. */
export function followDrafts(): void {
  for (const event of ['pageshow', 'storage']) addEventListener(event, markDrafts);
  markDrafts();
}

/** Draws each preview when its example scrolls into view. */
export function followPreviews(): void {
  const observer = new IntersectionObserver((entries) => {
    for (const { target } of entries.filter(({ isIntersecting }) => isIntersecting)) {
      observer.unobserve(target);
      // Without it, the example is still there as written.
      import('./preview.js').then((module) => module.revealPreview(target), console.warn);
    }
  });
  for (const each of document.querySelectorAll('.sd-example:has(.sd-preview)'))
    observer.observe(each);
}

export function startPlayground(host: HTMLElement): void {
  import('./playground/mount.js').then((module) => module.mountPlayground(host), apologize);
}
