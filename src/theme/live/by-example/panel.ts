import type { NamedPlace } from '../../../generator/output/search/names.js';
import { copy } from '../../browser/copy.js';
import { element, urlOf } from '../../browser/dom.js';
import { loadPlaces } from '../../browser/search/find.js';
import { highlight } from '../editor/colours.js';
import { button, markup } from '../elements.js';
import { warmUp } from '../sandbox/order.js';
import { loadSettings } from '../settings.js';
import { type Call, type Findings, findCalls } from './find-calls.js';
import { byMerit } from './rank.js';

/** A query is code, and is not run at every key. */
const PAUSE_MS = 250;
const MAX_SHOWN = 30;

/** A method is called only if it turns out to be static. */
const isCallable = ({ kind, args }: NamedPlace): boolean =>
  kind === 'function' || kind === 'method' || (kind === 'variable' && args !== undefined);

function callElement({ place, call, awaited, result }: Call): HTMLElement {
  const { name, address, summary, from, obsolete } = place;
  const text = `${awaited ? 'await ' : ''}${name}${call}`;
  const link = element(
    'a',
    { href: urlOf(address) },
    awaited ? markup('span', {}, highlight('await ')) : '',
    element('b', {}, name),
    markup('span', {}, highlight(call)),
  );
  const copier = button('Copy', async () => {
    // The page's own messages are behind the dialog.
    copier.textContent = (await copy(text, 'the call')) ? 'Copied' : 'Cannot copy';
    setTimeout(() => copier.replaceChildren('Copy'), 1500);
  });
  copier.ariaLabel = `Copy the call of ${name}`;
  const arrow = element('span', { class: 'sd-arrow' }, '⇒');
  const value = markup('samp', {}, highlight(result));
  return element(
    'li',
    {},
    element('code', {}, link, ' ', element('span', {}, arrow, ' ', value)),
    copier,
    element(
      'p',
      {},
      obsolete ? element('span', { class: 'sd-badge obsolete' }, obsolete) : '',
      from ? element('span', { class: 'sd-badge' }, from) : '',
      summary,
    ),
  );
}

/** The arrow keys go round the calls, starting from the first, which Enter opens from the box. */
function moveFocus(list: HTMLElement, event: KeyboardEvent): void {
  const step = { ArrowDown: 1, ArrowUp: -1 }[event.key];
  if (!step) return;
  event.preventDefault();
  const items = [...list.children];
  const at = Math.max(
    0,
    items.findIndex((item) => item.matches(':focus-within')),
  );
  items
    .at((at + step) % items.length)
    ?.querySelector('a')
    ?.focus();
}

function conclusion({ complaint, skipped, tried }: Findings, hits: number, total: number): string {
  if (complaint) return `${complaint} For example: [1, 2, 3], 2 => [1, 2]`;
  const tally = hits > 1 ? `${hits} functions give` : `${hits ? 'One' : 'No'} function gives`;
  return [
    `${tally} that result.`,
    hits > MAX_SHOWN ? `These are the best ${MAX_SHOWN}; a more telling example finds fewer.` : '',
    tried < total ? `Time ran out after ${tried} of ${total}.` : '',
    skipped.length > 0 ? `Skipped, since they did not finish: ${skipped.join(', ')}.` : '',
  ]
    .filter(Boolean)
    .join(' ');
}

/** Fill the search dialog's panel with the calls that answer `arguments => result`. */
export async function showCalls(
  query: string,
  panel: HTMLElement,
  signal: AbortSignal,
): Promise<string> {
  const pause = new Promise((resolve) => setTimeout(resolve, PAUSE_MS));
  const [settings, places] = await Promise.all([loadSettings(), loadPlaces()]);
  if (settings.unavailable) return `Search by example cannot run here: ${settings.unavailable}.`;
  warmUp();
  await pause;
  if (signal.aborted) return '';

  const list = element('ul', { class: 'sd-calls', 'aria-label': 'Calls that give the result' });
  list.addEventListener('click', ({ target }) => {
    if ((target as Element).closest('a')) list.closest('dialog')?.close();
  });
  panel
    .closest('dialog')
    ?.addEventListener('keydown', (event) => moveFocus(list, event), { signal });
  const calls: Call[] = [];
  const functions = places.filter(isCallable);
  const findings = await findCalls(query, functions, settings, signal, (call) => {
    if (signal.aborted) return;
    if (calls.length === 0) panel.append(list);
    calls.push(call);
    list.insertBefore(callElement(call), list.children[calls.sort(byMerit).indexOf(call)] ?? null);
    list.children[MAX_SHOWN]?.remove();
  });
  return conclusion(findings, calls.length, functions.length);
}
