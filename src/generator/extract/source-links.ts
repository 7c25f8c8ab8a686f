import { posix } from 'node:path';
import type { Place } from '../model.js';
import type { Manifest } from '../project/manifest.js';
import { isDeclarationFile, isOwnPath } from '../project/paths.js';

const fileViews: Record<string, string> = {
  'github.com': 'blob/HEAD/{file}#L{line}',
  'gitlab.com': '-/blob/HEAD/{file}#L{line}',
  'bitbucket.org': 'src/HEAD/{file}#lines-{line}',
};

/** The address at which a place can be read: by the config's template, else in the repository. */
export function sourceUrl(
  place: Place,
  template: string | undefined,
  repository: Manifest['repository'],
): string | undefined {
  if (!isOwnPath(place.file)) return undefined;
  if (template) return fill(template, place);
  const view = repository && fileViews[repository.url.split('/')[2] ?? ''];
  if (!view || !isLikelyCommitted(place.file)) return undefined;
  const file = posix.join(repository.directory ?? '', place.file);
  return `${repository.url}/${fill(view, { ...place, file })}`;
}

/** Whether it is written by hand, and not by a compiler or a bundler. */
export function isLikelyCommitted(file: string): boolean {
  if (/^(dist\w*|build|out|es|esm|cjs|umd)\/|\/dist\//.test(file)) return false;
  // Declarations are written by hand, as a rule, only for a whole package at once.
  return !isDeclarationFile(file) || /(^|\/)(src|source)\//.test(file);
}

function fill(template: string, { file, line }: Place): string {
  return template
    .replaceAll('{file}', file.split('/').map(encodeURIComponent).join('/'))
    .replaceAll('{line}', String(line));
}
