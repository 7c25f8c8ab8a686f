// Puts plans to the compiler: for claims about types, and for the errors of group files and the manual.
import type { Library } from '../../extract/library.js';
import { type CheckerTools, checkModules, exportedNames } from '../../extract/type-check/index.js';
import type { Finding, Job } from '../../extract/type-check/modules.js';
import type { Project } from '../../project/index.js';
import { type Plan, partOf } from '../read/index.js';
import { answersOf, type TypeAnswer } from './answers.js';
import { type Known, type WrittenModule, writeModule } from './module.js';

export type { TypeAnswer, TypeDoubt } from './answers.js';

/** What the compiler says of one plan. */
export interface Answers {
  /** By the index of the statement. */
  claims: Record<number, TypeAnswer>;
  /** `block` is its position in the plan. */
  errors: { block: number; lineOffset: number; message: string }[];
}

/** Each error counts in a plan that `isStrict`. With nothing to ask, nothing is compiled. */
export async function askCompiler(
  project: Project,
  library: Library,
  plans: { plan: Plan; isStrict: boolean }[],
  tools: CheckerTools,
): Promise<Answers[]> {
  const all = plans.map((): Answers => ({ claims: {}, errors: [] }));
  const strict = [...plans.entries()].filter(([, { isStrict }]) => isStrict);
  const asking = plans.flatMap(({ plan }, at) =>
    plan.blocks.flatMap((block) => {
      const asked = block.statements.filter(({ typeQuestion }) => typeQuestion);
      const isWanted = asked.length > 0 && block.role === 'example';
      return isWanted
        ? { part: partOf(plan, block), asked, claims: (all[at] as Answers).claims }
        : [];
    }),
  );
  if (strict.length + asking.length === 0) return all;

  const { prelude: file } = project;
  const known: Known = {
    prelude: file ? { file, names: new Set(await exportedNames(file, project, tools)) } : undefined,
    symbols: new Set(library.symbols.map(({ name }) => name)),
  };
  const check = (job: Job, modules: WrittenModule[]): Promise<Finding[]> =>
    checkModules(
      job,
      project,
      library,
      modules.map(({ positions: _, ...module }) => module),
      tools,
    );

  const modules = strict.map(([, { plan }]) => writeModule(plan, known));
  const findings = await check({ name: 'type-errors' }, modules);
  for (const [position, [at, { plan }]] of strict.entries()) {
    for (const { line, message } of findings[position]?.faults ?? []) {
      const { block, lineOffset = 0 } = modules[position]?.positions[line] ?? {};
      if (block) all[at]?.errors.push({ block: plan.blocks.indexOf(block), lineOffset, message });
    }
  }

  // What a type comes to can depend on the reader's options. A claim that holds under either is true.
  let open = asking.map((each) => ({ ...each, module: writeModule(each.part, known, each.asked) }));
  for (const strictest of [false, true]) {
    const name = strictest ? 'type-claims-strictest' : 'type-claims';
    const found = await check(
      { name, strictest },
      open.map(({ module }) => module),
    );
    open = open.filter(({ part, asked, module, claims }, position) => {
      const answers = answersOf(part, asked, module, found[position] as Finding);
      for (const [at, { index }] of asked.entries()) {
        const answer = answers[at] as TypeAnswer;
        const overrules = claims[index]?.likeness === 'different' && answer.likeness === 'same';
        if (!strictest || overrules) claims[index] = answer;
      }
      return answers.some(({ likeness }) => likeness === 'different');
    });
  }
  return all;
}
