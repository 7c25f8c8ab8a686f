// Puts together what a job's runs say of each statement.
import {
  foretellsFailure,
  type Plan,
  type PlannedBlock,
  runs,
  type Statement,
} from '../read/index.js';
import {
  brokenIn,
  differsOnlyInSerial,
  hasFailed,
  type Observation,
  type Runs,
} from '../run/index.js';
import { doubtsOf } from './doubts.js';
import type { Reason } from './reasons.js';
import type { Facts } from './table.js';

/** A block that claims nothing, and that nobody marked as an example, raises no alarm. */
export const isQuiet = ({ implicit, statements }: PlannedBlock): boolean =>
  Boolean(implicit) && statements.every(({ claim }) => !claim || claim.isProse);

/** By the index of the statement. */
export function factsOf(plan: Plan, all: Runs): Map<number, Facts> {
  const { usual } = all;
  const doubts = doubtsOf(plan, usual);
  const facts = new Map<number, Facts>();
  /** What a statement, or one that it needs, calls on another platform. */
  const absences = new Map<number, string | undefined>();
  let refusal: Reason | undefined;
  let followsChance = false;

  for (const block of plan.blocks) {
    const quiet = isQuiet(block);
    const unreached: Reason = { code: runs(block) ? 'failed' : 'flagged' };
    for (const statement of block.statements) {
      const { index, role, home, claim, uses, text } = statement;
      const seen = usual[index];
      const around = role === 'inner' ? usual[home as number] : undefined;
      const during = [home ?? index, ...(seen?.during ?? [])];
      const absent = [
        seen?.absent,
        ...(all.withStandIns ?? []).map((there) => there[index]?.absent),
        ...statement.needs.map((each) => absences.get(each)),
      ].find(Boolean);
      absences.set(index, absent);
      const file = seen?.threw && seen.missingFile;
      followsChance ||= Boolean(seen?.varied);
      facts.set(index, {
        statement: isMeantToFail(statement, block, all)
          ? { ...statement, claim: undefined }
          : statement,
        seen,
        skipped: around ? (around.hindrance ?? { code: 'unreached' }) : unreached,
        doubt: during.map((each) => doubts.get(each)).find(Boolean),
        lack:
          refusal ??
          ((file && { code: 'file', detail: file }) ||
            (absent && { code: 'name', detail: absent }) ||
            (seen?.listens && { code: 'user' }) ||
            undefined),
        varies: seen && variesIn(all, statement, seen, followsChance),
        isForeseen:
          text.includes('@ts-expect-error') ||
          (claim && !claim.kind && (claim.throws !== undefined || foretellsFailure(claim.text))),
        isQuiet: quiet,
      });
      // What a statement fetches for itself reaches later ones only through its variables.
      const isOwnFetch =
        seen?.hindrance?.detail === 'network' && uses.some(({ name }) => name === 'fetch');
      if (seen?.hindrance?.code === 'refused' && !isOwnFetch) refusal ??= seen.hindrance;
    }
    if (block.role === 'example') refusal = undefined;
  }
  return facts;
}

/** The statement at which a setup block failed, with what was seen of it. */
export function brokenSetup(
  plan: Plan,
  { usual }: Runs,
): [PlannedBlock, Statement, Observation] | undefined {
  for (const block of plan.blocks.filter(({ role }) => role === 'setup')) {
    const statement = brokenIn(block, usual);
    if (statement) return [block, statement, usual[statement.index] as Observation];
  }
  return undefined;
}

/** An assertion whose every failure is itself claimed shows that failure, and is no claim. */
function isMeantToFail({ index, claim }: Statement, block: PlannedBlock, { usual }: Runs): boolean {
  const throwers = claim?.kind === 'assertion' ? (usual[index]?.threwDuring ?? []) : [];
  const holds = (each: number): boolean => usual[each]?.match?.likeness === 'same';
  const isClaimed = (top: number): boolean =>
    holds(top) ||
    block.statements.some((each) => each.home === top && each.isInHandler && holds(each.index));
  return throwers.length > 0 && throwers.every(isClaimed);
}

/** All of an observation that a reader would see. An exception in place of a value is one fault, however it is worded. */
export function gistOf({ threw, match, result, output, hindrance, stop }: Observation): string {
  if (hindrance || stop) return JSON.stringify([hindrance?.code, stop?.code]);
  if (match?.likeness === 'same') return 'same';
  return JSON.stringify([
    match?.likeness,
    threw ? 'threw' : match?.isOfOutput || (match?.localTime ?? result?.text),
    output,
  ]);
}

/** Doubt is settled by experiment. Where none could be made, what may differ is not judged. */
function variesIn(
  all: Runs,
  statement: Statement,
  seen: Observation,
  followsChance: boolean,
): boolean {
  const { index, claim } = statement;
  const fails = hasFailed(seen);
  // An error that nobody claimed is one wherever else it may not occur.
  if (fails && (!claim || claim.isProse) && seen.threw) return false;
  if (all.isUntried) return fails || (followsChance && seen.match?.likeness !== 'same');
  const again = all.again && differsOnlyInSerial(statement, all.usual) ? [all.again] : [];
  const others = [...(all.elsewhere ?? []), ...(fails ? [...(all.asAuthor ?? []), ...again] : [])];
  return others.some(({ [index]: there }) =>
    // That it did not run there excuses a false claim, and says nothing against a true one.
    !there || there.hindrance || there.stop ? fails : gistOf(there) !== gistOf(seen),
  );
}
