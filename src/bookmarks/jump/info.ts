import { BookmarkError } from '../error.js';
import { indexToPosition } from '../position/code-points.js';
import { type Bookmark, getNumber, withProperties } from '../store/bookmark.js';
import { defaultHandler } from './default-handler.js';
import type { OpenBuffer } from './display.js';
import { MissingFileError, requireText } from './errors.js';
import type { HandlerFunction, Host } from './host.js';

/** Starts each node of an Info file. */
const SEPARATOR = '\x1f';

/** A node as a buffer of its own, with the count of characters before it in its file. */
interface InfoNode {
  readonly buffer: OpenBuffer;
  readonly offset: number;
}

export const jumpToInfo: HandlerFunction = async (bookmark, context) => {
  const { buffer, offset } = await findInfoNode(bookmark, context.host);
  context.trace(`find the node ${buffer.name}`);
  const position = Math.max(1, (getNumber(bookmark, 'position') ?? 1) - offset);
  return defaultHandler(withProperties(bookmark, { position }), context, buffer);
};

export async function findInfoNode(
  bookmark: Bookmark,
  host: Pick<Host, 'open' | 'infoDirectories'>,
): Promise<InfoNode> {
  const manual = requireText(bookmark, 'filename');
  const node = requireText(bookmark, 'info-node');
  const stems = /[\\/]/.test(manual)
    ? [manual]
    : (host.infoDirectories ?? []).map((folder) => `${folder}/${manual}`);
  const main = await openFirst(
    host,
    stems.flatMap((stem) => [stem, `${stem}.info`]),
  );
  if (!main) throw new MissingFileError(bookmark, manual);

  const name = `(${manual.split(/[\\/]/).at(-1)}) ${node}`;
  let found = nodeIn(main.text, node, name);
  for (const part of partsOf(main.text)) {
    if (found) break;
    const file = await openFirst(host, [main.name.replace(/[^\\/]*$/, () => part)]);
    found = file && nodeIn(file.text, node, name);
  }
  if (found) return found;
  const hint = 'The manual may have changed. Set the bookmark again.';
  throw new BookmarkError('missing-node', `${manual} has no node "${node}".`, hint);
}

async function openFirst(
  host: Pick<Host, 'open'>,
  paths: readonly string[],
): Promise<OpenBuffer | undefined> {
  for (const path of paths.flatMap((path) => [path, `${path}.gz`])) {
    const buffer = await host.open(path);
    if (buffer?.kind === 'file') return buffer;
  }
  return undefined;
}

/** A large manual is split into files, which its main file lists. */
function partsOf(text: string): string[] {
  const table = text.split(SEPARATOR).find((section) => section.startsWith('\nIndirect:')) ?? '';
  return Array.from(table.matchAll(/^([^\\/\n]+): \d+$/gm), ([, part = '']) => part);
}

function nodeIn(text: string, node: string, name: string): InfoNode | undefined {
  let index = 0;
  for (const section of text.split(SEPARATOR)) {
    if (/^\f?\n[^\n]*?Node: ([^,\t\n]+)/.exec(section)?.[1] === node) {
      const start = section.indexOf('\n') + 1;
      const buffer = { kind: 'info', name, text: section.slice(start) } as const;
      return { buffer, offset: indexToPosition(text, index + start) - 1 };
    }
    index += section.length + 1;
  }
  return undefined;
}
