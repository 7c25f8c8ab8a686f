// Why a statement did not run or a claim was not compared, in words, and what an author can do about it.
import type { Step } from '../../model.js';
import type { Doubt } from '../compare/index.js';
import type { Attempt, Cause } from '../run/index.js';
import type { TypeDoubt } from '../types/index.js';

export type ReasonCode =
  | Doubt
  | TypeDoubt
  | Cause['code']
  | 'hedged'
  | 'unreached'
  | 'elided'
  | 'waiting'
  | 'varies'
  | 'flagged'
  | 'ignored'
  | 'blank'
  | 'user'
  | 'throws';

export interface Reason {
  code: ReasonCode;
  detail?: string;
  cause?: Reason;
}

const ATTEMPTS: Record<Attempt, string> = {
  write: 'writes outside the temporary folder',
  'private-file': 'reads a file that is outside the repository or ignored by it',
  network: 'uses the network',
  process: 'starts a process',
  thread: 'starts a thread',
  signal: 'signals a process',
  'add-on': 'loads a compiled add-on',
  outside: 'reaches outside the sandbox',
};

const WRITE_THE_VALUE = 'Write the value after `// =>` as JavaScript, or as the console prints it.';
const NAME_THE_SUBJECT = 'Put the claim right after an expression that gives the value meant.';
const COMPLETE = 'Complete the example, or export what it needs from the `prelude` in the config.';

/** `%` stands for the detail, or for the words of the cause. */
const WORDING: Record<ReasonCode, [words: string, remedy?: string]> = {
  prose: ['it is not written as a value', WRITE_THE_VALUE],
  hedged: [
    'its remark makes it uncertain',
    'Drop the remark if the value is exact, or write `// e.g. =>` if it is not.',
  ],
  names: ['it uses a name that has no value here', WRITE_THE_VALUE],
  opaque: ['it may describe the value in other terms', WRITE_THE_VALUE],
  kind: [
    'it is a bare comment, and the result is of another kind',
    'Mark it with `// =>` if it states the result.',
  ],
  engine: [
    'the message is the engine’s own, and engines word theirs differently',
    'Claim only the class, as in `// throws TypeError`.',
  ],
  subject: ['it may be about something other than the result', NAME_THE_SUBJECT],
  state: ['it may show the state after the call', NAME_THE_SUBJECT],
  repeats: ['it only repeats the statement', WRITE_THE_VALUE],
  stray: ['it is not clear which statement it belongs to', NAME_THE_SUBJECT],
  passes: [
    'it holds only some of the times that its line runs',
    'List the value of each pass, one on each comment line.',
  ],
  unreached: [
    'its line was never reached',
    'Call the function, or take the branch, that holds the claim.',
  ],
  pending: ['the promise never settled', 'Make the example settle the promise.'],
  failed: ['a statement above it failed'],
  elided: ['the example leaves out code that it depends on'],
  waiting: [
    'it counts on time passing between statements',
    'Wait with `await` where time should pass.',
  ],
  varies: [
    'the result depends on the clock, on chance or on the machine',
    'Give the example a fixed input, or write `// e.g. =>`.',
  ],
  flagged: ['its fence is flagged not to run', 'Remove the flag if the example can run.'],
  ignored: ['it is set aside: %', 'Remove its `// shortdoc-ignore` to have it checked again.'],
  blank: [
    'its arrow has no value yet',
    'Run `shortdoc check --update`. What that leaves empty, such as `undefined`, write by hand.',
  ],

  type: ['it is about a type', 'Write the claim as a whole TypeScript type.'],
  unresolved: ['its type depends on one that cannot be found here'],
  'type-error': ['the type checker says: %'],
  augments: ['the example adds to a module or to the globals'],
  'imports-types': ['the example imports a module that may add to the types'],

  name: ['`%` does not exist here'],
  dom: ['it needs a DOM', 'Install jsdom or happy-dom.'],
  user: ['it waits for a user of the page'],
  export: ['the library has no `%` at run time'],
  module: ["the module '%' does not exist here"],
  'browser-module': ["the module '%' is not available in the browser"],
  file: ["the file '%' does not exist here"],
  syntax: ['it does not parse: %'],
  uncompiled: ['% cannot be compiled'],
  library: ['the library cannot be loaded: %'],
  error: ['%'],
  throws: ['it throws %'],
  refused: ['it %, which needs `trust: true` in the config'],
  setup: ['the setup failed: %'],

  time: ['it did not finish within % s'],
  patience: ['it was still waiting after % s'],
  memory: ['it needed more than % MB of memory'],
  crash: ['it ended the process that ran it: %'],
  exit: ['it called process.%'],
  'never-settles': ['it waits for a promise that never settles'],
  'too-long': ['it is longer than % characters'],
  dispose: ['its resources could not be disposed of: %'],
};

export function describe({ code, detail = '', cause }: Reason): string {
  const filling = cause
    ? describe(cause)
    : code === 'refused'
      ? ATTEMPTS[detail as Attempt]
      : detail;
  return WORDING[code][0].replace('%', () => filling).replace(/: $/, '');
}

/** For the words of a reason, as a report has them. */
export function remedyFor(reason: string): string {
  const isWorded = ([words]: [string, string?]): boolean =>
    words === reason || (words.endsWith(': %') && reason.startsWith(words.slice(0, -3)));
  return Object.values(WORDING).find(isWorded)?.[1] ?? COMPLETE;
}

/** The library may have lacked it as it loaded. */
export const needsDom = ({ reason = '' }: Step): boolean => reason.endsWith(WORDING.dom[0]);

/** Why a step's claim was not compared, if it has one and it was not. */
export function whyUnchecked({ claim, status, unchecked, reason }: Step): string | undefined {
  if (!claim || claim.illustrative || status === 'verified' || status === 'wrong') return undefined;
  return status === 'varies' ? describe({ code: 'varies' }) : (unchecked ?? reason);
}
