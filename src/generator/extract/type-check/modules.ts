// What the checker is given, and what it says of it.

export interface Job {
  /** The findings of the last job of each name are kept. */
  name: string;
  /** Turn on the options that `strict` leaves off, under which some types differ. */
  strictest?: boolean;
  prelude?: Prelude;
}

export interface Prelude {
  file: string;
  /** As the compiler is to see it. */
  text: string;
  /** All that it gives, types included. */
  names: string[];
}

/** The text of a module that can import the library by its own specifiers. */
export interface Module {
  text: string;
  questions?: Question[];
  hasJsx?: boolean;
}

export interface Question {
  /** Where the expression or the declared name stands whose type is asked for. */
  start: number;
  end: number;
  /** The offset of the name of a type alias to compare that type with. */
  claimed?: number;
}

export interface Answer {
  /** On one line. */
  type: string;
  /** As it is best read: a long object type has a line for each property. */
  shown: string;
  /** Absent if nothing was claimed, or if either type holds one that could not be resolved. */
  same?: boolean;
  /** The claimed type is narrower: some values of this type may have it. */
  admits?: boolean;
}

/** An error in which the library takes part. */
export type Misuse =
  /** `owner` lacks an export, a member or an option. `near` is the name that may be meant. */
  | { kind: 'export' | 'member' | 'option'; owner: string; name: string; near?: string }
  /** A name that is called and is declared nowhere. Only the library's exports tell whether it takes part. */
  | { kind: 'undeclared'; name: string }
  /** `owner` is given too many or too few arguments, or lacks required options. */
  | { kind: 'count'; owner: string; given: string; wanted: string }
  | { kind: 'required'; owner: string; names: string[] }
  /** A value that goes into `owner`, or comes out of it, is of another type than is wanted. */
  | { kind: 'argument' | 'result'; owner: string; given: string; wanted: string };

export type Located = Misuse & {
  /** The first and last line of the call, or of whatever else is at fault. */
  lines: [number, number];
  /** The name that the expression starts from. */
  root?: string;
  /** The member is assigned to, and not read. */
  isWritten?: boolean;
};

/** Lines are counted from 0. */
export interface Fault {
  line: number;
  message: string;
  misuse?: Located;
}

export interface Finding {
  faults: Fault[];
  /** One for each question; `null` where the type could not be resolved. */
  answers: (Answer | null)[];
}
