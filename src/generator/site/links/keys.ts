// Keys in documentation, written as in an Emacs doc string.

import { type Report, suggestion, warning } from '../../faults.js';
import type { Edit } from '../../markdown/edits.js';
import { codeSpan, continueAt, escapeText } from '../../markdown/syntax.js';
import type { Markdown } from '../../model.js';
import type { Config, KeyBinding } from '../../project/config/config.js';

export interface KeyEdit extends Edit {
  /** The keys that it writes. */
  keys: string[];
}

// An escaped backslash is matched too, so that what follows it is passed over.
const sequence = /\\(?:\\|=(.?)|\[([a-z][\w./:-]*)\]|\{([a-z][\w-]*)\}|<([a-z][\w-]*)>)/gi;

const kbd = (key: string): Markdown => `<kbd>${escapeText(key)}</kbd>`;

/** The substitutions in `prose`, a text with its code masked. A site with no key maps has none. */
export function keyEdits(prose: string, keymaps: Config['keymaps'], report: Report): KeyEdit[] {
  const maps = new Map(Object.entries(keymaps));
  if (maps.size === 0) return [];
  const edits: KeyEdit[] = [];
  let active: readonly KeyBinding[] = [...maps.values()].flat();
  for (const match of prose.matchAll(sequence)) {
    const [whole, quoted, command, listed, selected] = match;
    const start = match.index;
    const write = (text: string, keys: string[] = [], length = whole.length): void => {
      edits.push({ start, end: start + length, text, keys });
    };
    const mapName = listed ?? selected;
    if (quoted !== undefined) {
      // A space may be masked code, which must stay.
      if (quoted.trim()) write(escapeText(quoted));
      else write('', [], 2);
    } else if (command) {
      const key = active.find((binding) => binding.command === command)?.key;
      write(kbd(key ?? `M-x ${command}`), key ? [key] : []);
      if (key) continue;
      const commands = active.map((binding) => binding.command);
      const hint = suggestion(command, commands, 'Bind it, or select its map with `\\<map>`.');
      report(start, warning('unbound-command', `No key is bound to \`${command}\`.`, hint));
    } else if (mapName) {
      const map = maps.get(mapName);
      if (!map) {
        const hint = suggestion(mapName, maps.keys(), 'Name it in the `keymaps` setting.');
        report(start, warning('unknown-keymap', `There is no key map \`${mapName}\`.`, hint));
      } else if (listed) {
        const keys = map.map(({ key }) => key);
        write(continueAt(prose, start, `\n\n${keyTable(map)}\n\n`), keys);
      } else {
        active = map;
        write('');
      }
    }
  }
  return edits;
}

function keyTable(map: readonly KeyBinding[]): Markdown {
  const described = map.some(({ description }) => description);
  const row = (...cells: string[]): string =>
    `| ${cells.slice(0, described ? 3 : 2).join(' | ')} |`;
  const cell = (markdown: Markdown): string => markdown.replace(/\s+/g, ' ').replaceAll('|', '\\|');
  const commands = new Map<string, KeyBinding[]>();
  for (const binding of map) {
    commands.set(binding.command, [...(commands.get(binding.command) ?? []), binding]);
  }
  return [
    row('Key', 'Command', 'Description'),
    row('---', '---', '---'),
    ...Array.from(commands, ([command, bindings]) =>
      row(
        bindings.map(({ key }) => kbd(key)).join(', '),
        cell(codeSpan(command)),
        cell(bindings.find(({ description }) => description)?.description ?? ''),
      ),
    ),
  ].join('\n');
}
