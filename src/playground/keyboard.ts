import { type Modifier, printKeys } from '../bookmarks/index.js';

const names: Record<string, string> = {
  ' ': 'SPC',
  Enter: 'RET',
  Backspace: 'DEL',
  Escape: 'ESC',
  Delete: 'delete',
  ArrowUp: 'up',
  ArrowDown: 'down',
  Home: 'home',
  End: 'end',
  PageUp: 'prior',
  PageDown: 'next',
};

type Press = Pick<
  KeyboardEvent,
  'key' | 'code' | 'ctrlKey' | 'altKey' | 'shiftKey' | 'metaKey' | 'getModifierState'
>;

/** A key press in Emacs notation. Tab, function keys and lone modifiers stay the browser's. */
export function notationOf(event: Press): string | undefined {
  // AltGr only picks a character, though some systems report it as Ctrl and Alt.
  const picksCharacter = event.getModifierState('AltGraph') && /^[ -~]$/.test(event.key);
  const named = names[event.key];
  const name = named ?? letterUnderOption(event) ?? event.key;
  if (!named && [...name].length !== 1) return undefined;
  const held: [Modifier, boolean][] = [
    ['control', event.ctrlKey && !picksCharacter],
    ['meta', event.altKey && !picksCharacter],
    ['shift', event.shiftKey && named !== undefined],
    ['super', event.metaKey],
  ];
  return printKeys([
    { name, modifiers: held.flatMap(([modifier, down]) => (down ? modifier : [])) },
  ]);
}

/** On a Mac, Option turns a letter into a symbol or a dead key. */
function letterUnderOption({ altKey, shiftKey, key, code }: Press): string | undefined {
  if (!altKey || /^[ -~]$/.test(key)) return undefined;
  const letter = /^Key([A-Z])$/.exec(code)?.[1];
  return shiftKey ? letter : letter?.toLowerCase();
}
