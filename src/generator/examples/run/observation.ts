// What a run is asked to do, and what it reports. All of it is JSON.
import type { Result } from '../../model.js';
import type { Doubt, Likeness } from '../compare/index.js';
import type { Plan } from '../read/index.js';
import type { Cause } from './world/index.js';

export interface Job {
  plan: Plan;
  /** By index, the statements that ended an earlier process. Their blocks now stop short of them. */
  stops?: Record<number, Cause>;
  /** A failure is in question, so it is also tried wherever its author may have been. */
  confirms?: boolean;
  /** Each of its worlds has a new DOM. */
  hasDom?: boolean;
}

/** What one statement gave, threw, logged and touched. */
export interface Observation {
  threw?: boolean;
  /** Absent for a value that is neither shown nor claimed, as nothing of it is read. */
  result?: Result;
  /** The value is `undefined`, or a function. */
  isDull?: boolean;
  output?: string;
  match?: Match;
  /** It is a `throw` statement, and threw what it names. */
  isMeant?: boolean;
  /** What it threw came from an inner statement, whose claim was compared with that. */
  threwInside?: boolean;
  /** What it lacked, or was refused. */
  hindrance?: Cause;
  /** The limit that ended its block here. */
  stop?: Cause;
  /** A file that it looked for in vain. */
  missingFile?: string;
  /** What it asked for that only another runtime, or a real page, has. */
  absent?: string;
  /** It listens for events, which only a user may cause. */
  listens?: boolean;
  /** Its result is an element of the DOM. */
  isElement?: boolean;
  /** It read the clock or a random source. */
  varied?: boolean;
  /** It changed something outside, so it must not be run again. */
  acted?: boolean;
  /** A timer was still to fire when it started. */
  hadTimeout?: boolean;
  variables?: Variable[];
  /** Of an inner statement: the top ones during which it ran, and those during which it threw. */
  during?: number[];
  threwDuring?: number[];
}

/** How a claim compared. */
export interface Match {
  likeness: Likeness;
  doubt?: Doubt;
  /** The claim is about a variable, which is then the result. */
  isOfVariable?: boolean;
  /** It is about what was logged. */
  isOfOutput?: boolean;
  /** The result that a false claim about a local time was held against, in local time. */
  localTime?: string;
  correction?: string;
}

/** A name of the example or of the library that a statement used or declared, as it was afterwards. */
export interface Variable {
  name: string;
  home: 'example' | 'library' | 'import';
  holds?: 'object' | 'function';
}

/** By the index of the statement. One that was never reached has none. */
export type Observations = Record<number, Observation>;

/** A job's observations in each world. */
export interface Runs {
  usual: Observations;
  /** Where the clock, chance, the zone and the machine are others. */
  elsewhere?: Observations[];
  /** Where the author of a claim that fails may have been. */
  asAuthor?: Observations[];
  /** The second time with one copy of the library. */
  again?: Observations;
  /** With stand-ins for what only other runtimes have. */
  withStandIns?: Observations[];
  /** It read something that differs elsewhere, and could not be tried there. */
  isUntried?: boolean;
  /** The process ended at this statement, so no later block ran. */
  endedAt?: number;
  /** By the index of a statement, what readers see in place of what was printed. */
  shown?: Record<number, { result?: string; output?: string }>;
  /** What went wrong with the project's own printer. */
  printerFault?: string;
  /** Why the project's DOM could not be loaded. Nothing ran then. */
  domFault?: string;
}

/** What a run tells on its way, for whoever may have to stop it from outside. */
export type Progress =
  /** The time limit starts anew with each block. */
  | { block: number }
  | { observations: Observations }
  /** The usual world is over. These are the runs if the next world never ends. */
  | { fallback: Runs };

/** Whether a statement threw what no claim foresaw, or has a claim that does not hold. */
export function hasFailed({ threw, match, isMeant }: Observation): boolean {
  return (
    match?.likeness === 'different' || Boolean(threw && !isMeant && match?.likeness !== 'same')
  );
}
