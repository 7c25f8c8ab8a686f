// Finds the project's own frameworks and DOM. None of them is ever a dependency of ours.
import { dirname, join } from 'node:path';
import { realPath } from '../../../project/config/paths.js';
import type { Project } from '../../../project/index.js';
import { isFile, packageNameOf } from '../../../project/paths.js';
import { FRAMEWORKS } from '../frameworks/index.js';

/** The folder of a package, as Node would find it from another. */
function installedFrom(folder: string, name: string): string | undefined {
  const found = join(folder, 'node_modules', name);
  if (isFile(join(found, 'package.json'))) return realPath(found);
  return dirname(folder) === folder ? undefined : installedFrom(dirname(folder), name);
}

/** Those of the documented packages come first. */
const foldersOf = ({ root, packageFolder = '', packages = [] }: Project): string[] =>
  [packageFolder, ...packages.map(({ folder }) => folder)].map((each) => join(root, each));

/**
 * By the name of each package of a framework, the one folder that it is looked up from, since a
 * hook fails under any copy but its own. A renderer that only a test tool asked for lies beside it.
 */
export function frameworkHomes(project: Project): Map<string, string> {
  const homes = new Map<string, string>();
  for (const [name, { modules }] of Object.entries(FRAMEWORKS)) {
    const home = foldersOf(project).find((folder) => installedFrom(folder, name));
    const beside = home && installedFrom(home, name);
    if (!beside) continue;
    for (const each of modules.map(packageNameOf)) {
      homes.set(each, installedFrom(home, each) ? home : beside);
    }
  }
  return homes;
}

/** The folder of jsdom, or else of happy-dom, in any package of the workspace. */
export function installedDom(project: Project): string | undefined {
  const folders = [
    ...foldersOf(project),
    ...project.workspace.packages.map(({ folder }) => folder),
  ];
  return ['jsdom', 'happy-dom']
    .flatMap((name) => folders.map((folder) => installedFrom(folder, name)))
    .find(Boolean);
}
