// What the checker is given, and what it says of it.

export interface Job {
  /** The findings of the last job of each name are kept. */
  name: string;
  /** Turn on the options that `strict` leaves off, under which some types differ. */
  strictest?: boolean;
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

export interface Finding {
  /** Lines are counted from 0. */
  faults: { line: number; message: string }[];
  /** One for each question; `null` where the type could not be resolved. */
  answers: (Answer | null)[];
}
