// Why a claim was not compared, and what its author can do about it.

export const REASONS = {
  prose: 'it is not written as a value',
  hedged: 'its remark makes it uncertain',
  names: 'it uses a name that has no value here',
  opaque: 'it may describe the value in other terms',
  engine: 'the message is the engine’s own, and engines word theirs differently',
  subject: 'it may be about something other than the result',
  state: 'it may show the state after the call',
  repeats: 'it only repeats the statement',
  stray: 'it is not clear which statement it belongs to',
  passes: 'it holds only some of the times that its line runs',
  unreached: 'its line was never reached',
  pending: 'the promise never settled',
  failed: 'a statement above it failed',
  elided: 'the example leaves out code that it depends on',
  waiting: 'it counts on time passing between statements',
  type: 'it is about a type',
  varies: 'the result depends on the clock, on chance or on the machine',
  flagged: 'its fence is flagged not to run',
} as const;

const WRITE_THE_VALUE = 'Write the value after `// =>` as JavaScript, or as the console prints it.';
const NAME_THE_SUBJECT = 'Put the claim right after an expression that gives the value meant.';
const COMPLETE = 'Complete the example, or export what it needs from the `prelude` in the config.';

const REMEDIES: Record<keyof typeof REASONS, string> = {
  prose: WRITE_THE_VALUE,
  hedged: 'Drop the remark if the value is exact, or write `// e.g. =>` if it is not.',
  names: WRITE_THE_VALUE,
  opaque: WRITE_THE_VALUE,
  engine: 'Claim only the class, as in `// throws TypeError`.',
  subject: NAME_THE_SUBJECT,
  state: NAME_THE_SUBJECT,
  repeats: WRITE_THE_VALUE,
  stray: NAME_THE_SUBJECT,
  passes: 'List the value of each pass, one on each comment line.',
  unreached: 'Call the function, or take the branch, that holds the claim.',
  pending: 'Make the example settle the promise.',
  failed: COMPLETE,
  elided: COMPLETE,
  waiting: 'Wait with `await` where time should pass.',
  type: 'Write the claim as a whole TypeScript type.',
  varies: 'Give the example a fixed input, or write `// e.g. =>`.',
  flagged: 'Remove the flag if the example can run.',
};

/** Any other reason tells of something that the example lacks here. */
export function remedyFor(reason: string): string {
  const key = (Object.keys(REASONS) as (keyof typeof REASONS)[]).find(
    (each) => REASONS[each] === reason,
  );
  return key ? REMEDIES[key] : COMPLETE;
}
