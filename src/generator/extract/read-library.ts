import type { API } from 'typescript/sync';
import type { Computed } from '../cache.js';
import type { Staged } from '../problem.js';
import type { Project } from '../project/index.js';
import { isOwnFile } from '../project/paths.js';
import { codeComments } from './comments/code-comments.js';
import type { Compile } from './compiler.js';
import { compilerOptionsOf } from './compiler-options.js';
import type { Library } from './library.js';
import { sourceProblems } from './problems.js';
import { assignIds } from './symbols/ids.js';
import { type Reading, readSymbols } from './symbols/read-symbols.js';
import { withBorrowedComments } from './write-up/borrow.js';
import { createDirectory } from './write-up/directory.js';
import { writeSymbols } from './write-up/write-symbols.js';

/** Asks the compiler about the exports of the entry points, and writes those up. */
export function readLibrary(
  project: Project,
  api: API,
  compile: Compile,
): Computed<Staged<Library>> {
  const { root, entryPoints } = project;
  const { lean, full, ambientFiles } = compilerOptionsOf(api, project);
  const roots = entryPoints.map((entry) => entry.typesFile);
  let reading = readSymbols(api, compile(roots, lean), root, entryPoints);
  // The DOM and Node's types take long to load, and matter only to types inferred from them.
  if (reading.hasUnknownTypes) {
    reading = readSymbols(api, compile([...roots, ...ambientFiles], full), root, entryPoints);
  }
  const { value: library, inputs } = writeLibrary(project, reading);
  return { value: { value: library, problems: sourceProblems(root, reading) }, inputs };
}

function writeLibrary(config: Project, reading: Reading): Computed<Library> {
  const { manifest } = config;
  const { modules, defaultNames, meanings } = reading;
  const code = codeComments();
  const entries = new Map(modules.map(({ entry }) => [entry.specifier, entry]));
  const shapes = reading.shapes.map((shape) =>
    withBorrowedComments(shape, entries.get(shape.item.entries[0] ?? ''), code),
  );
  const ids = assignIds(
    shapes.map(({ item, kind }) => ({ name: item.name, kind, entry: item.entries[0] ?? '' })),
    config,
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
