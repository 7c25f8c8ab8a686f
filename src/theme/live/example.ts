// Editing an example where it stands.
import { exampleData } from '../browser/copy.js';
import { element } from '../browser/dom.js';
import { markDrafts } from './drafts.js';
import { button } from './elements.js';
import { redrawPreview, removePreview, showPreview } from './preview.js';
import { loadSettings } from './settings.js';
import { DAMAGED_LINK, readLink } from './share.js';
import { Workbench } from './workbench.js';

const open = new WeakMap<Element, Workbench>();
const damage = element('p', { class: 'sd-live-notice', role: 'alert' }, DAMAGED_LINK);

/** `goneId` is that of a link's example, when `example` only stands in for it. */
function workbenchIn(example: Element, goneId?: string): Workbench {
  const existing = open.get(example);
  if (existing) return existing;
  const data = exampleData(example);
  const results = example.querySelector('.sd-steps') as HTMLElement;
  const built = [...results.childNodes];
  const preview = example.querySelector<HTMLElement>('.sd-preview');
  let isChanged = false;
  function restore(): void {
    results.replaceChildren(...built);
    if (preview && isChanged) void showPreview(preview);
    isChanged = false;
  }
  const bench = new Workbench({
    example: { ...data, code: data.code.trimEnd() },
    id: goneId ?? example.id,
    isGone: goneId !== undefined,
    results,
    onReset: restore,
    onPause(code) {
      if (preview) void redrawPreview(preview, { ...data, code });
    },
    onResults(code) {
      isChanged = true;
      if (!preview) return;
      if (code === undefined) removePreview(preview);
      else void showPreview(preview, { ...data, code });
    },
  });

  function close(): void {
    bench.destroy();
    open.delete(example);
    restore();
    example.classList.remove('sd-live');
    if (goneId !== undefined) example.remove();
    markDrafts();
    example.querySelector<HTMLElement>('[data-action="edit"]')?.focus();
  }

  bench.toolbar.append(button('Close', close));
  example.classList.add('sd-live');
  results.before(bench.notice, bench.editor.element, bench.toolbar);
  open.set(example, bench);
  return bench;
}

export function editExample(within: Element): void {
  const bench = workbenchIn(within.closest('.sd-example') as Element);
  bench.showDraft();
  bench.editor.focus();
}

function putBelowTitle(added: Element): void {
  document.querySelector('main :is(.sd-title, h1)')?.after(added);
}

/** A place for shared code whose example has left the page since the link was made. */
async function emptyExample(): Promise<Element> {
  const { starter } = await loadSettings();
  const data = JSON.stringify({ ...starter, code: '' });
  const steps = element('div', { class: 'sd-steps' });
  const example = element('div', { class: 'sd-example', 'data-example': data }, steps);
  putBelowTitle(example);
  return example;
}

/** Show the code that the page's address holds. Only the reader can run it. */
export async function openLink(): Promise<void> {
  const shared = readLink();
  damage.remove();
  if (shared === 'damaged') {
    putBelowTitle(damage);
    return damage.scrollIntoView({ block: 'center' });
  }
  if (!shared) return;
  const found = document.getElementById(shared.example ?? '');
  const isHere = found?.matches('.sd-example:has([data-action="edit"])');
  const example = found && isHere ? found : await emptyExample();
  workbenchIn(example, isHere ? undefined : (shared.example ?? 'gone')).showShared(shared.code);
  example.closest('details')?.setAttribute('open', '');
  example.scrollIntoView({ block: 'center' });
}
