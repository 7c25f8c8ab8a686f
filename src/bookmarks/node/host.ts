import { lstatSync, readdirSync } from 'node:fs';
import { delimiter } from 'node:path';
import { gunzipSync } from 'node:zlib';
import { BookmarkError } from '../error.js';
import { directoryBuffer, fileBuffer } from '../jump/buffers.js';
import type { OpenBuffer } from '../jump/display.js';
import type { FileFacts, Host } from '../jump/host.js';
import { limits } from '../limits.js';
import { isOnWindows, isRemote, unquoted } from '../paths.js';
import { copyToClipboard, openInBrowser } from './desktop.js';
import { expandHome, type HomeOptions } from './paths.js';
import { readIfExists, statIfExists } from './read-bytes.js';
import { onDisk } from './system-error.js';

const INFO_DIRECTORIES = ['/usr/local/share/info', '/usr/share/info', '/opt/homebrew/share/info'];

/**
 * Make a host for this machine: its files, its clipboard and its web browser.
 *
 * Any part of {@link Host} that you pass is added, or replaces the default.
 */
export function createNodeHost(options: HomeOptions & Partial<Host> = {}): Host {
  const { env = process.env } = options;

  function localPath(path: string): string {
    const place = placeBeyondReach(path);
    if (!place) return expandHome(unquoted(path), options);
    throw new BookmarkError(
      'unsupported',
      `${path} is ${place}.`,
      'Jump to it from Emacs, or relocate it.',
    );
  }

  return {
    open: async (path) => open(path, localPath(path)),
    readBytes: async (path) => readIfExists(localPath(path)),
    fileFacts: async (path) => (placeBeyondReach(path) ? undefined : factsOf(localPath(path))),
    copyText: (text) => copyToClipboard(text, env),
    openAddress: (address) => openInBrowser(address, env),
    infoDirectories: [
      ...(env.INFOPATH?.split(delimiter).filter(Boolean) ?? []),
      ...INFO_DIRECTORIES,
    ],
    ...options,
  };
}

function placeBeyondReach(path: string): string | undefined {
  if (isRemote(path)) return 'on another machine';
  if (/^~[^\\/]/.test(path)) return "in a named user's home folder";
  const isForeign =
    process.platform === 'win32' ? /^\/[^/]/.test(unquoted(path)) : isOnWindows(unquoted(path));
  return isForeign ? "another system's path" : undefined;
}

function open(name: string, path: string): OpenBuffer | undefined {
  if (statIfExists(path)?.isDirectory()) {
    const entries = onDisk('read', path, () => readdirSync(path, { withFileTypes: true }));
    return directoryBuffer(
      name,
      entries.map((entry) => entry.name + (entry.isDirectory() ? '/' : '')),
    );
  }
  const stored = readIfExists(path);
  if (!stored) return undefined;
  const bytes = path.endsWith('.gz')
    ? onDisk('unpack', path, () => gunzipSync(stored, { maxOutputLength: limits.fileBytes }))
    : stored;
  return fileBuffer(name, bytes);
}

function factsOf(path: string): FileFacts | undefined {
  const stats = statIfExists(path);
  if (!stats) return undefined;
  const kind = stats.isDirectory() ? 'directory' : 'file';
  const isLink = onDisk('read', path, () => lstatSync(path).isSymbolicLink());
  return {
    kind: isLink ? 'link' : kind,
    size: stats.size,
    accessed: stats.atime,
    modified: stats.mtime,
  };
}
