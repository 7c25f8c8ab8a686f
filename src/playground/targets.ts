import {
  commandTargets,
  countHidden,
  findTargets,
  type Target,
} from '../bookmarks/list/targets.js';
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
  const targets: readonly Target[] = commandTargets[command as keyof typeof commandTargets];
  const hidden = targets.includes('marked') ? countHidden(list) : 0;
  const skipped = hidden > 0 ? `skips ${hidden.toLocaleString('en')} hidden` : undefined;
  for (const target of targets) {
    const lines = findTargets(list, [target]);
    if (lines.length === 0) continue;
    const taken =
      lines.length === 1
        ? `“${lines[0]?.item.name}”`
        : `${lines.length.toLocaleString('en')} ${PLACES[target]}`;
    return skipped ? `${taken}, ${skipped}` : taken;
  }
  return skipped;
}
