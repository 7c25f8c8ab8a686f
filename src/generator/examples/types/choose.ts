// Which claims go to the checker, and what of the example each is about.
import type { Example, Step } from '../../model.js';
import { type TypeClaim, typeClaimsOf } from '../claims/type-claims.js';
import type { Span } from '../syntax/parse.js';
import { type ClaimedType, readClaimedType } from './claimed-type.js';

export interface Chosen extends Pick<TypeClaim, 'index' | 'pending' | 'certain'> {
  subject: Span;
  /** Absent for a `^?` that only asks, and for a claim that cannot be read. */
  claimed?: ClaimedType;
  /** Whether another type than the one claimed can make it wrong. */
  binding: boolean;
  /** A `^?` on a value that was written by hand, not copied from an editor with its label. */
  isSketch: boolean;
}

/**
 * `//=> x` after a value may state the value or its type. What the run made of it stands. If that
 * is nothing, it is taken for a type when it can be nothing else, or the example is about types.
 */
export function chooseClaims(example: Example, documentsType: boolean): Chosen[] {
  const { code, mode, steps } = example;
  if (mode === 'no-eval' || mode === 'depends') return [];
  const isAboutTypes =
    documentsType ||
    /^\s*declare\s/m.test(code) ||
    steps.some(({ claim }) => claim?.kind === 'type');
  const isWanted = ({ claim, status = 'not-run', output }: Step): boolean => {
    if (!claim || claim.kind) return claim?.kind === 'type';
    if (output || !['not-run', 'evaluated', 'varies'].includes(status)) return false;
    const form = readClaimedType(claim.text)?.form;
    return form === 'type' || (isAboutTypes && form !== undefined && status !== 'varies');
  };
  // Most examples end here, without being parsed again.
  if (!steps.some(isWanted)) return [];
  return typeClaimsOf(code).flatMap((found) => {
    const { index, pending, certain } = found;
    if (!steps[index] || !isWanted(steps[index])) return [];
    const claimed = readClaimedType(pending.claim?.text ?? '');
    const { span, isClear } = subjectOf(code, found, claimed?.name);
    const binding = isAboutTypes && isClear && claimed?.form !== 'loose';
    const isAlias = /^(export )?type\s/.test(pending.source);
    const isSketch = found.spelling === 'query' && !claimed?.label && !isAlias;
    return { index, pending, certain, subject: span, claimed, binding, isSketch };
  });
}

interface Subject {
  span: Span;
  isClear: boolean;
}

function subjectOf(code: string, { subject, spelling }: TypeClaim, name?: string): Subject {
  if (subject.kind === 'position') return pointedAt(code, subject.start, name);
  const before =
    spelling === 'arrow'
      ? code.slice(code.lastIndexOf('\n', subject.start) + 1, subject.start)
      : '';
  // After `const { a } = b`, an arrow speaks of `a`. With more names it could speak of anything.
  const [, head = '', only] = /^(.*[{[]\s*)([\w$]+)\s*[}\]]\s*=\s*$/.exec(before) ?? [];
  if (!only) return { span: subject, isClear: !/[}\]]\s*=\s*$/.test(before) };
  const start = subject.start - before.length + head.length;
  return { span: { start, end: start + only.length }, isClear: true };
}

/** Carets drift when code is indented anew, so the name in the claim counts for more than the column. */
function pointedAt(code: string, offset: number, name?: string): Subject {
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
