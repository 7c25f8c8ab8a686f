import { type KeyBinding, type Keymap, keyContinuations, listKeymap } from '../bookmarks/index.js';

/** Plain keys in place of those that a browser or a desktop may keep, and the web's own habits. */
const alternatives: Record<string, string[]> = {
  'next-group': [']'],
  'previous-group': ['['],
  'start-region': ['V'],
  mark: ['SPC'],
  'flag-backward': ['K'],
  delete: ['<delete>'],
  undo: ['z', 'C-z', 's-z'],
  redo: ['Z'],
  save: ['S'],
  'reverse-chain': ['s R'],
  cancel: ['ESC'],
  help: [':', 'M-x'],
};

export const keymap: Keymap = [
  // Here, loading starts with the preview of a merge.
  ...listKeymap.map((binding) =>
    binding.command === 'load'
      ? { ...binding, description: 'Merge or load another file' }
      : binding,
  ),
  ...Object.entries(alternatives).flatMap(([command, keys]) => {
    const description = listKeymap.find((binding) => binding.command === command)?.description;
    return keys.map((key) => ({ key, command, description }));
  }),
];

export interface CommandEntry {
  readonly command: string;
  readonly description: string;
  readonly keys: readonly string[];
}

/** One entry for each command, with all its keys. */
export function entriesOf(bindings: readonly KeyBinding[]): CommandEntry[] {
  const entries = new Map<string, CommandEntry>();
  for (const { command, description = command, key } of bindings) {
    entries.set(command, {
      command,
      description,
      keys: [...(entries.get(command)?.keys ?? []), key],
    });
  }
  return [...entries.values()];
}

export const commandEntries = entriesOf(keyContinuations(keymap, ''));

/** The key map lists related commands together. Each section starts at the command named here. */
const sectionStarts = new Map([
  ['next-line', 'Move'],
  ['mark', 'Mark'],
  ['open', 'Jump'],
  ['rename', 'Edit'],
  ['filter', 'View'],
  ['sort-by-name', 'Sort'],
  ['cancel', 'Other'],
]);

export const sections = new Map<string, CommandEntry[]>();
let section: CommandEntry[] = [];
for (const entry of commandEntries) {
  const title = sectionStarts.get(entry.command);
  if (title) {
    section = [];
    sections.set(title, section);
  }
  section.push(entry);
}
