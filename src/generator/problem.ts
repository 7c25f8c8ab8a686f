/** Something amiss in the documentation. Stages collect these; none stops at the first. */
export interface Problem {
  severity: 'error' | 'warning';
  /** A stable category in kebab case, such as `wrong-claim`. */
  code: string;
  /** Relative to the package folder, with forward slashes. */
  file?: string;
  line?: number;
  message: string;
  /** The remedy, apart from the cause. */
  hint?: string;
  /** Stays a warning under `--strict`, since its cause was written for another tool. */
  advisory?: boolean;
  /** What a baseline knows it by, where the message is cut short or holds a count. */
  gist?: string;
}

/** A problem as callers get it. */
export const withoutGist = ({ gist: _, ...problem }: Problem): Problem => problem;

/** What every stage returns. */
export interface Staged<Value> {
  value: Value;
  problems: Problem[];
}

/** A wrong call, config or output folder: the work cannot go on, and the exit status is 2. */
export class UsageError extends Error {
  override readonly name = 'UsageError';
  readonly hint: string;

  constructor(message: string, hint: string, options?: ErrorOptions) {
    super(message, options);
    this.hint = hint;
  }
}
