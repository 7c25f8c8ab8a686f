// All that the content of a page needs, in this theme's frame or in another site's.
import { editExample, followDrafts, followPreviews, followSharedLinks } from '../live/start.js';
import { titleCutNames, unfoldTarget } from './contents.js';
import { copyExample } from './copy.js';
import { matchPictures } from './theme.js';

/** Calls the function that a button names in its `data-action`. */
export function handleButtons(actions: Record<string, (button: HTMLElement) => unknown>): void {
  addEventListener('click', ({ target }) => {
    const button = target instanceof Element ? target.closest<HTMLElement>('[data-action]') : null;
    if (button) actions[button.dataset.action ?? '']?.(button);
  });
}

function drawInTheme(): void {
  matchPictures();
  if (!document.querySelector('.sd-diagram')) return;
  import('./diagrams.js').then(({ drawDiagrams }) => drawDiagrams()).catch(console.warn);
}

export function startContent(): void {
  handleButtons({ copy: copyExample, edit: editExample });
  followSharedLinks();
  followDrafts();
  followPreviews();
  titleCutNames();
  unfoldTarget();
  drawInTheme();
  new MutationObserver(drawInTheme).observe(document.documentElement, {
    attributeFilter: ['data-theme'],
  });
}
