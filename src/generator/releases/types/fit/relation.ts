// Whether code written for one release's type still compiles with another's.
//
// Assignability alone cannot say. To the checker, two copies of a class with a private member, of
// a brand or of a conditional type are unrelated; and it sees no harm in an option or a parameter
// that is gone. So types are taken apart side by side, and the checker judges the parts.
import type { Symbol as CompilerSymbol, Type } from 'typescript/sync';
import type { Checker } from './checker.js';

/** Which way a value goes: callers pass it to the library, or get it from there. */
export type Flow = 'passed' | 'got';

export const flip = (flow: Flow): Flow => (flow === 'got' ? 'passed' : 'got');

/** Why a value of one type cannot stand for another. */
export interface Misfit {
  /** `unsure` is no proof: the types differ, in a way that depends on what callers fill in. */
  kind: 'type' | 'missing' | 'optional' | 'extra' | 'unsure';
  flow: Flow;
  /** The way to the place: a parameter's name, `.property`, `[]`, or `()` for a result. */
  path: string[];
  /** For `type`: the one that does not fit. */
  type?: Type;
}

/** Nothing, if all fits. */
export type Verdict = Misfit | undefined;

/** An exported type, as the release that callers were written for declares it, and its use. */
export interface Use {
  symbol: CompilerSymbol;
  flow: Flow;
}

/** A type parameter and the one in its place in the other release. */
export interface Twin {
  other: Type;
  /** The flows in which the two have met. */
  flows: Set<Flow>;
}

export interface Compared {
  verdict: Verdict;
  uses: Use[];
  /**
   * For each type parameter, whether its values go against the flow, as a callback's argument does.
   * Absent until the comparison has ended.
   */
  flipped?: boolean[];
}

export interface Relation {
  checker: Checker;
  /** In the flow `passed` the source is the callers' type, and in `got` the target is. */
  fits(source: Type, target: Type, flow: Flow): Verdict;
  /** Whether both are one export. Such types are compared once, apart, and not at each use. */
  isExport(source: CompilerSymbol, target: CompilerSymbol): boolean;
  /** The exported types that were met since this was last emptied. */
  uses: Use[];
  /** By id. */
  twins: Map<number, Twin>;
  /** The type parameters being inferred, by id, each with what it was given so far. */
  inferring: Map<number, Type[]>;
  /** The pairs of named types that are being taken apart, outermost first. */
  unfolding: string[];
  /** What came of comparing two declarations, by their ids and the flow. */
  declarations: Map<string, Compared>;
}

export const isSure = (verdict: Verdict): verdict is Misfit =>
  verdict !== undefined && verdict.kind !== 'unsure';

export const unsure = (flow: Flow): Misfit => ({ kind: 'unsure', flow, path: [] });

export const mismatch = (type: Type, flow: Flow): Misfit => ({
  kind: 'type',
  flow,
  path: [],
  type,
});

export const under = (step: string, verdict: Verdict): Verdict =>
  verdict && { ...verdict, path: [step, ...verdict.path] };

/** For parts that must all fit. */
export const worst = (verdicts: Verdict[]): Verdict =>
  verdicts.find(isSure) ?? verdicts.find(Boolean);

/** For ways of which one must fit. Of equally bad ones, the first. */
export function best<Way>(ways: readonly Way[], attempt: (way: Way) => Verdict): Verdict {
  let kept: Verdict;
  for (const way of ways) {
    const verdict = attempt(way);
    if (!verdict) return undefined;
    if (!kept || (isSure(kept) && !isSure(verdict))) kept = verdict;
  }
  return kept;
}

/** Runs `work` with these keys set in `map`, which is then as it was. */
export function within<Value, Result>(
  map: Map<number, Value>,
  entries: [number, Value][],
  work: () => Result,
): Result {
  const before = entries.map(([key]) => [key, map.get(key)] as const);
  for (const [key, value] of entries) map.set(key, value);
  const result = work();
  for (const [key, value] of before) {
    if (value === undefined) map.delete(key);
    else map.set(key, value);
  }
  return result;
}
