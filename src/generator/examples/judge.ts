// Gives each example its steps, from the runs of its program and the compiler's answers.
import type { Library } from '../extract/library.js';
import type { CheckerTools } from '../extract/type-check/index.js';
import type { Example, ExampleSource, Place } from '../model.js';
import type { Problem, Staged } from '../problem.js';
import type { Project } from '../project/index.js';
import type { Planned, PlannedProgram } from './programs.js';
import { type PlannedBlock, runs } from './read/index.js';
import { type Answers, askCompiler, type Demand, tellsOfOtherReleases } from './types/index.js';
import { type Evidence, hasPreview, isQuiet, runsOf, stepsOf } from './verdict/index.js';

function placeOf({ setup, examples }: PlannedProgram, block: number, lineOffset: number): Place {
  const { file, line } = (setup[block] ?? examples[block - setup.length]) as Place;
  return { file, line: line + lineOffset };
}

/** TypeScript that runs in a group file or the manual must have no error at all. */
const isStrict = (source: ExampleSource): boolean =>
  source.origin === 'content' && source.language === 'ts' && runs(source);

/** Only the blocks of comments and of found pages form programs. All others were written for shortdoc. */
const mustFit = (source: ExampleSource): boolean =>
  (source.origin === 'content' || (source.origin === 'found' && !source.program)) && runs(source);

function demandOn(source: ExampleSource, { typeCheck }: Project): Demand {
  if (isStrict(source)) return 'strict';
  if (source.origin === 'test' || whyNotCompiled(source)) return 'none';
  if (source.language === 'js') return 'names';
  return typeCheck === 'all' ? 'all' : 'uses';
}

/** Why a block is not held against the library, if it is not. */
export function whyNotCompiled({
  isExempt,
  origin,
  file,
}: ExampleSource): 'exempt' | 'other-release' | undefined {
  if (isExempt) return 'exempt';
  return origin === 'found' && tellsOfOtherReleases(file) ? 'other-release' : undefined;
}

/** The compiler's answers on each program, and what it finds wrong. */
export async function typesOf(
  project: Project,
  library: Library,
  { programs }: Planned,
  tools: CheckerTools,
): Promise<Staged<Answers[]>> {
  const plans = programs.map(({ plan, setup, examples }) => ({
    plan,
    symbol: examples[0]?.symbol,
    demands: [
      ...setup.map((): Demand => 'none'),
      ...examples.map((each) => demandOn(each, project)),
    ],
  }));
  const answers = await askCompiler(project, library, plans, tools);
  const problems = programs.flatMap((program, at) =>
    (answers[at] as Answers).complaints.map(
      ({ block, lineOffset, message, isStale }): Problem => ({
        severity: program.examples.some(mustFit) ? 'error' : 'warning',
        code: isStale ? 'stale-example' : 'type-error',
        ...placeOf(program, program.plan.blocks.indexOf(block), lineOffset),
        message,
        hint: 'Correct the example. If it is wrong on purpose, put `// @ts-expect-error` on the line above.',
      }),
    ),
  );
  // A setup block is part of many examples, and its errors are reported once.
  return {
    value: answers,
    problems: [...new Map(problems.map((each) => [JSON.stringify(each), each])).values()],
  };
}

export function judgeExamples(
  { programs, sources }: Planned,
  evidence: Evidence[],
  answers: Answers[],
): Example[] {
  const judged = new Map<ExampleSource, Example>();
  for (const [at, program] of programs.entries()) {
    const { plan, setup, examples } = program;
    const steps = stepsOf(plan, evidence[at] as Evidence, answers[at]?.claims, (...place) =>
      placeOf(program, ...place),
    );
    for (const [position, source] of examples.entries()) {
      const block = plan.blocks[setup.length + position] as PlannedBlock;
      const start = block.statements[0]?.index ?? 0;
      const own = steps[setup.length + position] ?? [];
      const used = runsOf(evidence[at] as Evidence, setup.length + position);
      judged.set(source, {
        ...source,
        steps: own,
        usesDom: used !== evidence[at]?.runs || undefined,
        hasPreview: hasPreview(block, own, used.usual) || undefined,
        shown: block.shown,
        isQuiet: isQuiet(block) || undefined,
        needsEarlier:
          (position > 0 &&
            block.statements.some(({ needs }) => needs.some((each) => each < start))) ||
          undefined,
      });
    }
  }
  return sources.map((source) => judged.get(source) as Example);
}
