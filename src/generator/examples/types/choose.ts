// Which claims go to the checker, and what of the example each is about.
import type { Example } from '../../model.js';
import { type TypeClaim, typeClaimsOf } from '../claims/type-claims.js';
import type { Span } from '../syntax/parse.js';
import { type ClaimedType, readClaimedType } from './claimed-type.js';

export interface Chosen extends Pick<TypeClaim, 'index' | 'pending' | 'certain'> {
  subject: Span;
  /** Absent for a `^?` that only asks, and for a claim that cannot be read. */
  claimed?: ClaimedType;
  /** Whether another type than the one claimed can make it wrong. */
  binding: boolean;
}

/**
 * `//=> x` after a value may state the value or its type. What the run made of it stands. If that
 * is nothing, it is taken for a type when it can be nothing else, or the example is about types.
 */
export function chooseClaims(example: Example, documentsType: boolean): Chosen[] {
  const { code, mode, steps } = example;
  if (mode === 'no-eval' || mode === 'depends') return [];
  const isOpen = ({ claim, status, output }: Example['steps'][number]): boolean =>
    !!claim &&
    (claim.kind === 'type' ||
      (!claim.kind && !output && /^(not-run|evaluated|)$/.test(status ?? '')));
  const isAboutTypes =
    documentsType ||
    /^\s*declare\s/m.test(code) ||
    steps.some(({ claim }) => claim?.kind === 'type');
  const isWanted = (claimed: ClaimedType | undefined): boolean =>
    isAboutTypes ? claimed !== undefined : claimed?.form === 'type';
  // Most examples end here, without being parsed again.
  const mayHaveAny = steps.some(
    (step) =>
      isOpen(step) &&
      (step.claim?.kind === 'type' || isWanted(readClaimedType(step.claim?.text ?? ''))),
  );
  return (mayHaveAny ? typeClaimsOf(code) : []).flatMap(({ index, pending, certain, subject }) => {
    const step = steps[index];
    const claimed = readClaimedType(pending.claim?.text ?? '');
    if (!step || !isOpen(step) || !(certain || isWanted(claimed))) return [];
    const { span, isClear } =
      subject.kind === 'position'
        ? pointedAt(code, subject.start, claimed?.name)
        : { span: subject, isClear: true };
    const binding = isAboutTypes && isClear && claimed?.form !== 'loose';
    return { index, pending, certain, subject: span, claimed, binding };
  });
}

/** Carets drift when code is indented anew, so the name in the claim counts for more than the column. */
function pointedAt(code: string, offset: number, name?: string): { span: Span; isClear: boolean } {
  const lineStart = code.lastIndexOf('\n', offset) + 1;
  const [line = ''] = code.slice(lineStart).split('\n', 1);
  const words = [...line.matchAll(/[\p{ID_Continue}$]+/gu)].map(({ 0: text, index }) => ({
    text,
    start: lineStart + index,
    end: lineStart + index + text.length,
  }));
  const isKeyword = (word?: { text: string }): boolean =>
    /^(const|let|var|type)$/.test(word?.text ?? '');
  const under = words.find(({ start, end }) => start <= offset && offset < end);
  const declared = words.find((word, index) => !isKeyword(word) && isKeyword(words[index - 1]));
  const named = under?.text === name ? under : words.find(({ text }) => text === name);
  const word = named ?? (under && !isKeyword(under) ? under : declared);
  const isClear = name ? word === named && !!named : !!word && word === (declared ?? under);
  return { span: word ?? { start: offset, end: offset }, isClear };
}
