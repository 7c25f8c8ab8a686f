// Puts every block to the compiler, in one program: for claims about types, and for its errors.
import type { Library } from '../../extract/library.js';
import { type CheckerTools, checkModules, preludeOf } from '../../extract/type-check/index.js';
import type { Finding, Job } from '../../extract/type-check/modules.js';
import type { Project } from '../../project/index.js';
import { type Plan, type PlannedBlock, partsOfPlan } from '../read/index.js';
import { answersOf, type TypeAnswer } from './answers.js';
import { type Complaint, complaintsAbout, type Demand, libraryFacts } from './complaints.js';
import { type Known, type WrittenModule, writeModule } from './module.js';

export type { TypeAnswer, TypeDoubt } from './answers.js';
export type { Complaint, Demand } from './complaints.js';
export { tellsOfOtherReleases } from './excuses.js';

/** What the compiler says of one plan. */
export interface Answers {
  /** By the index of the statement. */
  claims: Record<number, TypeAnswer>;
  complaints: Complaint[];
}

/** A plan, with what is demanded of each of its blocks. With nothing to ask, nothing is compiled. */
export async function askCompiler(
  project: Project,
  library: Library,
  plans: { plan: Plan; demands: Demand[]; symbol?: string }[],
  tools: CheckerTools,
): Promise<Answers[]> {
  const all = plans.map((): Answers => ({ claims: {}, complaints: [] }));
  const wanted = plans.flatMap(({ plan, demands, symbol }, at) => {
    const partOf = partsOfPlan(plan, 'declarers');
    return plan.blocks.flatMap((block: PlannedBlock, position) => {
      const demand = demands[position] as Demand;
      const asked = block.statements.filter(({ typeQuestion }) => typeQuestion);
      if (block.role !== 'example' || (demand === 'none' && asked.length === 0)) return [];
      return { plan, symbol, part: partOf(block), demand, asked, answers: all[at] as Answers };
    });
  });
  if (wanted.length === 0) return all;

  const prelude = await preludeOf(project, tools);
  const known: Known = { prelude, symbols: new Set(library.symbols.map(({ name }) => name)) };
  const facts = libraryFacts(project, library, prelude);
  const check = (job: Job, modules: WrittenModule[]): Promise<Finding[]> =>
    checkModules(
      { ...job, prelude },
      project,
      library,
      modules.map(({ positions: _, ...module }) => module),
      tools,
    );

  // What a type comes to can depend on the reader's options. A claim that holds under either is true.
  let open = wanted.map((each) => ({ ...each, module: writeModule(each.part, known, each.asked) }));
  for (const strictest of [false, true]) {
    const found = await check(
      { name: strictest ? 'examples-strictest' : 'examples', strictest },
      open.map(({ module }) => module),
    );
    open = open.filter((each, position) => {
      const {
        part,
        asked,
        module,
        answers: { claims, complaints },
      } = each;
      const finding = found[position] as Finding;
      if (!strictest) complaints.push(...complaintsAbout(each, finding, facts));
      const answers = asked.length > 0 ? answersOf(part, asked, module, finding) : [];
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
