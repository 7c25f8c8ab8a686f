// What the compiler's findings say of each claim about a type.
import type { Answer, Finding } from '../../extract/type-check/modules.js';
import type { Likeness } from '../compare/index.js';
import type { Plan, Statement, TypeQuestion } from '../read/index.js';
import type { WrittenModule } from './module.js';

export type TypeDoubt = 'type' | 'unresolved' | 'type-error' | 'augments' | 'imports-types';

export interface TypeAnswer {
  likeness: Likeness;
  /** The type as it is best read. */
  shown?: string;
  correction?: string;
  doubt?: { code: TypeDoubt; detail?: string };
}

const unsure = (code: TypeDoubt, detail?: string): TypeAnswer => ({
  likeness: 'unsure',
  doubt: { code, detail },
});

/** One for each statement that was `asked` about. */
export function answersOf(
  plan: Plan,
  asked: Statement[],
  module: WrittenModule,
  finding: Finding,
): TypeAnswer[] {
  const statements = plan.blocks.flatMap((block) => block.statements);
  // It would be declared for every example of the compiler's program, so it is not declared at all.
  if (statements.some(({ augments }) => augments)) return asked.map(() => unsure('augments'));
  // Such an import is left out for the same reason, and may be what would make a claim true.
  const importsForEffect = statements.some(
    ({ kind, imports }) => kind === 'import' && imports.length === 0,
  );
  const faultOf = faultsOf(plan, module, finding);

  return asked.map((statement, at) => {
    const [fault, answer] = [faultOf(statement), finding.answers[at]];
    if (fault) return unsure('type-error', fault.split('\n')[0]?.replace(/\.$/, ''));
    if (!answer) return unsure('unresolved');
    if (importsForEffect && answer.same === false) return unsure('imports-types');
    return { ...compare(statement, answer), shown: answer.shown };
  });
}

function compare(statement: Statement, answer: Answer): TypeAnswer {
  const question = statement.typeQuestion as TypeQuestion;
  const { claimed } = question;
  if (!claimed) return unsure('type');
  if (answer.same === undefined) return unsure('unresolved');
  if (answer.same) return { likeness: 'same' };
  if (!isRefuted(question, statement.claim?.kind === 'type', answer)) return unsure('type');
  return { likeness: 'different', correction: claimed.label + answer.type + claimed.remark };
}

function isRefuted(
  { isBinding, claimed, isSketch }: TypeQuestion,
  isCertain: boolean,
  { type, admits }: Answer,
): boolean {
  // Authors leave out the `readonly` that `as const` puts on every property.
  if (isSketch && admits && type.includes('{ readonly ') && !claimed?.type.includes('readonly'))
    return false;
  if (!isBinding || isCertain) return isBinding;
  // As a value, `3` is true of a `number`. Of the type `4` it is false either way.
  if (claimed?.form === 'literal') return !admits && /^(?:['\d-]|true$|false$)/.test(type);
  return claimed?.form === 'type' && type !== 'void';
}

/** A type that was computed from faulty code proves nothing. The fault excuses only what depends on it. */
function faultsOf(
  plan: Plan,
  { positions }: WrittenModule,
  { faults }: Finding,
): (asked: Statement) => string | undefined {
  const ofName = new Map<string, string | undefined>();
  const ofQuestion = new Map<Statement, string | undefined>();
  const inherited = (names: string[]): string | undefined =>
    names.map((name) => ofName.get(name)).find(Boolean);

  for (const block of faults.length > 0 ? plan.blocks : []) {
    const lineOf = (offset: number): number => block.code.slice(0, offset).split('\n').length - 1;
    for (const {
      role,
      start,
      end,
      imports,
      uses,
      usesTypes,
      declares,
      declaresTypes,
    } of block.statements) {
      if (role !== 'top') continue;
      const own = faults.filter(({ line }) => {
        const at = positions[line];
        return (
          at?.block === block &&
          !at.claimant &&
          at.lineOffset >= lineOf(start) &&
          at.lineOffset <= lineOf(end)
        );
      });
      const message = inherited([...uses.map(({ name }) => name), ...usesTypes]) ?? own[0]?.message;
      // Of an import, only the names that a message quotes may be at fault.
      const quoted = declares.filter(
        (name) => imports.length > 0 && own.some((each) => each.message.includes(`'${name}'`)),
      );
      for (const name of [...declares, ...declaresTypes]) {
        ofName.set(name, quoted.length === 0 || quoted.includes(name) ? message : undefined);
      }
      for (const statement of block.statements) {
        const { subject, claimed } = statement.typeQuestion ?? {};
        if (!subject || subject.start < start || subject.end > end) continue;
        const ofClaim = faults.find(({ line }) => positions[line]?.claimant === statement)?.message;
        ofQuestion.set(statement, message ?? inherited(claimed?.usesTypes ?? []) ?? ofClaim);
      }
    }
  }
  return (asked) => ofQuestion.get(asked);
}
