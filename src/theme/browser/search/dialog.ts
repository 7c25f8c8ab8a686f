import { createDialog } from '../dialog.js';
import { element } from '../dom.js';
import { hitElement } from './hit.js';
import type { Hit } from './matches.js';

/** Answers some queries in place of the ordinary search. */
export interface SearchMode {
  /** How to ask, shown while the box is empty. */
  hint: string;
  accepts(query: string): boolean;
  /** Fills `panel`, until `signal` says that the query has changed. Resolves to a status line. */
  search(query: string, panel: HTMLElement, signal: AbortSignal): Promise<string>;
}

const modes: SearchMode[] = [];

export function addSearchMode(mode: SearchMode): void {
  modes.push(mode);
}

const input = element('input', {
  role: 'combobox',
  'aria-label': 'Search',
  'aria-controls': 'sd-hits',
  'aria-expanded': 'false',
  placeholder: 'Search the documentation',
  autocomplete: 'off',
  autocapitalize: 'off',
  spellcheck: 'false',
  enterkeyhint: 'go',
});
const list = element('div', {
  id: 'sd-hits',
  class: 'sd-hits',
  role: 'listbox',
  'aria-label': 'Results',
});
const panel = element('div', { class: 'sd-search-panel' });
const status = element('p', { class: 'sd-dialog-foot', role: 'status' });

let dialog: HTMLDialogElement | undefined;
let selection = 0;
let running = new AbortController();
/** Settles when the current query has a first hit, or is known to have none. */
let firstHit: Promise<unknown> = Promise.resolve();

function select(position: number): void {
  const options = [...list.children];
  selection = (position + options.length) % options.length || 0;
  for (const option of options) option.ariaSelected = String(option === options[selection]);
  input.setAttribute('aria-activedescendant', options[selection]?.id ?? '');
  options[selection]?.scrollIntoView({ block: 'nearest' });
}

function show(hits: Hit[], message: string): void {
  list.replaceChildren(...hits.map((hit, index) => hitElement(hit, `sd-hit-${index}`)));
  list.hidden = hits.length === 0;
  input.ariaExpanded = String(hits.length > 0);
  status.textContent = message;
  select(selection);
}

const tally = ({ length }: Hit[]): string => `${length || 'No'} result${length === 1 ? '' : 's'}`;

async function searchDocumentation(query: string, signal: AbortSignal): Promise<void> {
  const { findNames, findText } = await import('./find.js');
  // Keys that came faster than the search could load need no answer each.
  if (signal.aborted) return;
  const { good, slight } = await findNames(query);
  if (signal.aborted) return;
  show(good, 'Searching…');

  function showAll(text: Hit[], note = ''): void {
    const rest = slight.filter((hit) => !text.some(({ address }) => address === hit.address));
    const hits = [...good, ...text, ...rest];
    if (!signal.aborted) show(hits, tally(hits) + note);
  }

  const fullText = findText(query, good).then(showAll, () =>
    showAll([], '. The full text could not be searched.'),
  );
  if (good.length === 0) await fullText;
}

async function search(query: string, signal: AbortSignal): Promise<void> {
  const mode = modes.find((one) => one.accepts(query));
  if (query === '') {
    const hints = [
      'Type a name, what you want to do, or a regular expression.',
      ...modes.map((one) => one.hint),
    ];
    show([], hints.join(' '));
  } else if (mode) {
    show([], 'Searching…');
    const message = await mode.search(query, panel, signal);
    if (!signal.aborted) status.textContent = message;
  } else await searchDocumentation(query, signal);
}

function restart(): void {
  running.abort();
  running = new AbortController();
  const { signal } = running;
  selection = 0;
  panel.replaceChildren();
  firstHit = search(input.value.trim(), signal).catch(
    () => signal.aborted || show([], 'The search could not be loaded. Check the connection.'),
  );
}

async function onKey(event: KeyboardEvent): Promise<void> {
  if (event.isComposing || !['ArrowDown', 'ArrowUp', 'Enter'].includes(event.key)) return;
  event.preventDefault();
  if (event.key !== 'Enter') return select(selection + (event.key === 'ArrowDown' ? 1 : -1));
  await firstHit;
  const chosen = list.children[selection] ?? panel.querySelector('a');
  if (chosen instanceof HTMLElement) chosen.click();
}

export function openSearch(): void {
  if (!dialog) {
    dialog = createDialog({ label: 'Search', kind: 'sd-search', head: input }, list, panel, status);
    dialog.addEventListener('close', () => running.abort());
    input.addEventListener('input', restart);
    input.addEventListener('keydown', onKey);
    // A hit may lead to another part of this same page.
    list.addEventListener('click', () => dialog?.close());
  }
  dialog.showModal();
  input.select();
  restart();
}
