// Results are kept under what each example reached, so an edit runs only the examples that it touches.
import { type Cache, digest } from '../../cache.js';
import type { Step } from '../../model.js';
import { NameIndex } from '../run/library.js';
import { stateOf } from '../sandbox/file-state.js';
import type { Reach, Rights, Run, Workload } from '../sandbox/protocol.js';
import type { Runnable } from '../vary/index.js';
import { Graph, type Question } from './load/graph.js';

export interface Results {
  get(example: Runnable, rights: Rights): Step[] | undefined;
  set(example: Runnable, rights: Rights, run: Run): void;
}

const MAX_RESULTS = 50_000;
const WORD = /[\p{ID_Continue}$]+/gu;

export function keptResults({ root, bundle, limits }: Workload, cache: Cache): Results {
  const shelf = cache.shelf<Reach & { steps: Step[]; answers: string }>('results', MAX_RESULTS);
  const graph = new Graph(bundle);
  const namesFor = NameIndex.byEntry(bundle.manifest);
  const digests = new Map<Question, string>();

  function answersTo(asked: Question[]): string {
    const each = asked.map((question) => {
      const known = digests.get(question) ?? digest(JSON.stringify([graph.answer(question)]));
      digests.set(question, known);
      return known;
    });
    return digest(each.join());
  }

  function keyOf(example: Runnable, rights: Rights): unknown {
    const { code, setup, symbol, entry } = example;
    const index = namesFor(entry);
    // An example can take from the library only the names that it spells.
    const words = new Set([code, symbol, ...setup.map((each) => each.code)].join(' ').match(WORD));
    const origins = [...words].map((word) => [index.inEntry(entry, word), index.anywhere(word)]);
    return [root, limits, rights, index.packageName, bundle.manifest.dialect, example, origins];
  }

  return {
    get(example, rights) {
      const kept = shelf.get(keyOf(example, rights));
      if (!kept || kept.answers !== answersTo(kept.asked)) return undefined;
      const isFresh = Object.entries(kept.files).every(([path, state]) => stateOf(path) === state);
      return isFresh ? kept.steps : undefined;
    },
    set(example, rights, { steps, reach }) {
      if (reach)
        shelf.set(keyOf(example, rights), { ...reach, steps, answers: answersTo(reach.asked) });
    },
  };
}
