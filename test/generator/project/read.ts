import { loadConfig } from '../../../src/generator/project/config/load.js';
import { readProject } from '../../../src/generator/project/index.js';
import { packagePath } from '../../../src/generator/project/paths.js';
import { createProject } from '../../project.js';

export const code = 'export const one = 1;';

/** Reads a project from `folder` of some files. One that is given as an object is written as JSON. */
export async function projectOf(files: Record<string, string | object>, folder = '') {
  const texts = Object.entries(files).map(([path, content]) => [
    path,
    typeof content === 'string' ? content : JSON.stringify(content),
  ]);
  const hasDeno = 'deno.json' in files || 'jsr.json' in files;
  const disk = createProject(Object.fromEntries(texts), { manifest: !hasDeno });
  const config = await loadConfig(disk.path(folder), { cache: false });
  const { value, problems } = readProject(config);
  const named = (file: string) => packagePath(disk.root, file);
  const entries = value.entryPoints.map((entry) => `${entry.specifier} ${named(entry.typesFile)}`);
  return { ...value, config, problems, disk, named, entries };
}
