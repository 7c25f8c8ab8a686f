import { BookmarkError } from '../error.js';
import { car, listItems } from '../lisp/list.js';
import { stringText } from '../lisp/value.js';
import { type Bookmark, getFilename, getNumber, getProperty, getText } from '../store/bookmark.js';
import { diredDirectory } from '../store/location.js';
import { openTarget } from './default-handler.js';
import type { Destination, OpenBuffer } from './display.js';
import { lacks, MissingFileError, requireText } from './errors.js';
import type { HandlerFunction, JumpContext } from './host.js';
import { unsupported } from './host.js';

// The built-in handlers that lead to a place.

async function show(buffer: OpenBuffer, { display }: JumpContext): Promise<Destination> {
  const view = await display?.(buffer);
  return { buffer, ...(view && { view }) };
}

export const jumpToPdf: HandlerFunction = async (bookmark, context) => {
  const destination = await show(await openTarget(bookmark, context), context);
  const page = getNumber(bookmark, 'page') ?? 1;
  context.trace(`go to page ${page}`);
  await destination.view?.goToPage?.(page);
  return { ...destination, page };
};

/** An address that leads to a page, unlike `javascript:` or `data:`, which run or carry one. */
export const isPageAddress = (address: string): boolean =>
  /^(?:(?:https?|ftps?|gopher|gemini|file):\/\/|mailto:)/i.test(address);

async function openAddress(bookmark: Bookmark, { host, trace }: JumpContext): Promise<string> {
  const location = getText(bookmark, 'location') ?? getFilename(bookmark);
  if (location === undefined) throw lacks(bookmark, 'location');
  const address = /^[\w-]+(\.[\w-]+)+(:\d+)?(\/|$)/.test(location)
    ? `https://${location}`
    : location;
  if (!isPageAddress(address)) {
    const message = `"${bookmark.name}" points to ${address}, which is not the address of a page.`;
    throw new BookmarkError(
      'invalid-bookmark',
      message,
      'Relocate it to an http or https address.',
    );
  }
  if (!host.openAddress) throw unsupported('openAddress', bookmark);
  trace(`open the address ${address}`);
  await host.openAddress(address);
  return address;
}

export const jumpToPage: HandlerFunction = async (bookmark, context) =>
  show({ kind: 'address', name: await openAddress(bookmark, context), text: '' }, context);

/** The page opens in another program, so there is nothing to display. */
export const jumpToBrowser: HandlerFunction = async (bookmark, context) => {
  await openAddress(bookmark, context);
};

export const jumpToShell: HandlerFunction = (bookmark, context) => {
  const name = requireText(bookmark, 'location');
  context.trace(`start a shell in ${name}`);
  return show({ kind: 'shell', name, text: '' }, context);
};

export const jumpToDirectory: HandlerFunction = async (bookmark, { host, display, trace }) => {
  const path = diredDirectory(bookmark);
  if (path === undefined) throw lacks(bookmark, 'dired-directory');
  trace(`open ${path}`);
  const buffer = await host.open(path);
  if (!buffer) throw new MissingFileError(bookmark, path);
  const view = await (display && host.showDirectory
    ? host.showDirectory(buffer, display.kind)
    : display?.(buffer));
  const marked = listItems(getProperty(bookmark, 'dired-marked')).flatMap(
    (mark) => stringText(car(mark) ?? mark) ?? [],
  );
  if (marked.length > 0) {
    trace(`mark ${marked.join(', ')}`);
    await view?.mark?.(marked);
  }
  return { buffer, marked, ...(view && { view }) };
};
