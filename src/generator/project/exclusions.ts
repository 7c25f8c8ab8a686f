import picomatch from 'picomatch';
import type { Config } from './config/config.js';
import { packagePath } from './paths.js';

/** What decides whether the settings leave an export out. */
export interface Excludable {
  /** The absolute path of the file that declares it. */
  file: string;
  hasComment: boolean;
  categories: string[];
}

/** Tells which exports get no page, by the `exclude` setting and TypeDoc's. */
export function exclusionsOf({
  root,
  exclude = {},
}: Pick<Config, 'root' | 'exclude'>): (symbol: Excludable) => boolean {
  const { files = [], categories: hidden = [], externals, undocumented } = exclude;
  const matcher = (globs: string[]) =>
    picomatch(
      globs.flatMap((glob) => [glob, `${glob.replace(/\/$/, '')}/**`]),
      { dot: true },
    );
  const isListed = matcher(files.filter((glob) => !glob.startsWith('!')));
  const isSpared = matcher(files.filter((glob) => glob.startsWith('!')).map((not) => not.slice(1)));
  return ({ file, hasComment, categories }) => {
    const path = packagePath(root, file);
    return Boolean(
      (isListed(path) && !isSpared(path)) ||
        (externals && /(^|\/)node_modules\//.test(path)) ||
        (undocumented && !hasComment) ||
        (categories.length > 0 && categories.every((category) => hidden.includes(category))),
    );
  };
}
