import { resolve } from 'node:path';
import { type API, all, type Symbol as CompilerSymbol, type Program } from 'typescript/sync';
import type { Entry } from '../../project/entries/find-entries.js';
import { exclusionsOf } from '../../project/exclusions.js';
import type { Project } from '../../project/index.js';
import { isJavaScript, isLanguageFile, isOwnFile } from '../../project/paths.js';
import { type Options, readOptions } from '../members/options.js';
import type { Meanings } from '../signatures/meanings.js';
import { buildCatalog, type Catalog, type EntryExports } from './catalog.js';
import { exportsOf } from './exports.js';
import { readGlobals } from './globals.js';
import type { Reader } from './infer.js';
import { followInheritDoc } from './inherit-doc.js';
import { moduleComment } from './module-comment.js';
import { declarationsOf } from './origin.js';
import { readNames } from './private-types.js';
import { formsOf, readShapes, type Shape } from './shape.js';
import type { Compilation, Query } from './syntax.js';
import { taggedExports } from './tagged-exports.js';
import { followTypedefs } from './typedefs.js';

/** All that the compiler has to say of a package. */
export interface Reading extends Pick<Catalog, 'defaultNames' | 'repeats'> {
  program: Program;
  modules: EntryExports[];
  shapes: Shape[];
  privateShapes: Shape[];
  options: Options;
  meanings: Meanings;
  /** The absolute path of every file of the program, but for those of the language. */
  files: string[];
  /** Whether `any` was inferred, which may mean that some global was not declared. */
  hasUnknownTypes: boolean;
}

/** `ambientFiles` are in the program although no entry point loads them. */
export function readSymbols(
  api: API,
  program: Program,
  project: Project,
  ambientFiles: string[] = [],
): Reading {
  const { root, entryPoints: entries } = project;
  const { checker } = program.getProject();
  const compilation = { program, checker };
  const symbols = checker.getSymbolOfSourceFile(entries.map((entry) => entry.typesFile));
  const modules = api.batch(
    ...entries.map((entry, index) => readEntry(compilation, entry, symbols[index])),
  );
  const [catalog] = api.batch(buildCatalog(compilation, modules, exclusionsOf(project)));
  api.batch(followTypedefs(compilation, catalog));

  const fileNames = program.getSourceFileNames().filter((file) => !isLanguageFile(file));
  const ownFiles = new Set(fileNames.filter((file) => isOwnFile(root, file)));
  const ownPaths = new Set([...ownFiles].map((file) => file.toLowerCase()));
  const onPages = new Set([...catalog.bySymbol.keys()].flatMap(declarationsOf));
  const reader: Reader = {
    ...compilation,
    hasPage: (symbol) => catalog.bySymbol.has(symbol),
    isOnPage: (node) => onPages.has(node),
    isOwn: (node) => ownFiles.has(node.getSourceFile().fileName),
    isOwnPath: (path) => ownPaths.has(path.toLowerCase()),
  };
  let hasUnknownTypes = false;
  const onInferred = (text: string): void => {
    hasUnknownTypes ||= /\bany\b/.test(text);
  };
  const isExcluded = exclusionsOf(project);
  const shownFiles = [...ownFiles].filter(
    (file) =>
      !ambientFiles.includes(file) && !isExcluded?.({ file, hasComment: true, categories: [] }),
  );
  const shapes = [
    ...readShapes(api, { ...reader, onInferred }, catalog.items),
    ...api.batch(readGlobals(reader, shownFiles, entries[0]?.specifier ?? ''))[0],
  ];
  const described = shapes
    .flatMap((shape) => [shape, ...shape.members.filter(({ isElsewhere }) => !isElsewhere)])
    .flatMap(({ forms }) => forms);
  const inheriting = described.filter(
    ({ comment }) => comment && /@inheritdoc/i.test(comment.source),
  );
  const [options] = api.batch(
    readOptions(reader, described),
    all(...inheriting.map((form) => followInheritDoc(reader, form))),
  );
  const optionForms = [...new Set(options.values().map(({ members }) => members))]
    .flat()
    .flatMap(({ forms }) => forms);
  const names = readNames(
    api,
    reader,
    catalog,
    [...shapes.flatMap(formsOf), ...optionForms],
    [...ownFiles],
  );
  const files = fileNames.map((file) => resolve(file));
  return {
    program,
    modules,
    shapes,
    options,
    ...names,
    files,
    hasUnknownTypes,
    defaultNames: catalog.defaultNames,
    repeats: catalog.repeats,
  };
}

export function* readEntry(
  compilation: Compilation,
  entry: Entry,
  ofFile: CompilerSymbol | undefined,
): Query<EntryExports> {
  const { program, checker } = compilation;
  // Older declaration files wrap everything in `declare module 'name'`.
  const module =
    ofFile ??
    (yield* checker.getAmbientModules.gen()).find(
      ({ name }) => name.slice(1, -1) === entry.specifier,
    );
  const exports = module ? yield* exportsOf(compilation, module) : [];
  const isScript = exports.length === 0 && isJavaScript(entry.typesFile);
  const script = isScript ? program.getSourceFile(entry.typesFile) : undefined;
  return {
    entry,
    exports: script ? yield* taggedExports(checker, script) : exports,
    comment: module && (yield* moduleComment(compilation, module)),
  };
}
