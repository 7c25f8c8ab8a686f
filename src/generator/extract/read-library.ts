import { resolve } from 'node:path';
import type { API } from 'typescript/sync';
import type { Computed } from '../cache.js';
import type { Staged } from '../problem.js';
import type { Project } from '../project/index.js';
import { isOwnFile } from '../project/paths.js';
import { commentProblems } from './comment-problems.js';
import { codeComments } from './comments/code-comments.js';
import { repositoryOf } from './comments/repository.js';
import type { Compile } from './compiler.js';
import { compilerOptionsOf } from './compiler-options.js';
import type { Library } from './library.js';
import { sourceProblems } from './problems.js';
import { createOutside } from './signatures/outside.js';
import { createSourceMaps } from './source-maps.js';
import { assignIds } from './symbols/ids.js';
import { type Reading, readSymbols } from './symbols/read-symbols.js';
import { withBorrowedComments } from './write-up/borrow.js';
import { createDirectory } from './write-up/directory.js';
import { writeModule, writeTopics } from './write-up/modules.js';
import { writeSymbols } from './write-up/write-symbols.js';
import type { Context } from './write-up/writer.js';

/** Asks the compiler about the exports of the entry points, and writes those up. */
export function readLibrary(
  project: Project,
  api: API,
  compile: Compile,
): Computed<Staged<Library>> {
  const { root, entryPoints } = project;
  const { lean, full, ambientFiles } = compilerOptionsOf(api, project);
  const roots = entryPoints.map((entry) => entry.typesFile);
  let reading = readSymbols(api, compile(roots, lean), project);
  // The DOM and Node's types take long to load, and matter only to types inferred from them.
  if (reading.hasUnknownTypes) {
    reading = readSymbols(
      api,
      compile([...roots, ...ambientFiles], full),
      project,
      ambientFiles.filter((file) => !reading.files.includes(resolve(file))),
    );
  }
  const { value, problems, inputs } = writeLibrary(project, reading);
  return { value: { value, problems: [...sourceProblems(root, reading), ...problems] }, inputs };
}

function writeLibrary(config: Project, reading: Reading): Computed<Library> & Staged<Library> {
  const { manifest } = config;
  const { modules, defaultNames, meanings, options, privateShapes } = reading;
  const code = codeComments();
  const entries = new Map(modules.map(({ entry }) => [entry.specifier, entry]));
  const shapes = reading.shapes.map((shape) =>
    withBorrowedComments(shape, entries.get(shape.item.entries[0] ?? ''), code),
  );
  const ids = assignIds(
    shapes.map(({ item, declaredKind: kind }) => ({
      name: item.name,
      kind,
      entry: item.entries[0] ?? '',
    })),
    config,
  );
  const context: Context = {
    config,
    directory: createDirectory(shapes, ids, config.entryPoints),
    meanings,
    outside: createOutside(config.externalLinks),
    sourceMaps: createSourceMaps(),
    options,
    privateShapes: new Map(privateShapes.map((shape) => [shape.item, shape])),
    repository: repositoryOf(config.root),
    examples: new Map(),
  };
  const comments = modules.map((module) => writeModule(context, module));
  const symbols = writeSymbols(context);
  const { categories, documents } = writeTopics(context, modules);
  const { repository, sourceMaps } = context;
  const inputs = [
    ...new Set([
      ...reading.files,
      ...code.filesRead(),
      ...repository.filesRead(),
      ...sourceMaps.filesRead(),
    ]),
  ].sort();
  const library: Library = {
    name: manifest.name,
    version: manifest.version,
    description: manifest.description,
    repository: manifest.repository?.url,
    entries: modules.map(({ entry, exports }, index) => ({
      ...entry,
      valueNames: exports
        .filter(({ isValue, nodes }) => isValue && nodes.length > 0)
        .map(({ name }) => name),
      defaultName: defaultNames.get(entry.specifier),
      comment: comments[index],
    })),
    symbols,
    examples: [...context.examples.values()],
    categories,
    documents,
    repeats: reading.repeats.map(({ item, ...repeat }) => ({
      ...repeat,
      id: item && context.directory.pageOf(item)?.id,
    })),
    files: inputs.filter((file) => isOwnFile(config.root, file)),
  };
  const { checker } = reading.program.getProject();
  const problems = [...repository.problems(), ...commentProblems(context, checker)];
  return { value: library, problems, inputs };
}
