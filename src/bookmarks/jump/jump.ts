import { BookmarkError } from '../error.js';
import { limits, pastLimit } from '../limits.js';
import { type Bookmark, getAnnotation, specialHandler } from '../store/bookmark.js';
import { type BookmarkStore, findBookmark, noSuchBookmark } from '../store/store.js';
import { findHandler } from './built-in.js';
import { defaultHandler } from './default-handler.js';
import { createDisplay, type Destination, type Display } from './display.js';
import type { HandlerFunction, Host } from './host.js';

/** What a jump works with. */
export interface JumpOptions {
  readonly host: Host;
  /** Where names are looked up: the one jumped to, and those in a sequence. */
  readonly store?: Pick<BookmarkStore, 'bookmarks'>;
  /** Handed to the handler, which decides whether, when and how to use it. */
  readonly display?: Display | undefined;
  /** Run in order after the handler. */
  readonly hooks?: readonly ((
    bookmark: Bookmark,
    destination: Destination | undefined,
  ) => unknown)[];
  /** Runs last, for a bookmark that has an annotation. */
  readonly showAnnotation?: (annotation: string, bookmark: Bookmark) => unknown;
  /** Told of each step as it happens, in a few words. */
  readonly trace?: (step: string) => unknown;
}

/** The jumps in progress around a nested one, and a count of all that the outermost has set off. */
interface Nesting {
  readonly path: readonly Bookmark[];
  readonly total: { jumps: number };
}

/**
 * Jump to a bookmark: call its handler, then the hooks, then show its annotation.
 *
 * The jump itself displays nothing. It gives the handler's destination, if there is one.
 *
 * @throws A {@link MissingFileError}, or an `unknown-handler` or `sequence-cycle` error.
 */
export function jump(
  target: Bookmark | string,
  options: JumpOptions,
): Promise<Destination | undefined> {
  return jumpWithin(target, options, { path: [], total: { jumps: 0 } });
}

/** Get the text that a bookmark leads to, by jumping with no display, hooks or annotation. */
export async function fetchContents(
  target: Bookmark | string,
  { host, store }: Pick<JumpOptions, 'host' | 'store'>,
): Promise<string | undefined> {
  return (await jump(target, { host, ...(store && { store }) }))?.buffer.text;
}

async function jumpWithin(
  target: Bookmark | string,
  options: JumpOptions,
  nesting: Nesting,
): Promise<Destination | undefined> {
  const { host, store = { bookmarks: [] }, hooks = [], showAnnotation } = options;
  const bookmark = typeof target === 'string' ? findBookmark(store, target) : target;
  if (!bookmark) throw noSuchBookmark(target);
  const inner = enter(bookmark, nesting);
  const trace = (step: string) => void options.trace?.(step);

  let skipsRest = false;
  trace(`jump to "${bookmark.name}" with ${specialHandler(bookmark) ?? 'the default handler'}`);
  const result = await handlerOf(bookmark, host)(bookmark, {
    host,
    display: tracedDisplay(options),
    jumpTo: (name) => jumpWithin(name, options, inner),
    skipRemainingSteps: () => {
      skipsRest = true;
    },
    trace,
  });
  const destination = result ?? undefined;
  if (skipsRest) return destination;

  if (hooks.length > 0) trace('run the after-jump hooks');
  for (const hook of hooks) await hook(bookmark, destination);
  const annotation = getAnnotation(bookmark);
  if (annotation !== undefined && showAnnotation) {
    trace('show the annotation');
    await showAnnotation(annotation, bookmark);
  }
  return destination;
}

function enter(bookmark: Bookmark, { path, total }: Nesting): Nesting {
  const first = path.indexOf(bookmark);
  if (first >= 0) {
    const circle = [...path.slice(first), bookmark].map(({ name }) => name).join(' → ');
    const hint = 'Take one of these out of its sequence.';
    throw new BookmarkError('sequence-cycle', `A sequence contains itself: ${circle}.`, hint);
  }
  if (path.length >= limits.nesting) throw pastLimit('nesting', `"${path[0]?.name}"`);
  if (total.jumps++ > limits.sequenceJumps) throw pastLimit('sequenceJumps', `"${path[0]?.name}"`);
  return { path: [...path, bookmark], total };
}

function handlerOf(bookmark: Bookmark, host: Host): HandlerFunction {
  const name = specialHandler(bookmark);
  if (name === undefined) return defaultHandler;
  const handler = findHandler(name, host.handlers);
  if (handler) return handler.jump;
  throw new BookmarkError(
    'unknown-handler',
    `"${bookmark.name}" needs the handler ${name}, which the host has not registered.`,
    "Add it to the host's handlers, or jump from Emacs with the package that made the bookmark.",
  );
}

function tracedDisplay({ display, trace }: JumpOptions): Display | undefined {
  if (!display || !trace) return display;
  return createDisplay(display.kind, (buffer) => {
    trace(`display ${buffer.name} (${display.kind})`);
    return display(buffer);
  });
}
