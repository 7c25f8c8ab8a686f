import { type Bookmark, specialHandler } from '../store/bookmark.js';
import { kindNamed } from '../store/kinds.js';
import {
  jumpToBookmarkFile,
  jumpToFunction,
  jumpToList,
  jumpToSequence,
  jumpToSnippet,
  restoring,
} from './actions.js';
import type { Handler } from './host.js';
import { type Host, registered } from './host.js';
import { jumpToInfo } from './info.js';
import { jumpToBrowser, jumpToDirectory, jumpToPage, jumpToPdf, jumpToShell } from './places.js';

/** The handlers that every host has, under the symbols that real files use. */
export const builtInHandlers: Readonly<Record<string, Handler>> = {
  'Info-bookmark-jump': { type: 'Info', jump: jumpToInfo },
  'pdf-view-bookmark-jump-handler': { type: 'PDF', jump: jumpToPdf },
  'pdf-view-bookmark-jump': { type: 'PDF', jump: jumpToPdf },
  'eww-bookmark-jump': { type: 'Web', jump: jumpToPage },
  'bmkp-jump-eww': { type: 'Web', jump: jumpToPage },
  'bmkp-jump-url-browse': { type: 'Web', jump: jumpToBrowser },
  'eshell-bookmark-jump': { type: 'Eshell', jump: jumpToShell },
  'bmkp-jump-dired': { type: 'Dired', jump: jumpToDirectory },
  'bmkp-jump-sequence': { type: 'Sequence', jump: jumpToSequence },
  'bmkp-jump-function': { type: 'Function', jump: jumpToFunction },
  'bmkp-jump-snippet': { type: 'Snippet', jump: jumpToSnippet },
  'bmkp-jump-bookmark-file': { type: 'Bookmark file', jump: jumpToBookmarkFile },
  'bmkp-jump-bookmark-list': { type: 'Bookmark list', jump: jumpToList },
  'bmkp-jump-variable-list': { type: 'Variables', jump: restoring('variables', 'variables') },
  'bmkp-jump-kmacro-list': { type: 'Keyboard macros', jump: restoring('kmacros', 'kmacros') },
  'bmkp-jump-desktop': { type: 'Desktop', jump: restoring('desktop', 'desktop-file') },
};

export function findHandler(name: string, handlers: Host['handlers']): Handler | undefined {
  return registered(handlers, name) ?? registered(builtInHandlers, name);
}

/**
 * Name a bookmark's kind for a list, such as `PDF`.
 *
 * The common kinds that only Emacs can jump to, such as `Magit`, have names too. A plain file or
 * directory has none, and an unknown handler goes by its symbol.
 */
export function handlerType(bookmark: Bookmark, handlers?: Host['handlers']): string | undefined {
  const name = specialHandler(bookmark);
  return name === undefined
    ? undefined
    : (findHandler(name, handlers)?.type ?? kindNamed(name)?.type ?? name);
}
