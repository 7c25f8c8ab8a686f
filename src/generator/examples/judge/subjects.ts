// Which value a claim is about.
import { namesTheResult } from '../claims/claim-comment.js';
import type { FoundClaim } from '../claims/find-claim.js';
import { isCollection, type Pattern } from '../claims/pattern.js';
import { isList, isObject } from '../compare/values.js';
import { REASONS } from '../reasons.js';
import type { Evidence } from './evidence.js';

export interface Subjects {
  /** What the claim may be about. If it is true of none, it is held against the first. */
  values: unknown[];
  /** The first of them is a variable, and not the statement's value. */
  named?: boolean;
  /** Why a mismatch would prove nothing. */
  doubt?: string;
}

export function subjectsOf(
  claim: FoundClaim,
  pattern: Pattern | undefined,
  evidence: Evidence,
): Subjects {
  const { value, locals, site } = evidence;
  const { kind, names, isData, logs, node } = site.shape;
  const { subject, vague } = claim.marker ?? {};
  const own = (kind === 'expression' || kind === 'variable') && !logs ? [value] : [];
  const doubt = vague ? REASONS.subject : undefined;
  if (subject && locals.has(subject))
    return { values: [locals.get(subject), ...own], named: true, doubt };
  if (subject && !namesTheResult(subject)) return { values: own, doubt: REASONS.subject };

  const declared = names.declared.map((name) => locals.get(name));
  const target = node?.type === 'VariableDeclaration' ? node.declarations : [];
  if (declared.length > 1 || target.some(({ id }) => id.type !== 'Identifier')) {
    const asObject = Object.fromEntries(names.declared.map((name, at) => [name, declared[at]]));
    const whole = target.length === 1 ? [value] : [];
    const fitting = [
      ...(declared.length === 1 ? declared : []),
      ...whole,
      declared,
      asObject,
    ].filter((each) => fits(pattern, each));
    const isFirm = fitting.length > 0 && !(isData && !claim.marker);
    return {
      values: [...fitting, ...whole, ...declared],
      doubt: isFirm ? undefined : REASONS.subject,
    };
  }
  const assigned = names.assigned
    .filter((name) => locals.has(name))
    .map((name) => locals.get(name));
  // A call made for its effect is followed by what became of its argument.
  const state =
    value === undefined && site.shape.calls ? [...locals.values()].filter(isObject) : [];
  const values = [
    ...own,
    ...(site.shape.value?.type === 'UpdateExpression' ? assigned : []),
    ...state,
  ];
  if (own.length === 0 || (isData && !claim.marker)) return { values, doubt: REASONS.subject };
  // In "// 0 (Sunday)" the words may explain an argument.
  const isAside = !claim.marker && claim.remark !== '' && !fits(pattern, value);
  return { values, doubt: isAside ? REASONS.subject : undefined };
}

/** Whether a claim is of the same sort as a value, right or wrong. */
export function fits(pattern: Pattern | undefined, value: unknown): boolean {
  if (isCollection(pattern)) return isObject(value) && isList(value) === (pattern.kind === 'list');
  if (pattern?.kind === 'literal') return typeof value === typeof pattern.value;
  return pattern?.kind === typeof value;
}

/** Whether a claim that is false of the value returned may tell what the call did to an object. */
export function mayShowState(
  claim: FoundClaim,
  pattern: Pattern | undefined,
  { value, site, locals, changed, evaluate }: Evidence,
  holdsOf: (state: unknown) => boolean,
): boolean {
  const { calls, target, kind } = site.shape;
  if (kind !== 'expression') return false;
  const fields = changed.flatMap((object) => Object.values(object as object));
  if ([...changed, ...fields].some(holdsOf)) return true;
  if (changed.length > 0 && !fits(pattern, value) && !changed.includes(value)) return true;
  if (!calls) return false;
  // Private state cannot be seen to change.
  const isMethod = target?.includes('.') && isObject(locals.get(target.split('.')[0] ?? ''));
  if (isMethod && isCollection(pattern) && !isObject(value) && !claim.marker) return true;
  const hasObject = [...locals.values()].some(
    (each) => isObject(each) || typeof each === 'function',
  );
  if (value !== undefined || !(hasObject || !claim.marker)) return false;
  const returnsSomething = /\breturn\b\s*[^\s;}]|^[^{]*=>\s*[^\s{]|\[native code\]/;
  const callee = target && evaluate(target);
  return typeof callee !== 'function' ? !claim.marker : !returnsSomething.test(`${callee}`);
}
