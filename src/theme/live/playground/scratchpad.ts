// The playground of a library that has none of its own: an editor that fills the page.
import type { ExampleData } from '../../../generator/site/live/settings.js';
import { element, withSessionStorage } from '../../browser/dom.js';
import { echo } from '../../browser/echo.js';
import { DAMAGED_LINK, readLink } from '../share.js';
import { SHARED_NOTICE, Workbench } from '../workbench.js';

/** The draft outlives a reload, or a look at another page. */
const draftKey = `shortdoc-draft:${location.pathname}`;

export function mountScratchpad(host: HTMLElement, starter: ExampleData): void {
  const results = element('div', { class: 'sd-steps' });
  const bench: Workbench = new Workbench({
    example: starter,
    results,
    onEdit: (code) => withSessionStorage((storage) => storage.setItem(draftKey, code)),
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

  function openLink(): boolean {
    const shared = readLink();
    if (shared === 'damaged') echo(DAMAGED_LINK);
    else if (shared) bench.offer(shared.code, SHARED_NOTICE);
    // Otherwise a reload would put the link's code back over the reader's edits.
    if (shared) history.replaceState(null, '', location.pathname);
    return typeof shared === 'object';
  }

  addEventListener('hashchange', openLink);
  if (openLink()) return;
  // A draft may have come from a link, so only the library's own example runs unasked.
  const draft = withSessionStorage((storage) => storage.getItem(draftKey)) ?? starter.code;
  if (draft === starter.code) void bench.run();
  else bench.offer(draft);
}
