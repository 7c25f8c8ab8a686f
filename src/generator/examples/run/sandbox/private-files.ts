// The maintainer's own files, which an example that was written to be read must not publish.
import { spawnSync } from 'node:child_process';
import { homedir } from 'node:os';
import { basename, join, relative, sep } from 'node:path';
import { isWithin, realPath } from '../../../project/config/paths.js';

export interface PrivateFiles {
  /** The top of the repository. All that lies outside it is private. */
  top: string;
  /** What git ignores, from `top` with forward slashes. Without git, dot-files stand for it. */
  ignored?: string[];
  /** The folders that the library is built into, which are ignored and still are no secret. */
  builds: string[];
}

/** `top` is the top of the workspace, for a project that git does not hold. */
export function findPrivateFiles(root: string, top: string, builds: string[]): PrivateFiles {
  const git = (cwd: string, ...args: string[]): string | undefined => {
    const { status, stdout } = spawnSync('git', args, {
      cwd,
      encoding: 'utf8',
      maxBuffer: 2 ** 28,
    });
    return status === 0 ? stdout : undefined;
  };
  const found = git(root, 'rev-parse', '--show-toplevel')?.trim();
  // A repository of dot-files in the home folder is not the project's.
  const repository = found && !isWithin(realPath(homedir()), found) ? realPath(found) : undefined;
  const list = ['ls-files', '--others', '--ignored', '--exclude-standard', '--directory', '-z'];
  const ignored = (repository && git(repository, ...list)?.split('\0')) || undefined;
  const files = {
    top: repository ?? top,
    ignored: ignored?.map((path) => path.replace(/\/$/, '')),
    builds,
  };
  // Nor is one that ignores the whole project.
  return ignored && !isIgnored(root, files) ? files : { top, builds };
}

export function isPrivate(path: string, files: PrivateFiles): boolean {
  const real = realPath(path);
  const isDotted = (way: string): boolean => way.split(sep).some((name) => name.startsWith('.'));
  const installed = real.lastIndexOf(`${sep}node_modules${sep}`);
  // Tools keep what they have read in `node_modules/.cache`.
  if (installed >= 0)
    return isDotted(basename(real)) || real.includes(`${sep}.cache${sep}`, installed);
  const build = files.builds.find((folder) => isWithin(real, folder));
  if (build) return isDotted(relative(build, real));
  if (!isWithin(real, files.top)) return true;
  const way = relative(files.top, real);
  if (!files.ignored) return isDotted(way);
  return isWithin(real, join(files.top, '.git')) || isIgnored(real, files);
}

function isIgnored(path: string, { top, ignored = [] }: PrivateFiles): boolean {
  const way = relative(top, path).replaceAll(sep, '/');
  return ignored.some((each) => each !== '' && (way === each || way.startsWith(`${each}/`)));
}
