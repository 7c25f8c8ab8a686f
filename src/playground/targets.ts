import { commandTargets, findTargets, type Target } from '../bookmarks/list/targets.js';
import type { List } from './session.js';

const PLACES: Record<Target, string> = {
  marked: 'marked',
  region: 'in the region',
  group: 'in this group',
  point: 'here',
};

/** Says what a command would act on if it ran now. Commands that change no bookmark say nothing. */
export function describeTarget(list: List, command: string): string | undefined {
  if (command === 'undo' || command === 'redo') return list.internals[command]?.label;
  if (!Object.hasOwn(commandTargets, command)) return undefined;
  for (const target of commandTargets[command as keyof typeof commandTargets]) {
    const lines = findTargets(list, [target]);
    if (lines.length === 1) return `“${lines[0]?.item.name}”`;
    if (lines.length > 1) return `${lines.length.toLocaleString('en')} ${PLACES[target]}`;
  }
  return undefined;
}
