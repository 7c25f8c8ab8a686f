// All that a page loads of live code before the reader asks for it.
import { echo } from '../browser/echo.js';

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

export function startPlayground(host: HTMLElement): void {
  import('./playground/mount.js').then((module) => module.mountPlayground(host), apologize);
}
