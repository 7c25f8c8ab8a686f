// Whether a change to a type breaks callers depends on whether they pass it or get it. That is
// learnt on the way: each comparison of a value tells which exported types it met, and how.

import type { Library } from '../../extract/library.js';
import type { ApiSymbol } from '../../model.js';
import type { Difference, Judgement } from './difference.js';
import type { Checker } from './fit/checker.js';
import { explain } from './fit/explain.js';
import { createRelation } from './fit/index.js';
import { type Flow, isSure, type Relation, worst } from './fit/relation.js';
import type { Pair } from './pairs.js';
import { type Order, type Part, typeParts, valueParts } from './parts.js';

interface Finding {
  pair: Pair;
  part: Part;
  judgement?: Judgement;
  /** The exported types that it holds, in the flows that they have there. */
  uses: [Pair, Flow][];
}

export function judgePairs(
  checker: Checker,
  all: Pair[],
  isUntouched: (pair: Pair) => boolean,
  old: Library,
): Difference[] {
  const judge = createJudge(checker, all);
  const pairs = all.filter((pair) => !isUntouched(pair));
  const isOwn = (pair: Pair): boolean => checker.isMadeByLibrary(pair.before.symbol);
  const ofValues = pairs.flatMap((pair) => [
    ...judge(pair, valueParts(checker, pair), 'got'),
    ...(isOwn(pair) ? judge(pair, typeParts(checker, pair), 'got') : []),
  ]);

  const ofTypes = new Map(pairs.map((pair) => [pair, new Map<Flow, Finding[]>()]));
  const waiting = ofValues.flatMap(({ uses }) => uses);
  for (const [pair, flow] of waiting) {
    if (isOwn(pair) || ofTypes.get(pair)?.has(flow) !== false) continue;
    const findings = judge(pair, typeParts(checker, pair), flow);
    ofTypes.get(pair)?.set(flow, findings);
    waiting.push(...findings.flatMap(({ uses }) => uses));
  }

  const mentioned = mentionedIds(old.symbols);
  const ofOthers = pairs
    .filter((pair) => !isOwn(pair) && ofTypes.get(pair)?.size === 0)
    .flatMap((pair) => {
      const parts = typeParts(checker, pair);
      // Callers can only make for themselves what the library never hands out.
      const passed = judge(pair, parts, 'passed');
      if (!mentioned.has(pair.before.page.id)) return passed;
      // Its use is hidden, as in `Partial<T>`, so it breaks callers only if it does either way.
      const got = judge(pair, parts, 'got');
      return passed.map((each, index) => (each.judgement?.breaking ? (got[index] ?? each) : each));
    });

  // A type's break is told of the type alone, and not of each function that mentions it.
  const ofUsed = [...ofTypes.values()].flatMap((byFlow) => [...byFlow.values()].flat());
  return gravestOf([...ofValues, ...ofUsed, ...ofOthers]);
}

function createJudge(checker: Checker, pairs: Pair[]) {
  const copies = pairs.flatMap((pair) =>
    pair.copies.map(([old, current]) => ({ pair, old: old.symbol, current: current.symbol })),
  );
  const keys = new Set(
    copies.flatMap(({ old, current }) => [`${old.id} ${current.id}`, `${current.id} ${old.id}`]),
  );
  const pairOf = new Map(copies.toReversed().map(({ old, pair }) => [old, pair]));
  // One for the old release's callers on the new, which finds what breaks; one for the reverse.
  const [forward, backward] = [0, 1].map(() =>
    createRelation(checker, (a, b) => keys.has(`${a.id} ${b.id}`)),
  ) as [Relation, Relation];
  const oldFirst: Order = (both) => both;
  const newFirst: Order = ([old, current]) => [current, old];

  return (pair: Pair, parts: Part[], flow: Flow): Finding[] =>
    parts.map((part) => {
      const [there, back] = flow === 'passed' ? [oldFirst, newFirst] : [newFirst, oldFirst];
      forward.uses = [];
      backward.uses = [];
      const broken = part.fit(forward, there, flow);
      const misfit = isSure(broken) ? broken : worst([broken, part.fit(backward, back, flow)]);
      const uses = forward.uses.flatMap((use): [Pair, Flow][] => {
        const used = pairOf.get(use.symbol);
        return used ? [[used, use.flow]] : [];
      });
      const breaking = isSure(broken);
      const judgement =
        part.settled ??
        (misfit && {
          breaking,
          unsure: !isSure(misfit),
          note: explain(checker, breaking ? misfit : (broken ?? misfit), breaking),
        });
      return { pair, part, judgement, uses };
    });
}

/** One difference for each export and member. */
function gravestOf(findings: Finding[]): Difference[] {
  const differences = new Map<string, Difference>();
  for (const {
    pair,
    part: { kind, member },
    judgement,
  } of findings) {
    const [before, after] = [pair.before.page.id, pair.after.page.id];
    const key = JSON.stringify([before, after, member]);
    if (!judgement || differences.get(key)?.breaking) continue;
    // That a member came or went needs no explaining, unless its coming breaks callers.
    const isPlain = kind === 'removed' || (kind === 'added' && !judgement.breaking);
    differences.set(key, {
      kind,
      before,
      after,
      member,
      ...judgement,
      ...(isPlain && { note: undefined }),
    });
  }
  return [...differences.values()];
}

/** The exports that the signatures of others name. */
function mentionedIds(symbols: ApiSymbol[]): Set<string> {
  return new Set(
    symbols.flatMap((symbol) =>
      [symbol, ...symbol.members, ...(symbol.privateTypes ?? [])]
        .flatMap(({ declarations }) => declarations.flatMap(({ signatures }) => signatures))
        .flatMap(({ links }) => links.map((link) => link.symbol))
        .filter((id) => id !== symbol.id),
    ),
  );
}
