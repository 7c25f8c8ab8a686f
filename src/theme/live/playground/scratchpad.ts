// The playground of a library that has none of its own: an editor that fills the page.
import type { ExampleData } from '../../../generator/site/live/settings.js';
import { element, withSessionStorage } from '../../browser/dom.js';
import { replaceDraft } from '../drafts.js';
import { DAMAGED_LINK, readLink } from '../share.js';
import { Workbench } from '../workbench.js';

/** Sites built by earlier releases kept the draft for the tab, as bare text. */
function adoptOldDraft(starter: ExampleData): void {
  const key = `shortdoc-draft:${location.pathname}`;
  withSessionStorage((storage) => {
    const code = storage.getItem(key);
    if (code === null || code === starter.code) return;
    if (replaceDraft(undefined, code, code)) storage.removeItem(key);
  });
}

export function mountScratchpad(host: HTMLElement, starter: ExampleData): void {
  adoptOldDraft(starter);
  const results = element('div', { class: 'sd-steps' });
  const bench: Workbench = new Workbench({
    example: starter,
    results,
    onReset: () => bench.run(),
  });
  const scope = element(
    'p',
    {},
    'The exports of ',
    element('code', {}, starter.entry),
    ' are in scope.',
  );
  host.append(
    element(
      'div',
      { class: 'sd-scratchpad' },
      element(
        'div',
        { class: 'sd-scratchpad-code' },
        bench.toolbar,
        bench.notice,
        bench.editor.element,
      ),
      element('section', { 'aria-label': 'Results', tabindex: '0' }, scope, results),
    ),
  );

  function openLink(): void {
    const shared = readLink();
    if (shared === 'damaged') bench.warn(DAMAGED_LINK);
    else if (shared) bench.showShared(shared.code);
  }

  // Only the library's own example runs unasked.
  if (typeof readLink() !== 'object' && !bench.showDraft()) void bench.run();
  addEventListener('hashchange', openLink);
  openLink();
}
