import { foldCase } from '../fold-case.js';
import { getAnchor, resolveInFolded } from '../position/anchor.js';
import { findDrift } from '../position/drift.js';
import { type Bookmark, getFilename, getText } from '../store/bookmark.js';
import type { Destination, OpenBuffer } from './display.js';
import { lacks, MissingFileError } from './errors.js';
import type { JumpContext } from './host.js';

/**
 * Open a bookmark's file or buffer, display it, and go to its position.
 *
 * Other handlers call it and then go on. One that has found the buffer itself passes that in.
 *
 * @throws A {@link MissingFileError} when the file or buffer does not exist.
 */
export async function defaultHandler(
  bookmark: Bookmark,
  context: JumpContext,
  found?: OpenBuffer,
): Promise<Destination> {
  const buffer = found ?? (await openTarget(bookmark, context));
  const view = await context.display?.(buffer);
  const [folded, anchor] = [foldCase(buffer.text), getAnchor(bookmark)];
  const resolved = resolveInFolded(folded, anchor);
  const drift = findDrift(folded, anchor);
  context.trace(`go to position ${resolved.position} (${drift?.kind ?? 'exact'})`);
  await view?.goTo?.(resolved.position);
  return { buffer, ...resolved, ...(drift && { drift }), ...(view && { view }) };
}

export async function openTarget(
  bookmark: Bookmark,
  { host, trace }: JumpContext,
): Promise<OpenBuffer> {
  const filename = getFilename(bookmark);
  const target = filename ?? getText(bookmark, 'buffer-name') ?? getText(bookmark, 'buffer');
  if (target === undefined) throw lacks(bookmark, 'filename');
  trace(`open ${target}`);
  // A buffer that only shares a missing file's name is some other text.
  const buffer = await (filename === undefined ? host.findBuffer?.(target) : host.open(target));
  if (!buffer) throw new MissingFileError(bookmark, target);
  return buffer;
}
