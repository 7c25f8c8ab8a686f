import type { ExampleData } from '../../generator/site/live/settings.js';
import { createDialog } from './dialog.js';
import { element } from './dom.js';
import { echo } from './echo.js';

function showToCopy(text: string, what: string): void {
  const label = `Copy ${what}`;
  const field = element('textarea', { readonly: '', rows: '6', 'aria-label': label }, text);
  const dialog = createDialog(
    { label, kind: 'sd-to-copy', head: element('h2', {}, label) },
    field,
    element(
      'p',
      { class: 'sd-dialog-foot' },
      'The browser does not let this page copy it for you.',
    ),
  );
  dialog.addEventListener('close', () => dialog.remove());
  dialog.showModal();
  field.focus();
  field.select();
}

/** Resolves to whether the browser allowed it. If not, the text is shown, selected. */
export async function copy(text: string, what: string): Promise<boolean> {
  try {
    await navigator.clipboard.writeText(text);
    echo(`Copied ${what}`);
    return true;
  } catch {
    showToCopy(text, what);
    return false;
  }
}

/** The source of the example that `within` is, or is in. */
export function exampleData(within: Element): ExampleData {
  return JSON.parse(within.closest('[data-example]')?.getAttribute('data-example') ?? 'null');
}

export function copyExample(within: Element): Promise<boolean> {
  return copyCode(exampleData(within));
}

export function copyCode({ setup = [], code }: ExampleData): Promise<boolean> {
  const text = [...setup, code].map((part) => part.trimEnd()).join('\n\n');
  return copy(`${text}\n`, setup.length > 0 ? 'the example and its setup' : 'the example');
}
