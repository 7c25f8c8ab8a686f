// Puts claims about types to the checker, and writes its verdicts into the steps of the examples.
import type { Library } from '../../extract/library.js';
import { type CheckerTools, checkModules } from '../../extract/type-check/index.js';
import type { Answer, Finding } from '../../extract/type-check/modules.js';
import type { Example, Step } from '../../model.js';
import type { Project } from '../../project/index.js';
import { REASONS } from '../reasons.js';
import { type Chosen, chooseClaims } from './choose.js';
import { doubtsOf } from './doubts.js';
import { type Asked, writeQuestions } from './questions.js';
import { createScope } from './scope.js';

/** The examples, with their claims about types judged. With no such claim, nothing is compiled. */
export async function judgeTypeClaims(
  project: Project,
  library: Library,
  examples: Example[],
  tools: CheckerTools,
): Promise<Example[]> {
  const isType = ({ kind }: { kind: string }): boolean => kind === 'type' || kind === 'interface';
  const typeNames = new Set(library.symbols.filter(isType).map(({ name }) => name));
  const chosen = examples
    .map((example) => ({
      example,
      claims: chooseClaims(example, typeNames.has(example.symbol ?? '')),
    }))
    .filter(({ claims }) => claims.length > 0);
  if (chosen.length === 0) return examples;

  const scope = await createScope(project, library, tools);
  const cases = chosen.map((each) => ({
    ...each,
    asked: writeQuestions(each.example, each.claims, scope),
  }));
  const judged = new Map<Example, Step[]>();
  // What a type comes to can depend on the reader's options. A claim that holds under either is true.
  for (const strictest of [false, true]) {
    const open = cases.filter(
      ({ example, claims }) =>
        !strictest || claims.some(({ index }) => judged.get(example)?.[index]?.status === 'wrong'),
    );
    const modules = open.map(({ asked: { text, questions } }) => ({ text, questions }));
    const job = { name: strictest ? 'type-claims-strictest' : 'type-claims', strictest };
    const findings = await checkModules(job, project, library, modules, tools);
    for (const [position, { example, claims, asked }] of open.entries()) {
      const steps = judgedSteps(example.steps, claims, asked, findings[position] as Finding);
      const first = judged.get(example);
      judged.set(
        example,
        first?.map((step, index) =>
          step.status === 'wrong' && steps[index]?.status === 'verified' ? steps[index] : step,
        ) ?? steps,
      );
    }
  }
  return examples.map((example) => ({ ...example, steps: judged.get(example) ?? example.steps }));
}

function judgedSteps(before: Step[], claims: Chosen[], asked: Asked, finding: Finding): Step[] {
  const doubtOf = doubtsOf(asked, finding);
  const steps = [...before];
  for (const [position, claim] of claims.entries()) {
    const step = before[claim.index] as Step;
    const answer = finding.answers[position];
    const verdict = doubtOf(position) ?? (answer ? verdictOn(claim, answer, step) : UNRESOLVED);
    // What may be a claim about a value keeps the reason that the run gave it.
    if (typeof verdict !== 'string') steps[claim.index] = verdict;
    else if (claim.certain) steps[claim.index] = { ...step, unchecked: verdict };
  }
  return steps;
}

const UNRESOLVED = 'its type depends on one that cannot be found here';

/** The judged step, or why there is no verdict. */
function verdictOn(chosen: Chosen, answer: Answer, ran: Step): Step | string {
  const {
    pending: { claim, ...pending },
    claimed,
  } = chosen;
  // That the statement throws matters more than what type it has.
  if (ran.status === 'error') return 'the statement throws';
  const step: Step = {
    ...pending,
    ...(ran.output && { output: ran.output }),
    result: { kind: 'type', text: answer.shown },
  };
  if (!claim?.text) return { ...step, status: 'evaluated' };
  if (!claimed) return REASONS.type;
  if (answer.same === undefined) return UNRESOLVED;
  if (answer.same) return { ...step, status: 'verified', claim: { ...claim, kind: 'type' } };
  if (!isRefuted(chosen, answer)) return REASONS.type;
  const correction = claimed.label + answer.type + claimed.remark;
  return { ...step, status: 'wrong', claim: { ...claim, kind: 'type', correction } };
}

function isRefuted(
  { binding, certain, claimed, isSketch }: Chosen,
  { type, admits }: Answer,
): boolean {
  // Authors leave out the `readonly` that `as const` puts on every property.
  if (isSketch && admits && type.includes('{ readonly ') && !claimed?.type.includes('readonly'))
    return false;
  if (!binding || certain) return binding;
  // As a value, `3` is true of a `number`. Of the type `4` it is false either way.
  if (claimed?.form === 'literal') return !admits && /^(?:['\d-]|true$|false$)/.test(type);
  return claimed?.form === 'type' && type !== 'void';
}
