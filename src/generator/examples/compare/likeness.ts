/** `unsure` is never reported as wrong. */
export type Likeness = 'same' | 'unsure' | 'different';

export function sameIf(holds: boolean): Likeness {
  return holds ? 'same' : 'different';
}

/** For parts that must all hold. */
export function worst(answers: Likeness[]): Likeness {
  if (answers.includes('different')) return 'different';
  return answers.includes('unsure') ? 'unsure' : 'same';
}

/** For readings of which one is enough. */
export function best(answers: Likeness[]): Likeness {
  if (answers.includes('same')) return 'same';
  return answers.includes('unsure') ? 'unsure' : 'different';
}
