// The one table that gives every status. The first rule that applies decides.
import type { Status } from '../../model.js';
import type { Statement } from '../read/index.js';
import type { Observation } from '../run/index.js';
import type { TypeAnswer } from '../types/index.js';
import type { Reason } from './reasons.js';

/** All that is known of one statement. */
export interface Facts {
  statement: Statement;
  /** Absent if it was never reached. */
  seen?: Observation;
  /** Why it was not, or why the statement around it did not run. */
  skipped?: Reason;
  /** Why its result may not be the one that its author saw. */
  doubt?: Reason;
  /** What it lacks, if it fails: a file, a newer engine, or what was refused to a statement above. */
  lack?: Reason;
  /** It went otherwise in another world, or in a like run. */
  varies?: boolean;
  /** Its author says that it fails, in whatever words. */
  isForeseen?: boolean;
  /** Its block claims nothing, and nobody marked it as an example. */
  isQuiet?: boolean;
  answer?: TypeAnswer;
}

export interface Verdict {
  /** Absent where there is nothing to report, as of an import. */
  status?: Status;
  /** Why it did not run, or not to its end. */
  reason?: Reason;
  /** Why its claim was not compared. */
  unchecked?: Reason;
  /** It is the compiler's answer that was compared with the claim. */
  isOfType?: boolean;
}

type Rule = (facts: Facts) => Verdict | false | undefined;

const holds = ({ seen }: Facts): boolean => seen?.match?.likeness === 'same';
const isFalse = ({ seen }: Facts): boolean => seen?.match?.likeness === 'different';
const threw = (facts: Facts): boolean => Boolean(facts.seen?.threw) && !holds(facts);

/** The statement around an inner one reports an error that nothing caught. */
function crashed(facts: Facts): boolean {
  const { seen, statement, isForeseen } = facts;
  const isExpected = seen?.isMeant || seen?.threwInside || isForeseen || statement.role === 'inner';
  return threw(facts) && !isExpected;
}

function excuseOf({ doubt, statement: { claim } }: Facts): Reason | undefined {
  if (doubt) return doubt;
  return claim?.isBlank ? { code: 'blank' } : claim?.isHedged ? { code: 'hedged' } : undefined;
}

/** An arrow may state a value as well as a type. What the run made of it then stands. */
function answerOf(facts: Facts): TypeAnswer | undefined {
  const { answer, statement, seen, varies } = facts;
  const isHindered = seen?.hindrance || facts.lack || facts.doubt;
  const isSettled =
    holds(facts) || (isFalse(facts) && !isHindered && !excuseOf(facts)) || seen?.output;
  const isOfValue = isSettled || (varies && statement.typeQuestion?.claimed?.form !== 'type');
  // That the statement throws matters more than what type it has.
  const throws = crashed(facts) && !isHindered;
  return throws || (statement.claim?.kind !== 'type' && isOfValue) ? undefined : answer;
}

const notRun = (reason: Reason): Verdict => ({ status: 'not-run', reason });
const byType = (status: Status): Verdict => ({ status, isOfType: true });

/** It still runs, for the sake of the statements below, and nothing that comes of it is a fault. */
function setAside(facts: Facts): Verdict {
  const { statement, seen, varies } = facts;
  const reason: Reason = { code: 'ignored', detail: statement.ignoredBecause };
  if (statement.role === 'stray' || statement.kind === 'types-only') return { unchecked: reason };
  if (!seen || seen.stop || seen.hindrance || threw(facts)) return notRun(reason);
  return { status: varies ? 'varies' : 'evaluated', unchecked: reason };
}

const RULES: Rule[] = [
  // Its author has set it aside. That says nothing of its fence's flag, or of a broken setup.
  (facts) =>
    facts.statement.isIgnored &&
    (facts.seen ? facts.seen.stop?.code !== 'setup' : facts.skipped?.code !== 'flagged') &&
    setAside(facts),

  // A limit ended it, unless it only waited for what it had been refused, or for a user.
  ({ seen }) => seen?.stop && seen.hindrance?.code === 'refused' && notRun(seen.hindrance),
  ({ seen, lack }) => seen?.stop && lack?.code === 'user' && notRun(lack),
  ({ seen, isQuiet }) => seen?.stop && { status: isQuiet ? 'not-run' : 'error', reason: seen.stop },

  // The compiler knows its type.
  (facts) => answerOf(facts)?.likeness === 'same' && byType('verified'),
  (facts) => answerOf(facts)?.likeness === 'different' && byType('wrong'),
  (facts) =>
    answerOf(facts)?.shown !== undefined && !facts.statement.claim?.text && byType('evaluated'),

  // It did not run, or could not.
  ({ statement: { role, kind } }) => (role === 'stray' || kind === 'types-only') && {},
  ({ seen, skipped, statement }) =>
    statement.role === 'inner' &&
    (!seen || seen.hindrance) && { status: 'not-run', unchecked: seen?.hindrance ?? skipped },
  ({ seen, skipped }) => !seen && skipped && notRun(skipped),
  ({ seen }) => seen?.hindrance && notRun(seen.hindrance),
  (facts) => (crashed(facts) || isFalse(facts)) && facts.lack && notRun(facts.lack),
  (facts) => threw(facts) && facts.statement.role === 'top' && facts.doubt && notRun(facts.doubt),
  (facts) =>
    crashed(facts) && facts.isQuiet && notRun({ code: 'throws', detail: facts.seen?.result?.text }),

  // It ran.
  ({ varies }) => varies && { status: 'varies' },
  (facts) => holds(facts) && { status: 'verified' },
  (facts) => isFalse(facts) && !excuseOf(facts) && { status: 'wrong' },
  (facts) => crashed(facts) && { status: 'error' },
  ({ statement }) => statement.claim?.illustrative && { status: 'varies' },
  () => ({ status: 'evaluated' }),
];

export function verdictOn(facts: Facts): Verdict {
  let verdict: Verdict = {};
  for (const rule of RULES) {
    const found = rule(facts);
    if (found) {
      verdict = found;
      break;
    }
  }
  return { unchecked: whyNotCompared(facts, verdict), ...verdict };
}

/** No silent miss: a claim that has no verdict has a reason, here or in why its statement did not run. */
function whyNotCompared(facts: Facts, { status, reason, isOfType }: Verdict): Reason | undefined {
  const { statement, seen, answer } = facts;
  const { claim, role } = statement;
  if (!claim || claim.isProse || claim.illustrative || isOfType) return undefined;
  if (claim.kind === 'type') return answer?.doubt ?? { code: 'type' };
  if (role === 'stray') return { code: 'stray' };
  if (reason || (status !== 'evaluated' && status !== 'error')) return undefined;
  return isFalse(facts) ? excuseOf(facts) : { code: seen?.match?.doubt ?? 'pending' };
}
