import { BookmarkError } from '../error.js';
import { lookupKeys, parseKeys, printKeys } from '../keys/index.js';
import { editCommands } from './commands/edit.js';
import { textCommands } from './commands/edit-text.js';
import { markCommands } from './commands/mark.js';
import { moveCommands } from './commands/move.js';
import { openCommands } from './commands/open.js';
import { ordersOf, sortBy, viewCommands } from './commands/view.js';
import { answerPrompt } from './prompt.js';
import { type BookmarkList, type Command, say, settled } from './state.js';

const commands = new Map<string, Command>(
  [moveCommands, markCommands, editCommands, textCommands, openCommands, viewCommands].flatMap(
    (some) => Object.entries(some),
  ),
);

function findCommand(list: BookmarkList, name: string): Command {
  const order = ordersOf(list).find((each) => `sort-by-${each.name}` === name);
  const command = order ? () => sortBy(list, order) : commands.get(name);
  if (command) return command;
  const hint = 'Take the name from listKeymap, or use sort-by-NAME for an order in the settings.';
  throw new BookmarkError('invalid-argument', `A list has no command "${name}".`, hint);
}

/**
 * Run a command by its name. The result may hold a `message` to show, a `prompt` to answer or a
 * `request` to carry out.
 *
 * @param count The numeric prefix: how many lines to move over or mark. With any but 1,
 *   `edit-annotation` asks which bookmark, and `open-several` asks for the name of a new tab.
 * @throws An `invalid-argument` error if there is no such command.
 */
export function runCommand<List extends BookmarkList>(list: List, name: string, count = 1): List {
  const result = findCommand(list, name)(settled(list), count) as List;
  return Object.hasOwn(moveCommands, name) ? result : { ...result, anchor: undefined };
}

/**
 * Type keys, in Emacs notation, into a list.
 *
 * Digits, `-` and `C-u` before a command are its numeric prefix. Keys that are not yet a whole
 * command wait in `pending`. A prompt that takes one key, such as `y` or `n`, is answered by it.
 * Any other prompt needs {@link answerPrompt}, and is dropped by the next key.
 */
export function pressKeys<List extends BookmarkList>(list: List, keys: string): List {
  return parseKeys(keys).reduce((state, key) => pressKey(state, printKeys([key])), list);
}

function pressKey<List extends BookmarkList>(list: List, key: string): List {
  const { keymap } = list.settings;
  const alone = lookupKeys(keymap, key);
  const cancels = alone.kind === 'command' && alone.command === 'cancel';
  if (cancels && (list.prompt || list.pending)) return say(settled(list), 'Cancelled');
  if (list.prompt?.kind === 'character') {
    return answerPrompt(list, key === 'SPC' || key === 'RET' ? ' ' : key);
  }
  if (list.prompt?.kind === 'confirm') {
    const decided = key === 'y' || key === 'n';
    return decided ? answerPrompt(list, key === 'y') : say(list, 'Answer y or n');
  }

  const { count = '', prefix = '' } = list.pending ?? {};
  const typed = `${prefix} ${key}`.trimStart();
  const meaning = prefix ? lookupKeys(keymap, typed) : alone;
  if (meaning.kind === 'command') return runCommand(list, meaning.command, valueOfCount(count));
  if (meaning.kind === 'prefix') return { ...settled(list), pending: { count, prefix: typed } };
  const longer = prefix ? undefined : extendCount(count, key);
  if (longer) return { ...settled(list), pending: { count: longer, prefix } };
  return say(settled(list), `${typed} is not bound to a command`);
}

/** A count is kept as typed: `C-u C-u`, `-`, `-12`. */
function extendCount(count: string, key: string): string | undefined {
  if (key === 'C-u') return /^(C-u ?)*$/.test(count) ? `${count} C-u`.trimStart() : count;
  const character = /^(?:[CM]-)*([\d-])$/.exec(key)?.[1];
  const longer = character && (count.startsWith('C-u') ? '' : count) + character;
  return longer && /^-?\d{0,9}$/.test(longer) ? longer : undefined;
}

function valueOfCount(count: string): number {
  if (count.startsWith('C-u')) return 4 ** count.split(' ').length;
  return count === '-' ? -1 : Number(count || 1);
}
