import type { Library } from '../../extract/library.js';
import { type CheckerTools, checkModules } from '../../extract/type-check/index.js';
import type { ExampleSource } from '../../model.js';
import type { Problem, Staged } from '../../problem.js';
import type { Project } from '../../project/index.js';
import { createScope } from './scope.js';
import { writeVirtualFile } from './virtual-file.js';

/** Type-checks the TypeScript examples of group files and the manual that are meant to run. */
export async function typeCheck(
  project: Project,
  library: Library,
  examples: readonly ExampleSource[],
  tools: CheckerTools,
): Promise<Staged<undefined>> {
  const sources = examples.filter(
    ({ origin, language, mode }) =>
      origin === 'content' && language === 'ts' && mode !== 'no-eval' && mode !== 'depends',
  );
  if (sources.length === 0) return { value: undefined, problems: [] };
  const scope = await createScope(project, library, tools);
  const files = sources.map((source) => writeVirtualFile(source, scope));
  const modules = files.map(({ text }) => ({ text }));
  const findings = await checkModules({ name: 'type-errors' }, project, library, modules, tools);

  // A setup block is part of many examples, and its errors are reported once.
  const problems = new Map<string, Problem>();
  for (const [index, source] of sources.entries()) {
    for (const fault of findings[index]?.faults ?? []) {
      const position = files[index]?.positions[fault.line];
      if (!position) continue;
      const { file, line } = source.setup[position.snippet] ?? source;
      problems.set(`${file}:${line + position.lineOffset}:${fault.message}`, {
        severity: 'error',
        code: 'type-error',
        file,
        line: line + position.lineOffset,
        message: fault.message,
        hint: 'Correct the example. If it is wrong on purpose, put `// @ts-expect-error` on the line above.',
      });
    }
  }
  return { value: undefined, problems: [...problems.values()] };
}
