// The only folder that uses the TypeScript API, which is loaded only when there is work for it.
import type { Cache } from '../cache.js';
import type { Staged } from '../problem.js';
import type { Project } from '../project/index.js';
import type { Compiler } from './compiler.js';
import type { Library } from './library.js';

/** Reads the symbols and doc comments of a project's entry points. */
export function extract(
  project: Project,
  { cache, compiler }: { cache: Cache; compiler: Compiler },
): Promise<Staged<Library>> {
  const key = [
    project.fingerprint,
    project.entryPoints,
    project.sourceLinks,
    project.externalLinks,
    project.manifest,
  ];
  return cache.remember('library', key, async () => {
    const { readLibrary } = await import('./read-library.js');
    return compiler.use('extract', (api, compile) => readLibrary(project, api, compile));
  });
}
