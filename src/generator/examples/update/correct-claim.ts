// What a false claim should say, where the result has drifted. What is broken is its author's to mend.
import {
  type Comparison,
  compareClaim,
  isEngineError,
  type Mismatch,
  type Seen,
} from '../compare/index.js';
import { applyEdits, type Edit, parseClaim } from '../read/index.js';
import { correctCall, correctItem } from './correct-value.js';
import { printLike, quoted } from './style.js';

/** What a result holds when an example no longer fits the library. */
const SYMPTOM = /\b(?:undefined|NaN|Invalid Date)\b|\[(?:object Object|Function)\b/g;

/** Called inside the run, where the value lives. Only what would be verified is offered. */
export function correctClaim(seen: Seen, { mismatches = [] }: Comparison): string | undefined {
  const { claim, statement } = seen;
  if (claim.isApart) return undefined;
  try {
    const edits = mismatches.flatMap((mismatch) => editsFor(mismatch, seen));
    const plain = applyEdits(claim.text, edits);
    const text = statement.textWithClaim.endsWith('*/') ? plain.replaceAll('*/', '*\\x2f') : plain;
    const known: string[] = claim.text.match(SYMPTOM) ?? [];
    if (!text || text.match(SYMPTOM)?.some((symptom) => !known.includes(symptom))) return undefined;
    const corrected = parseClaim({ ...claim, text: text.replace(/^=> /, '') });
    return compareClaim({ ...seen, claim: corrected }).likeness === 'same' ? text : undefined;
  } catch {
    // A getter or a proxy may throw while it is read.
    return undefined;
  }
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
