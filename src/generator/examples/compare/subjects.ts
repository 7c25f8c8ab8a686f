// Which value a claim is about.
import { isCollection, isMarked, literalOf, namesTheResult, type Pattern } from '../read/index.js';
import type { Seen } from './comparison.js';
import { timeOf } from './scalars.js';
import { isInstance, isList, isObject, itemsOf, ownText, unbox } from './values.js';

interface Subjects {
  /** What the claim may be about. If it is true of none, it is held against the first. */
  values: unknown[];
  /** The first of them is a variable, and not the statement's value. */
  named?: boolean;
  /** It may be about something else again, so a mismatch would prove nothing. */
  isUnclear?: boolean;
}

export function subjectsOf(pattern: Pattern | undefined, seen: Seen): Subjects {
  const { claim, value, locals, statement } = seen;
  const { kind, declares, assigns, isData, logs, calls, destructures, steps } = statement;
  const { subject, vague } = claim.marker ?? {};
  const own = (kind === 'expression' || kind === 'variable') && !logs ? [value] : [];
  if (subject && locals.has(subject)) {
    return { values: [locals.get(subject), ...own], named: true, isUnclear: vague };
  }
  if (subject && !namesTheResult(subject)) return { values: own, isUnclear: true };

  const isLabel = isData && !isMarked(claim);
  if (destructures) {
    const declared = declares.map((name) => locals.get(name));
    const asObject = Object.fromEntries(declares.map((name, at) => [name, declared[at]]));
    const whole = destructures === 'pattern' ? [value] : [];
    const readings = [...(declared.length === 1 ? declared : []), ...whole, declared, asObject];
    const fitting = readings.filter((each) => fits(pattern, each));
    return {
      values: [...fitting, ...whole, ...declared],
      isUnclear: fitting.length === 0 || isLabel,
    };
  }
  const assigned = steps
    ? assigns.flatMap((name) => (locals.has(name) ? [locals.get(name)] : []))
    : [];
  // A call made for its effect is followed by what became of its argument.
  const state = value === undefined && calls ? [...locals.values()].filter(isObject) : [];
  return { values: [...own, ...assigned, ...state], isUnclear: own.length === 0 || isLabel };
}

/** Whether a claim is of the same kind as a value, right or wrong. */
export function fits(pattern: Pattern | undefined, boxed: unknown): boolean {
  const value = unbox(boxed);
  // A decimal or an address is claimed as it reads.
  const text = isInstance(value) ? ownText(value) : undefined;
  switch (pattern?.kind) {
    case 'list':
      return pattern.name ? isObject(value) : itemsOf(value) !== undefined;
    case 'record':
      return isObject(value) && !isList(value);
    case 'literal': {
      const claimed = literalOf(pattern.text);
      const isNothing = (each: unknown): boolean => each === null || each === undefined;
      return isNothing(claimed) ? isNothing(value) : typeof value === typeof claimed;
    }
    case 'number':
      return typeof value === 'number' || typeof value === 'bigint' || /^-?\d/.test(text ?? '');
    case 'string':
      return typeof value === 'string' || text !== undefined || fits(pattern.inner, value);
    case 'date':
      return typeof value === 'string' || timeOf(value) !== undefined;
    case 'code':
      return (
        isObject(value) ||
        typeof value === 'string' ||
        (pattern.form === 'name' && value !== undefined)
      );
    default:
      return (
        pattern?.kind === 'mark' &&
        (isObject(value) || ['function', 'symbol'].includes(typeof value))
      );
  }
}

/** Whether a claim that is false of the value returned may tell what the call did to an object. */
export function mayShowState(
  pattern: Pattern | undefined,
  { value, statement: { kind, calls, root, target }, locals, changed }: Seen,
  holdsOf: (state: unknown) => boolean,
): boolean {
  if (kind !== 'expression') return false;
  const fields = changed.flatMap((object) => Object.values(object as object));
  if ([...changed, ...fields].some(holdsOf)) return true;
  if (changed.length > 0 && !fits(pattern, value) && !changed.includes(value)) return true;
  // Private state cannot be seen to change.
  const isMethod = calls && target !== root && isObject(locals.get(root ?? ''));
  return Boolean(isMethod) && isCollection(pattern) && value === undefined;
}
