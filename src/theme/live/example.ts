// Editing an example where it stands.
import { exampleData } from '../browser/copy.js';
import { element } from '../browser/dom.js';
import { echo } from '../browser/echo.js';
import { button } from './elements.js';
import { removePreview, showPreview } from './preview.js';
import { loadSettings } from './settings.js';
import { DAMAGED_LINK, readLink } from './share.js';
import { SHARED_NOTICE, Workbench } from './workbench.js';

const open = new WeakMap<Element, Workbench>();

function workbenchIn(example: Element): Workbench {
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
    id: example.id,
    results,
    onReset: restore,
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
    if (built.length === 0) example.remove();
    example.querySelector<HTMLElement>('[data-action="edit"]')?.focus();
  }

  bench.toolbar.append(button('Close', close));
  example.classList.add('sd-live');
  results.before(bench.notice, bench.editor.element, bench.toolbar);
  open.set(example, bench);
  return bench;
}

export function editExample(within: Element): void {
  workbenchIn(within.closest('.sd-example') as Element).editor.focus();
}

/** A place for shared code whose example has left the page since the link was made. */
async function emptyExample(): Promise<Element> {
  const { starter } = await loadSettings();
  const data = JSON.stringify({ ...starter, code: '' });
  const steps = element('div', { class: 'sd-steps' });
  const example = element('div', { class: 'sd-example', 'data-example': data }, steps);
  document.querySelector('main h1')?.after(example);
  return example;
}

/** Show the code that the page's address holds. Only the reader can run it. */
export async function openLink(): Promise<void> {
  const shared = readLink();
  if (shared === 'damaged') return echo(DAMAGED_LINK);
  if (!shared) return;
  const found = document.getElementById(shared.example ?? '');
  const isHere = found?.matches('.sd-example:has([data-action="edit"])');
  const example = found && isHere ? found : await emptyExample();
  const gone = isHere ? '' : ' Its example is no longer here, so any setup is missing.';
  workbenchIn(example).offer(shared.code, SHARED_NOTICE + gone);
  example.closest('details')?.setAttribute('open', '');
  example.scrollIntoView({ block: 'center' });
}
