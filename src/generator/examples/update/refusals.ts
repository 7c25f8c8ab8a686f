// Files in which a correction would be lost, or would change what is not the user's.
import { spawnSync } from 'node:child_process';
import { existsSync, readFileSync, realpathSync } from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import { UsageError } from '../../problem.js';
import { complete, layoutOf, sourceStems } from '../../project/entries/locate.js';
import { isDeclarationFile, isInstalled, isOwnPath, packagePath } from '../../project/paths.js';

export function refuseInstalled(root: string, flag: string): void {
  if (!isInstalled(realpathSync(root))) return;
  throw new UsageError(
    `${flag} does not edit an installed package.`,
    `Run it in the package's own repository, or leave ${flag} out to see the wrong claims.`,
  );
}

/** Why a file, named from the root, is not to be edited. */
export function whyNotEdited(root: string, file: string): string | undefined {
  const path = realpathSync(resolve(root, file));
  if (isInstalled(path)) return 'it belongs to an installed package';
  const layout = layoutOf(packageAround(path, realpathSync(root)));
  const isInside = (folder: string): boolean => isOwnPath(packagePath(folder, path));
  const sources =
    /\.[cm]?jsx?$/.test(path) || isDeclarationFile(path) ? sourceStems(layout, path) : [];
  const source = sources
    .map((stem) => complete(stem, ['.ts', '.tsx', '.mts', '.cts']))
    .find(Boolean);
  if (source) return `it is built from ${packagePath(realpathSync(root), source)}`;
  const isOutput =
    /^(?:dist\w*|build|out)\//.test(packagePath(layout.root, path)) ||
    layout.builds.some(({ outDir }) => outDir !== layout.root && isInside(outDir)) ||
    /^\/\/# sourceMappingURL=/m.test(readFileSync(path, 'utf8')) ||
    (isIgnored(path) && !isIgnored(join(layout.root, 'package.json')));
  return isOutput ? 'it is the output of a build' : undefined;
}

function packageAround(path: string, root: string): string {
  const folder = dirname(path);
  if (folder === root || folder === path) return root;
  // A build may leave a manifest that only sets `type`.
  const manifest = join(folder, 'package.json');
  const isNamed = existsSync(manifest) && /"name"\s*:/.test(readFileSync(manifest, 'utf8'));
  return isNamed ? folder : packageAround(folder, root);
}

function isIgnored(path: string): boolean {
  return spawnSync('git', ['check-ignore', '--quiet', path], { cwd: dirname(path) }).status === 0;
}
