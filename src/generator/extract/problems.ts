// What is wrong with the library's own source.
import { isUtf8 } from 'node:buffer';
import { existsSync, readFileSync } from 'node:fs';
import { basename, dirname, resolve } from 'node:path';
import {
  isExportDeclaration,
  isImportDeclaration,
  isStringLiteral,
  type Node,
  type SourceFile,
  type StringLiteral,
} from 'typescript/ast';
import {
  type Checker,
  type Symbol as CompilerSymbol,
  type Program,
  SymbolFlags,
} from 'typescript/sync';
import { error, type Fault, warning } from '../faults.js';
import type { Problem } from '../problem.js';
import { isOwnFile, packagePath } from '../project/paths.js';
import { lineAt, startOf } from './comments/find-comments.js';
import { sourceOf } from './signatures/callable.js';
import type { Export } from './symbols/exports.js';
import { declarationsOf } from './symbols/origin.js';
import type { Reading } from './symbols/read-symbols.js';

export function sourceProblems(
  root: string,
  { program, modules, shapes, files }: Reading,
): Problem[] {
  const entryFiles = modules.map(({ entry }) => entry.typesFile);
  const documented = shapes.flatMap(({ item }) => item.nodes.map((node) => node.getSourceFile()));
  return [
    ...syntaxProblems(
      root,
      program,
      files.filter((file) => isOwnFile(root, file)),
    ),
    ...encodingProblems(root, new Set(documented)),
    ...(shapes.length === 0 ? [nothingExported(root, entryFiles)] : []),
    ...unresolvedStars(root, program, entryFiles),
    ...unresolvedExports(
      root,
      program.getProject().checker,
      modules.flatMap(({ exports }) => exports),
    ),
  ];
}

/** The compiler's codes for `module Name {}` and for `assert { type }`, which it still reads rightly. */
const RETIRED_SYNTAX = new Set([1540, 2880]);

/** The first syntax error of each file; the rest tend to follow from it. */
function syntaxProblems(root: string, program: Program, files: string[]): Problem[] {
  const firsts = new Map<string, Problem>();
  for (const { fileName, startPosition, text, code } of program.getSyntacticDiagnostics(files)) {
    const isRetired = RETIRED_SYNTAX.has(code);
    const key = `${fileName} ${isRetired}`;
    if (!fileName || firsts.has(key)) continue;
    const fault: Fault = isRetired
      ? {
          ...warning(
            'retired-syntax',
            `TypeScript 7 no longer accepts this: ${text}`,
            'It is documented all the same. Change it before you upgrade your own TypeScript.',
          ),
          advisory: true,
        }
      : error(
          'syntax-error',
          `This file does not parse: ${text}`,
          'Correct it: until then some of its exports may be missing or wrong.',
        );
    const line = (startPosition?.line ?? 0) + 1;
    firsts.set(key, { ...fault, file: packagePath(root, fileName), line });
  }
  return [...firsts.values()];
}

function unresolved(root: string, file: SourceFile, offset: number, what: string): Problem {
  return {
    severity: 'warning',
    code: 'unresolved-export',
    file: packagePath(root, file.fileName),
    line: lineAt(file, offset),
    message: `${what} cannot be found, so it is not documented.`,
    hint: 'Check the name and the path, and that dependencies are installed.',
  };
}

/** Named re-exports that lead nowhere. */
function unresolvedExports(root: string, checker: Checker, exports: Export[]): Problem[] {
  const broken = new Set(
    exports.filter(({ nodes }) => nodes.length === 0).map(({ exported }) => exported),
  );
  return [...broken].flatMap((symbol) => {
    const [node] = declarationsOf(symbol);
    if (!node) return [];
    const what = `The export "${symbol.name}"`;
    const problem = unresolved(root, node.getSourceFile(), startOf(node), what);
    const file = unreadableSource(checker, symbol);
    if (!file) return problem;
    return {
      ...problem,
      message: `${what} comes from ${packagePath(root, file)}, which TypeScript cannot read, so it is not documented.`,
      hint: `Declare it in ${basename(file)}.d.ts beside that file, or name the package's built .d.ts files in "entries".`,
    };
  });
}

/** The file at the end of a chain of re-exports, if it exists and is in another language, as a `.vue` file is. */
function unreadableSource(checker: Checker, exported: CompilerSymbol): string | undefined {
  const chain = new Set([exported]);
  for (const symbol of chain) {
    const next = symbol.flags & SymbolFlags.Alias && checker.getImmediateAliasedSymbol(symbol);
    if (next) chain.add(next);
  }
  let node: Node | undefined = [...chain].flatMap(declarationsOf).at(-1);
  while (node && !isImportDeclaration(node) && !isExportDeclaration(node)) node = node.parent;
  const specifier = node?.moduleSpecifier;
  if (!specifier || !isStringLiteral(specifier)) return undefined;
  const file = resolve(dirname(specifier.getSourceFile().fileName), specifier.text);
  const isOtherLanguage = /\.(?![cm]?[jt]sx?$|json$)\w+$/.test(file);
  return isOtherLanguage && existsSync(file) ? file : undefined;
}

/** Each `export * from` that leads nowhere, in the entry files and in those that they pass on. */
export function unresolvedStars(root: string, program: Program, entryFiles: string[]): Problem[] {
  const { checker } = program.getProject();
  const problems: Problem[] = [];
  const files = new Set(entryFiles.flatMap((file) => program.getSourceFile(file) ?? []));
  for (const file of files) {
    if (!/export\s*(type\s*)?\*/.test(file.text) || !isOwnFile(root, file.fileName)) continue;
    const stars = file.statements.flatMap((statement) =>
      isExportDeclaration(statement) && !statement.exportClause
        ? (statement.moduleSpecifier ?? [])
        : [],
    );
    const modules = checker.getSymbolAtLocation(stars);
    for (const [index, star] of stars.entries()) {
      const target = modules[index]?.declarations[0]?.resolve();
      if (target) files.add(target.getSourceFile());
      // A file with no exports is no module to the checker, though it is found.
      else if (
        !program.getResolvedModuleFromModuleSpecifier(star as StringLiteral)?.resolvedFileName
      ) {
        problems.push(unresolved(root, file, startOf(star), `The module ${sourceOf(star)}`));
      }
    }
  }
  return problems;
}

const nothingExported = (root: string, [main = root]: string[]): Problem => ({
  severity: 'warning',
  code: 'no-exports',
  file: packagePath(root, main),
  message: 'No exports were found in this entry point.',
  hint: 'If it is a bundle, or makes its exports as it runs, name its sources or a .d.ts file in "entries".',
});

/** Files in another encoding than UTF-8, whose letters beyond ASCII the compiler has lost. */
function encodingProblems(root: string, files: Set<SourceFile>): Problem[] {
  return [...files].flatMap((file): Problem[] => {
    const offset = file.text.indexOf('\uFFFD');
    if (offset < 0 || isUtf8(readFileSync(file.fileName))) return [];
    return [
      {
        severity: 'warning',
        code: 'not-utf8',
        file: packagePath(root, file.fileName),
        line: lineAt(file, offset),
        message: 'This file is not in UTF-8, so some of its characters cannot be read.',
        hint: 'Save it as UTF-8.',
      },
    ];
  });
}
