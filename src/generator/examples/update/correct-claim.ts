// What a false claim should say, where the result has drifted. What is broken is its author's to mend.
import {
  type Comparison,
  compareClaim,
  isEngineError,
  isInstance,
  type Mismatch,
  ownText,
  type Seen,
  tagOf,
  timeOf,
} from '../compare/index.js';
import { applyEdits, type Edit, parseClaim } from '../read/index.js';
import { correctCall, correctItem, isOneLine } from './correct-value.js';
import { printLike, quoted } from './style.js';

/** What a result holds when an example no longer fits the library. */
const SYMPTOM = /\b(?:undefined|NaN|Invalid Date)\b|\[(?:object Object|Function)\b/g;

/** Called inside the run, where the value lives. Only what would be verified is offered. */
export function correctClaim(seen: Seen, { mismatches = [] }: Comparison): string | undefined {
  const { claim, statement } = seen;
  if (claim.isApart) return undefined;
  const known: string[] = claim.text.match(SYMPTOM) ?? [];
  const isSound = (text: string): boolean => {
    if (!text || text.match(SYMPTOM)?.some((symptom) => !known.includes(symptom))) return false;
    const corrected = parseClaim({ ...claim, isBlank: false, text: text.replace(/^=> /, '') });
    return compareClaim({ ...seen, claim: corrected }).likeness === 'same';
  };
  try {
    const edits = mismatches.flatMap((mismatch) => editsFor(mismatch, seen));
    const isInBlock = statement.textWithClaim.endsWith('*/');
    return (claim.isBlank ? spellingsOf(seen) : [applyEdits(claim.text, edits)])
      .map((text) => (isInBlock ? text.replaceAll('*/', '*\\x2f') : text))
      .find(isSound);
  } catch {
    // A getter or a proxy may throw while it is read.
    return undefined;
  }
}

/** The ways to fill in an empty arrow, the plainest first. */
function spellingsOf({ statement: { source }, value, logged, output }: Seen): string[] {
  const spelled = (each: unknown): string[] => {
    const own = isInstance(each) && timeOf(each) === undefined ? ownText(each) : undefined;
    return [...(own && isOneLine(own) ? [own] : []), printLike(each, '', source)];
  };
  // A promise is looked at again once it has settled.
  if (tagOf(value) === 'Promise') return [];
  if (value !== undefined || !output) return spelled(value);
  const args = logged.flat();
  return args.length === 1 ? spelled(args[0]) : [output.trimEnd()].filter(isOneLine);
}

function editsFor(mismatch: Mismatch, { claim, statement: { source }, evaluate }: Seen): Edit[] {
  const { text, throws, marker, isProse } = claim;
  const setting = { text, evaluate: isProse ? undefined : evaluate };
  if (mismatch.kind === 'value')
    return correctItem(mismatch.item, mismatch.actual, setting, source);
  if (mismatch.kind === 'call') return correctCall(mismatch.item, mismatch.args, setting, source);
  if (mismatch.kind === 'returned') {
    const real = printLike(mismatch.actual, source);
    return [{ start: 0, end: text.length, text: marker ? real : `=> ${real}` }];
  }

  const { error, classHolds, messageHolds } = mismatch;
  if (!throws || isEngineError(error)) return [];
  const { errorName, message } = throws;
  const { name = 'Error', message: said = String(error) } = Object(error) as Partial<Error>;
  const [firstLine = ''] = said.trim().split(/[\r\n\u2028\u2029]/);
  const literal = message?.quoted ? quoted(said, text[message.start] as string) : firstLine;
  return [
    ...(errorName && !classHolds ? [{ ...errorName, text: name }] : []),
    ...(message && !messageHolds ? [{ ...message, text: literal }] : []),
  ];
}
