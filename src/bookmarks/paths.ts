// What can be told about a path from the way that Emacs spells it.

/** Whether a path is on another machine, in the notation of Emacs's Tramp: `/ssh:host:/srv`. */
export const isRemote = (path: string): boolean => /^\/[^/:]+:/.test(path);

/** Emacs puts `/:` before a path that is to be taken literally. */
export const unquoted = (path: string): string => path.replace(/^\/:/, '');

export const isOnWindows = (path: string): boolean => /^(?:[a-z]:(?:[\\/]|$)|\\\\)/i.test(path);

export const isEncrypted = (path: string): boolean =>
  /\.(?:gpg|pgp|age)(?:~|\.~\d+~)?$/i.test(path);

/** The endings of the files that Emacs unpacks as it opens them. */
export const COMPRESSED_ENDINGS = ['.gz', '.bz2', '.xz', '.zst', '.lz', '.lzma', '.Z'];

/** Gives what follows a folder in a path, or nothing if the path is not that folder or inside it. */
function restAfter(folder: string, path: string): string | undefined {
  const spell = (text: string) =>
    isOnWindows(folder) ? text.replaceAll('\\', '/').toLowerCase() : text;
  const start = spell(folder).replace(/\/+$/, '');
  const rest = path.slice(start.length);
  if (path === '' || spell(path.slice(0, start.length)) !== start) return undefined;
  if (isRemote(path) && !isRemote(folder)) return undefined;
  const endsAtHost = isRemote(folder) && start.endsWith(':');
  return endsAtHost || /^(?:\/|$)/.test(spell(rest)) ? rest : undefined;
}

/** Gives a path's new spelling after `from` has moved to `to`, or nothing if it was not in `from`. */
export function movedPath(path: string, from: string, to: string): string | undefined {
  const rest = restAfter(unquoted(from), unquoted(path));
  if (rest === undefined) return undefined;
  const start = isOnWindows(to) ? to.replaceAll('\\', '/') : to;
  const end = isOnWindows(unquoted(from)) ? rest.replaceAll('\\', '/') : rest;
  const quote = path.startsWith('/:') && /^\/[^:]*$/.test(start) ? '/:' : '';
  if (end === '') return quote + start;
  const separator = end.startsWith('/') || start.endsWith(':') ? '' : '/';
  return quote + start.replace(/\/+$/, '') + separator + end;
}
