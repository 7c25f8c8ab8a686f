// Asks the compiler about examples, all in one program of virtual files.
import { isBuiltin } from 'node:module';
import { join } from 'node:path';
import type { Diagnostic, RawCompilerOptions } from 'typescript/proto';
import {
  type API,
  DiagnosticCategory,
  flattenDiagnosticMessage,
  type Program,
} from 'typescript/sync';
import type { Computed } from '../../cache.js';
import type { ExampleSource } from '../../model.js';
import type { Project } from '../../project/index.js';
import { isLanguageFile } from '../../project/paths.js';
import type { Compile } from '../compiler.js';
import { type CompilerOptions, compilerOptionsOf } from '../compiler-options.js';
import type { Library } from '../library.js';
import { createScope, type Prelude } from './scope.js';
import { type Position, writeVirtualFile } from './virtual-file.js';

/** What holds for as long as the library, its settings and the prelude stay as they are. */
export interface Findings {
  options: CompilerOptions;
  prelude?: Prelude;
  /** By the key of an example. */
  faults: Record<string, (Position & { message: string })[]>;
}

const virtualFolder = '.shortdoc-examples';

export function diagnose(
  { api, compile }: { api: API; compile: Compile },
  project: Project,
  library: Library,
  sources: Map<string, ExampleSource>,
  known: Findings | undefined,
): Computed<Findings> {
  const { root, prelude: preludeFile } = project;
  const options = known?.options ?? compilerOptionsOf(api, project);
  const read =
    known || !preludeFile
      ? undefined
      : readPrelude(compile, preludeFile, withEntries(options.lean, library));
  const prelude = known?.prelude ?? read?.value;
  const scope = createScope(library, prelude);
  const files = new Map(
    [...sources].map(([key, source]) => [key, writeVirtualFile(source, scope)]),
  );
  const texts = [...files].map(([key, { text }]): [string, string] => [
    join(root, virtualFolder, `${key}.mts`),
    text,
  ]);
  const names = texts.map(([name]) => name);
  const program = compile(
    [...names, ...options.ambientFiles],
    withEntries(options.full, library),
    texts,
  );
  const diagnostics = program.getSemanticDiagnostics(names);

  const faults: Findings['faults'] = Object.fromEntries([...files.keys()].map((key) => [key, []]));
  for (const diagnostic of diagnostics.filter(isFault)) {
    const key = /([\w-]+)\.mts$/.exec(diagnostic.fileName ?? '')?.[1] ?? '';
    const position = files.get(key)?.positions[diagnostic.startPosition?.line ?? 0];
    if (position)
      faults[key]?.push({ ...position, message: flattenDiagnosticMessage(diagnostic, '\n') });
  }
  return {
    value: { options, prelude, faults },
    inputs: [...inputsOf(program), ...(read?.inputs ?? [])],
  };
}

function readPrelude(
  compile: Compile,
  file: string,
  options: RawCompilerOptions,
): Computed<Prelude> {
  const program = compile([file], options);
  const { checker } = program.getProject();
  const module = checker.getSymbolOfSourceFile(file);
  const exports = module ? checker.getExportsOfModule(module) : [];
  return {
    value: { file, names: exports.map(({ name }) => name) },
    inputs: inputsOf(program),
  };
}

const inputsOf = (program: Program): string[] =>
  program
    .getSourceFileNames()
    .filter((file) => !isLanguageFile(file) && !file.includes(`/${virtualFolder}/`));

/** The options under which the package's own specifiers lead to its entry files. */
function withEntries(options: RawCompilerOptions, library: Library): RawCompilerOptions {
  const entries = library.entries.map(({ specifier, typesFile }) => [specifier, [typesFile]]);
  return {
    ...options,
    paths: { ...options.paths, ...Object.fromEntries(entries) },
    allowUnreachableCode: true,
  };
}

const ignoredCodes = new Set([
  // `export`, `declare` and `namespace` are out of place only in the blocks that we add.
  1184, 1233, 1235, 1258,
  // A module has no types, which is no fault of the example.
  7016,
]);

function isFault({ category, code, text }: Diagnostic): boolean {
  if (category !== DiagnosticCategory.Error || ignoredCodes.has(code)) return false;
  // Examples run in Node, whether or not the project has types for it.
  const missing = /^Cannot find (?:name|module) '([^']+)'/.exec(text)?.[1];
  if (missing === undefined) return true;
  return !(missing in globalThis || (isBuiltin(missing) && /@types\/node|find module/.test(text)));
}
