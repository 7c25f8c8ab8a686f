// Asks the compiler about modules, all in one program of virtual files.
import { isBuiltin } from 'node:module';
import { join, parse } from 'node:path';
import type { Diagnostic } from 'typescript/proto';
import {
  type API,
  DiagnosticCategory,
  flattenDiagnosticMessage,
  type Program,
} from 'typescript/sync';
import type { Computed } from '../../cache.js';
import { groupBy } from '../../group-by.js';
import type { Project } from '../../project/index.js';
import { isLanguageFile } from '../../project/paths.js';
import type { Compile } from '../compiler.js';
import { compilerOptionsOf } from '../compiler-options.js';
import { answerQuestions } from './answer.js';
import type { Finding, Module } from './modules.js';

const virtualFolder = '.shortdoc-examples';

export function diagnose(
  api: API,
  compile: Compile,
  project: Project,
  modules: Map<string, Module>,
  strictest: boolean,
): Computed<Record<string, Finding>> {
  const { full, ambientFiles } = compilerOptionsOf(api, project);
  const fileOf = (key: string): string =>
    join(project.root, virtualFolder, `${key}.${modules.get(key)?.hasJsx ? 'tsx' : 'mts'}`);
  const names = [...modules.keys()].map(fileOf);
  const program = compile(
    [...names, ...ambientFiles],
    {
      ...full,
      allowUnreachableCode: true,
      exactOptionalPropertyTypes: strictest,
      noUncheckedIndexedAccess: strictest,
    },
    [...modules].map(([key, { text }]) => [fileOf(key), text]),
  );
  const diagnostics = program.getSemanticDiagnostics(names).filter(isFault);
  const faults = groupBy(diagnostics, ({ fileName = '' }) => [parse(fileName).name]);
  const findings = [...modules].map(([key, { questions = [] }]): [string, Finding] => [
    key,
    {
      faults: (faults.get(key) ?? []).map((diagnostic) => ({
        line: diagnostic.startPosition?.line ?? 0,
        message: flattenDiagnosticMessage(diagnostic, '\n'),
      })),
      answers: answerQuestions(program, fileOf(key), questions),
    },
  ]);
  return { value: Object.fromEntries(findings), inputs: inputsOf(program) };
}

export function readExportedNames(
  api: API,
  compile: Compile,
  project: Project,
  file: string,
): Computed<string[]> {
  const program = compile([file], compilerOptionsOf(api, project).lean);
  const { checker } = program.getProject();
  const module = checker.getSymbolOfSourceFile(file);
  const exports = module ? checker.getExportsOfModule(module) : [];
  return { value: exports.map(({ name }) => name), inputs: inputsOf(program) };
}

const inputsOf = (program: Program): string[] =>
  program
    .getSourceFileNames()
    .filter((file) => !isLanguageFile(file) && !file.includes(`/${virtualFolder}/`));

const ignoredCodes = new Set([
  // `export`, `declare` and `namespace` are out of place only in the blocks that we add.
  1184, 1233, 1235, 1258,
  // A module has no types, which is no fault of the example.
  7016,
  // A project need not have set the compiler up for JSX, nor for `await` in a `.tsx` file.
  1309, 2686, 2874, 2875, 7026, 17004,
]);

function isFault({ category, code, text }: Diagnostic): boolean {
  if (category !== DiagnosticCategory.Error || ignoredCodes.has(code)) return false;
  // Examples run in Node, whether or not the project has types for it.
  const missing = /^Cannot find (?:name|module) '([^']+)'/.exec(text)?.[1];
  if (missing === undefined) return true;
  return !(missing in globalThis || (isBuiltin(missing) && /@types\/node|find module/.test(text)));
}
