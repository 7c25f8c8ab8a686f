import { BookmarkError } from '../error.js';
import { parseBookmarkFile } from '../file/parse.js';
import { alistToObject, car, listItems } from '../lisp/list.js';
import { hasType, type LispValue, lispText, stringText } from '../lisp/value.js';
import { type Bookmark, getProperty } from '../store/bookmark.js';
import { memberName, membersOf } from '../store/sequences.js';
import type { Destination } from './display.js';
import { lacks, MissingFileError, requireText } from './errors.js';
import type { HandlerFunction, JumpContext } from './host.js';
import { registered, unsupported } from './host.js';

// The built-in handlers that do something and display nothing themselves.

export const jumpToSequence: HandlerFunction = async (bookmark, context) => {
  let last: Destination | undefined;
  for (const member of membersOf(bookmark)) {
    const name = memberName(member);
    if (name === undefined) await callFunction(member, bookmark, context);
    else last = (await context.jumpTo(name)) ?? last;
  }
  return last;
};

export const jumpToFunction: HandlerFunction = (bookmark, context) => {
  const saved = getProperty(bookmark, 'function');
  if (saved === undefined) throw lacks(bookmark, 'function');
  return callFunction(saved, bookmark, context);
};

async function callFunction(
  saved: LispValue,
  bookmark: Bookmark,
  context: JumpContext,
): Promise<void> {
  const isQuoted = ['function', 'quote'].includes(lispText(car(saved)) ?? '');
  const symbol = isQuoted ? listItems(saved)[1] : saved;
  const name = hasType(symbol, 'symbol') ? symbol.name : undefined;
  const call = name === undefined ? undefined : registered(context.host.functions, name);
  if (!call) {
    throw new BookmarkError(
      'unknown-function',
      `"${bookmark.name}" calls ${name ?? 'Lisp code'}, which the host has not registered.`,
      "Code in a bookmark file is never run. Add a function of that name to the host's functions.",
    );
  }
  context.trace(`call ${name}`);
  await call(bookmark, context);
}

export const jumpToSnippet: HandlerFunction = async (bookmark, { host, trace }) => {
  const text = requireText(bookmark, 'text');
  if (!host.copyText) throw unsupported('copyText', bookmark);
  trace('copy the text');
  await host.copyText(text);
};

export const jumpToBookmarkFile: HandlerFunction = async (bookmark, { host, trace }) => {
  const path = requireText(bookmark, 'bookmark-file');
  if (!host.loadBookmarkFile) throw unsupported('loadBookmarkFile', bookmark);
  const bytes = await host.readBytes(path);
  if (!bytes) throw new MissingFileError(bookmark, path);
  trace(`load the bookmarks of ${path}`);
  await host.loadBookmarkFile(parseBookmarkFile(bytes), path);
};

export const jumpToList: HandlerFunction = async (bookmark, { host, trace }) => {
  if (!host.restoreList) throw unsupported('restoreList', bookmark);
  const state = alistToObject(listItems(getProperty(bookmark, 'bookmark-list')));
  const filter = stringText(state['last-bmenu-filter-pattern']);
  // A comparer is one predicate, or a list of predicates followed by a final one.
  const comparer = state['last-sort-comparer'];
  const order = lispText(car(car(comparer)) ?? listItems(comparer)[1] ?? comparer);
  trace("restore the list's filter and order");
  await host.restoreList({
    ...(filter && { filter }),
    ...(order && { order }),
    reversed: 'last-reverse-sort-p' in state,
    chainReversed: 'last-reverse-multi-sort-p' in state,
    state,
  });
};

export function restoring(kind: 'variables' | 'kmacros' | 'desktop', key: string): HandlerFunction {
  return async (bookmark, { host, trace }) => {
    const state = getProperty(bookmark, key);
    if (state === undefined) throw lacks(bookmark, key);
    if (!host.restoreState) throw unsupported('restoreState', bookmark);
    trace(`hand the ${kind} to the host`);
    await host.restoreState(kind, state);
  };
}
