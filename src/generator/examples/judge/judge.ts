import { namesTheResult, type ThrowClaim } from '../claims/claim-comment.js';
import { type ClaimedValue, type Evaluate, readClaimedValue } from '../claims/claim-value.js';
import type { FoundClaim } from '../claims/find-claim.js';
import { type Likeness, tagOf } from '../claims/spelling.js';
import type { Instruction } from '../syntax/instruction.js';
import { printValue } from '../world/print.js';
import type { Effects } from '../world/world.js';
import { compareValues } from './compare.js';

export interface Outcome {
  threw: boolean;
  /** What it gave or threw. */
  value: unknown;
  /** It gave a promise, which settled so. */
  promised?: boolean;
}

export interface Evidence extends Outcome, Pick<Effects, 'output' | 'logged'> {
  instruction: Instruction;
  evaluate: Evaluate;
  locals: ReadonlySet<string>;
}

/** Whether a claim holds. Only a firm claim about a known value is ever `different`. */
export function judge(claim: FoundClaim, evidence: Evidence): Likeness {
  const likeness = claim.throws ? judgeThrow(claim.throws, evidence) : judgeValue(claim, evidence);
  return likeness === 'different' && !claim.firm ? 'unsure' : likeness;
}

function judgeThrow({ errorName }: ThrowClaim, { threw, value, output }: Evidence): Likeness {
  if (!threw && output) return errorName && output.includes(errorName) ? 'same' : 'unsure';
  if (!threw && tagOf(value) !== 'Error') return 'different';
  const names = [(Object(value) as Error).name];
  for (let object = Object(value); object; object = Object.getPrototypeOf(object)) {
    names.push(object.constructor?.name);
  }
  return !errorName || errorName === 'Error' || names.includes(errorName) ? 'same' : 'different';
}

function judgeValue(claim: FoundClaim, evidence: Evidence): Likeness {
  if (evidence.threw) return 'different';
  const { meant, others } = candidates(claim, evidence);
  const claimed = readClaimedValue(claim.text, evidence.evaluate);
  const all = [...meant, ...others];
  // Past the value there may be only prose, not more of an expression or a list.
  const whole =
    claimed && /^(?:$|[,.;:]? +(?:[-—–] )?[A-Za-z(])/.test(claim.text.slice(claimed.end));
  const answers = whole ? all.map((actual) => compare(claimed, actual)) : [];
  if (answers.includes('same')) return 'same';

  const words = (text: string): string => text.replace(/\s+/g, ' ').trim();
  const readsAs = (text: unknown): boolean =>
    typeof text === 'string' && words(text) === words(claim.text);
  const texts = [evidence.value, evidence.output];
  if (readsAs(evidence.output) || texts.some((text) => isJson(text, claim.text))) return 'same';
  // What is no value to us may be what the console printed, or a string with quotes inside it.
  const spellings = (actual: unknown): string[] => [
    printValue(actual),
    ...(typeof actual === 'string' ? [`'${actual}'`] : []),
  ];
  if (answers[0] !== 'different' && all.flatMap(spellings).some(readsAs)) return 'same';
  // `3` for '3' may be a string without its quotes, or a mistake.
  if (all.some(readsAs)) return claim.firm ? 'unsure' : 'same';
  return meant.length > 0 && answers[0] === 'different' && !claimed?.vague ? 'different' : 'unsure';
}

/** JSON text is claimed without quotes around it, and spaced at will. */
function isJson(actual: unknown, claimed: string): boolean {
  if (typeof actual !== 'string') return false;
  return /^[[{]/.test(actual) && actual.replace(/\s/g, '') === claimed.replace(/\s/g, '');
}

function compare(claimed: ClaimedValue, actual: unknown): Likeness {
  const likeness = compareValues(claimed.value, actual);
  // "1,000" is no list.
  return likeness === 'different' && claimed.bracketless && !Array.isArray(actual)
    ? 'unsure'
    : likeness;
}

/** The value that the claim is surely about, if that is known, and those that it may be about. */
function candidates(
  claim: FoundClaim,
  evidence: Evidence,
): { meant: unknown[]; others: unknown[] } {
  const { instruction, value, logged, locals, evaluate } = evidence;
  const lines = logged.map((args) => (args.length === 1 ? args[0] : args));
  const others =
    lines.length > 1
      ? [lines, logged.flat()]
      : [...lines, logged[0]?.at(-1)].slice(0, lines.length * 2);
  if (lines.length > 0) others.push(evidence.output.trimEnd());
  const hasValue = instruction.kind === 'expression' || instruction.kind === 'variable';
  if (hasValue && !instruction.logs) others.push(value);

  const { subject } = claim;
  if (subject && locals.has(subject)) return { meant: [evaluate(subject)], others };
  if (subject && !namesTheResult(subject)) return { meant: [], others };
  if (instruction.logs) return { meant: logged[0]?.length === 1 ? lines.slice(-1) : [], others };
  if (!hasValue || (lines.length > 0 && value === undefined)) return { meant: [], others };

  const { declared, used } = instruction.names;
  if (value === undefined) {
    // A call made for its effect is followed by what became of its argument.
    const mentioned = [...used.keys()].filter((name) => locals.has(name)).map(evaluate);
    others.push(...mentioned.filter((each) => typeof each === 'object'));
  }
  const { source } = instruction.statement;
  const labelsData = claim.bare && instruction.kind === 'variable' && !source.includes('(');
  const declaresSeveral = declared.length > 1 || /^(?:const|let|var)\s*[[{]/.test(source);
  if (declaresSeveral) others.push(...declared.map(evaluate));
  return { meant: labelsData || declaresSeveral || lines.length > 0 ? [] : [value], others };
}
