import { resolve } from 'node:path';
import type { API, Symbol as CompilerSymbol, Program } from 'typescript/sync';
import type { Entry } from '../../project/entries/find-entries.js';
import { isJavaScript, isLanguageFile, isOwnFile } from '../../project/paths.js';
import { chunks } from '../chunks.js';
import { type Meanings, resolveNames } from '../signatures/links.js';
import { buildCatalog, type Catalog, type EntryExports } from './catalog.js';
import { exportsOf } from './exports.js';
import type { Reader } from './infer.js';
import { readShape, type Shape } from './shape.js';
import type { Compilation, Query } from './syntax.js';
import { taggedExports } from './tagged-exports.js';

/** All that the compiler has to say of a package. */
export interface Reading extends Pick<Catalog, 'defaultNames'> {
  program: Program;
  modules: EntryExports[];
  shapes: Shape[];
  meanings: Meanings;
  /** The absolute path of every file of the program, but for those of the language. */
  files: string[];
  /** Whether `any` was inferred, which may mean that some global was not declared. */
  hasUnknownTypes: boolean;
}

export function readSymbols(api: API, program: Program, root: string, entries: Entry[]): Reading {
  const { checker } = program.getProject();
  const compilation = { program, checker };
  const symbols = checker.getSymbolOfSourceFile(entries.map((entry) => entry.typesFile));
  const modules = api.batch(
    ...entries.map((entry, index) => readEntry(compilation, entry, symbols[index])),
  );
  const [catalog] = api.batch(buildCatalog(compilation, modules));

  const fileNames = program.getSourceFileNames().filter((file) => !isLanguageFile(file));
  const ownFiles = new Set(fileNames.filter((file) => isOwnFile(root, file)));
  let hasUnknownTypes = false;
  const reader: Reader = {
    ...compilation,
    hasPage: (symbol) => catalog.bySymbol.has(symbol),
    isOwn: (node) => ownFiles.has(node.getSourceFile().fileName),
    onInferred(text) {
      hasUnknownTypes ||= /\bany\b/.test(text);
    },
  };
  const shapes = [...chunks(catalog.items)].flatMap((items) =>
    api.batch(...items.map((item) => readShape(reader, item))),
  );
  const forms = shapes.flatMap((shape) => [shape, ...shape.members].flatMap((part) => part.forms));
  const [meanings] = api.batch(resolveNames(checker, catalog, forms));
  const files = fileNames.map((file) => resolve(file));
  return {
    program,
    modules,
    shapes,
    meanings,
    files,
    hasUnknownTypes,
    defaultNames: catalog.defaultNames,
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
  return { entry, exports: script ? yield* taggedExports(checker, script) : exports };
}
