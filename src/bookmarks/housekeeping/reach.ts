import type { Host } from '../jump/host.js';
import { COMPRESSED_ENDINGS, isEncrypted, isRemote } from '../paths.js';

// What a check cannot see, and so must not call gone.

const ADDRESS = /^[a-z][a-z\d+.-]+:\/\//i;
const ARCHIVE_MEMBER = /\.(?:tar(?:\.\w+)?|tgz|zip|jar|7z|rar|epub)[!:/]./i;

export const isOutOfReach = (path: string): boolean =>
  isRemote(path) || ADDRESS.test(path) || ARCHIVE_MEMBER.test(path);

/** A drive, a network share, a mounted disk or somebody's home: one machine has it, and the next does not. */
const VOLUME =
  /^(?:[a-z]:|[\\/]{2}[^\\/]+[\\/][^\\/]+|~[^\\/]+|\/(?:home|Users|Volumes|mnt|cygdrive|storage|(?:run\/)?media(?:\/[^/]+(?=\/[^/]+\/))?)\/[^/]+)(?=[\\/]|$)/i;

/** Whether a file that the host does not find may exist all the same: elsewhere, or compressed. */
export async function mayExist(paths: readonly string[], host: Host): Promise<boolean> {
  for (const path of paths) {
    const volume = VOLUME.exec(path)?.[0];
    if (volume && !(await host.fileFacts(`${volume}/`))) return true;
    for (const ending of COMPRESSED_ENDINGS) if (await host.fileFacts(path + ending)) return true;
  }
  return false;
}

/** Whether Emacs shows other text than the file holds. Some hosts unpack gzip: see {@link isBinary}. */
export const isSealed = (path: string): boolean =>
  isEncrypted(path) ||
  COMPRESSED_ENDINGS.some((ending) => ending !== '.gz' && path.endsWith(ending));

/** An archive, an image, or gzip that the host left packed. */
export const isBinary = (text: string): boolean => text.includes('\0') || text.startsWith('\x1f');

/** Info makes up its directory, its history, its indexes and the like, with no file behind them. */
export const isVirtualInfo = (manual: string, node: string): boolean =>
  /(?:^|\/)dir$/.test(manual) || [manual, node].some((name) => /^\*.*\*$/.test(name));
