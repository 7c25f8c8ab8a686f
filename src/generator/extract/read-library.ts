import type { Staged } from '../problem.js';
import type { Config } from '../project/config/config.js';
import { findEntries } from '../project/entries/find-entries.js';
import { type Manifest, readManifest } from '../project/manifest.js';
import { isOwnFile } from '../project/paths.js';
import type { Computed } from './cache.js';
import { codeComments } from './comments/code-comments.js';
import { withCompiler } from './compiler.js';
import { describeProject, projectFiles } from './compiler-options.js';
import type { Library } from './library.js';
import { sourceProblems } from './problems.js';
import { assignIds } from './symbols/ids.js';
import { type Reading, readSymbols } from './symbols/read-symbols.js';
import { withBorrowedComments } from './write-up/borrow.js';
import { createDirectory } from './write-up/directory.js';
import { writeSymbols } from './write-up/write-symbols.js';

/** Finds a package's entry points, asks the compiler about their exports, and writes those up. */
export function readLibrary(config: Config): Computed<Staged<Library>> {
  const { root } = config;
  const manifest = readManifest(root);
  return withCompiler(root, config.cacheFolder !== undefined, (api, compile) => {
    const configs = projectFiles(root).map((file) => api.parseConfigFile(file));
    const project = describeProject(root, configs);
    const entries = findEntries(config, manifest, { root, builds: project.builds });
    const roots = entries.value.map((entry) => entry.typesFile);
    let reading = readSymbols(api, compile(roots, project.lean), root, entries.value);
    // The DOM and Node's types take long to load, and matter only to types inferred from them.
    if (reading.hasUnknownTypes) {
      const program = compile([...roots, ...project.ambientFiles], project.full);
      reading = readSymbols(api, program, root, entries.value);
    }
    const { value: library, inputs } = writeLibrary(config, manifest, reading);
    const problems = [...entries.problems, ...sourceProblems(root, reading)];
    return { value: { value: library, problems }, inputs };
  });
}

function writeLibrary(config: Config, manifest: Manifest, reading: Reading): Computed<Library> {
  const { modules, defaultNames, meanings } = reading;
  const code = codeComments();
  const entries = new Map(modules.map(({ entry }) => [entry.specifier, entry]));
  const shapes = reading.shapes.map((shape) =>
    withBorrowedComments(shape, entries.get(shape.item.entries[0] ?? ''), code),
  );
  const ids = assignIds(
    shapes.map(({ item, kind }) => ({ name: item.name, kind, entry: item.entries[0] ?? '' })),
    modules[0]?.entry.specifier ?? manifest.name,
    manifest.name,
  );
  const inputs = [...new Set([...reading.files, ...code.filesRead()])].sort();
  const library: Library = {
    name: manifest.name,
    version: manifest.version,
    description: manifest.description,
    repository: manifest.repository?.url,
    entries: modules.map(({ entry, exports }) => ({
      ...entry,
      valueNames: exports
        .filter(({ isValue, nodes }) => isValue && nodes.length > 0)
        .map(({ name }) => name),
      defaultName: defaultNames.get(entry.specifier),
    })),
    ...writeSymbols({ config, manifest, directory: createDirectory(shapes, ids), meanings }),
    files: inputs.filter((file) => isOwnFile(config.root, file)),
  };
  return { value: library, inputs };
}
