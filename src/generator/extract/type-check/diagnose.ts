// Asks the compiler about modules, all in one program of virtual files.
import { join, parse } from 'node:path';
import { isVariableStatement, ModifierFlags, type Node, SyntaxKind } from 'typescript/ast';
import type { API, Program } from 'typescript/sync';
import type { Computed } from '../../cache.js';
import { groupBy } from '../../group-by.js';
import type { Project } from '../../project/index.js';
import { isLanguageFile } from '../../project/paths.js';
import type { Compile } from '../compiler.js';
import { compilerOptionsOf } from '../compiler-options.js';
import type { Library } from '../library.js';
import { declaredName, hasModifier } from '../symbols/syntax.js';
import { answerQuestions } from './answer.js';
import { faultOf, isFault } from './faults.js';
import type { Finding, Job, Module, Prelude } from './modules.js';
import { ownershipOf } from './ownership.js';

const virtualFolder = '.shortdoc-examples';

export function diagnose(
  api: API,
  compile: Compile,
  project: Project,
  library: Library,
  modules: Map<string, Module>,
  { strictest = false, prelude }: Job,
): Computed<Record<string, Finding>> {
  const { full, ambientFiles } = compilerOptionsOf(api, project);
  const fileOf = (key: string): string =>
    join(project.root, virtualFolder, `${key}.${modules.get(key)?.hasJsx ? 'tsx' : 'mts'}`);
  const names = [...modules.keys()].map(fileOf);
  const virtual = [...modules].map(([key, { text }]): [string, string] => [fileOf(key), text]);
  if (prelude) virtual.push([prelude.file, prelude.text]);
  // One entry point may add to the types of another, and must do so whichever modules are asked about.
  const entries = library.entries.map(({ typesFile }) => typesFile);
  const program = compile(
    [...virtual.map(([file]) => file), ...entries, ...ambientFiles],
    {
      ...full,
      allowUnreachableCode: true,
      exactOptionalPropertyTypes: strictest,
      noUncheckedIndexedAccess: strictest,
    },
    virtual,
  );
  const own = ownershipOf(program.getProject().checker, library.files);
  const diagnostics = program.getSemanticDiagnostics(names).filter(isFault);
  const faults = groupBy(diagnostics, ({ fileName = '' }) => [parse(fileName).name]);
  const findings = [...modules].map(([key, { questions = [] }]): [string, Finding] => [
    key,
    {
      faults: (faults.get(key) ?? []).map((diagnostic) => faultOf(diagnostic, program, own)),
      answers: answerQuestions(program, fileOf(key), questions),
    },
  ]);
  return { value: Object.fromEntries(findings), inputs: inputsOf(program) };
}

/** What the prelude only declares has nothing to export as it runs, so it need not say `export`. */
export function readPrelude(
  api: API,
  compile: Compile,
  project: Project,
  file: string,
): Computed<Prelude> {
  const program = compile([file], compilerOptionsOf(api, project).lean);
  const { checker } = program.getProject();
  const module = checker.getSymbolOfSourceFile(file);
  const exported = (module ? checker.getExportsOfModule(module) : []).map(({ name }) => name);
  const { text = '', statements = [] } = program.getSourceFile(file) ?? {};
  const declared = statements
    .filter(isOnlyDeclared)
    .flatMap((each): Node[] =>
      isVariableStatement(each) ? [...each.declarationList.declarations] : [each],
    )
    .flatMap((each) => declaredName(each) ?? [])
    .filter((name) => !exported.includes(name));
  const added = [...new Set(declared)];
  const value = {
    file,
    text: `${text}\nexport { ${added.join(', ')} };`,
    names: [...exported, ...added],
  };
  return { value, inputs: inputsOf(program) };
}

const isOnlyDeclared = (statement: Node): boolean =>
  statement.kind === SyntaxKind.InterfaceDeclaration ||
  statement.kind === SyntaxKind.TypeAliasDeclaration ||
  (statement.kind !== SyntaxKind.ModuleDeclaration &&
    hasModifier(statement, ModifierFlags.Ambient));

const inputsOf = (program: Program): string[] =>
  program
    .getSourceFileNames()
    .filter((file) => !isLanguageFile(file) && !file.includes(`/${virtualFolder}/`));
