import { createDialog } from './dialog.js';
import { element } from './dom.js';
import { copyEntryName, isOnEntry, moveBy, openEntry } from './entries.js';
import { openSearch } from './search/dialog.js';

interface Binding {
  keys: string[];
  description: string;
  run(): void;
  /** Otherwise the key is left to the browser. */
  when?(): boolean;
}

const everywhere: Binding[] = [{ keys: ['/', 'Ctrl+K'], description: 'Search', run: openSearch }];

const onGroupPages: Binding[] = [
  { keys: ['n'], description: 'Next entry', run: () => moveBy('entry', 'next') },
  { keys: ['p'], description: 'Previous entry', run: () => moveBy('entry', 'previous') },
  { keys: ['N'], description: 'Next section', run: () => moveBy('section', 'next') },
  { keys: ['P'], description: 'Previous section', run: () => moveBy('section', 'previous') },
  { keys: ['Enter'], description: 'Open the entry', run: openEntry, when: isOnEntry },
  { keys: ['w'], description: 'Copy the name of the entry', run: copyEntryName },
  ...everywhere,
  { keys: ['?'], description: 'Show these keys', run: showKeys },
];

const keymap = document.documentElement.dataset.page === 'group' ? onGroupPages : everywhere;
let help: HTMLDialogElement | undefined;

export function showKeys(): void {
  const rows = keymap.flatMap(({ keys, description }) => [
    element('dt', {}, ...keys.flatMap((key) => [element('kbd', {}, key), ' '])),
    element('dd', {}, description),
  ]);
  help ??= createDialog(
    { label: 'Keys', kind: 'sd-help', head: element('h2', {}, 'Keys') },
    element('dl', {}, ...rows),
  );
  help.showModal();
}

export function handleKey(event: KeyboardEvent): void {
  if (event.defaultPrevented || event.altKey || event.isComposing) return;
  if (document.querySelector('dialog[open]')) return;
  const isChord = event.ctrlKey || event.metaKey;
  const [target] = event.composedPath();
  const isTyping =
    target instanceof HTMLElement &&
    (target.isContentEditable || target.matches('input, textarea, select'));
  if (isTyping && !isChord) return;
  const key = isChord ? `Ctrl+${event.key.toUpperCase()}` : event.key;
  const binding = keymap.find(({ keys }) => keys.includes(key));
  if (!binding || binding.when?.() === false || (isChord && event.shiftKey)) return;
  event.preventDefault();
  binding.run();
}
