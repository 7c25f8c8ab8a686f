// Results are kept under what each example reached, so an edit runs only the examples that it touches.
import { type Cache, digest } from '../../cache.js';
import type { Step } from '../../model.js';
import { NameIndex } from '../run/library.js';
import { stateOf } from '../sandbox/file-state.js';
import type { Reach, Rights, Run, Workload } from '../sandbox/protocol.js';
import type { Runnable } from '../vary/index.js';
import { Graph, type Question } from './load/graph.js';
import { wordsOf } from './wanted-modules.js';

export interface Result {
  /** From an earlier run, if nothing that it reached has changed. */
  steps?: Step[];
  keep(run: Run): void;
}

const MAX_RESULTS = 50_000;

export function keptResults(
  { root, bundle, limits }: Workload,
  cache: Cache,
): (example: Runnable, rights: Rights) => Result {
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
    const { entry } = example;
    const index = namesFor(entry);
    // An example can take from the library only the names that it spells.
    const origins = wordsOf(example).map((word) => [
      index.inEntry(entry, word),
      index.anywhere(word),
    ]);
    return [root, limits, rights, index.packageName, bundle.manifest.dialect, example, origins];
  }

  return (example, rights) => {
    const { kept, keep } = shelf(keyOf(example, rights));
    const isFresh =
      kept &&
      kept.answers === answersTo(kept.asked) &&
      Object.entries(kept.files).every(([path, state]) => stateOf(path) === state);
    return {
      steps: isFresh ? kept.steps : undefined,
      keep({ steps, reach }) {
        if (reach) keep({ ...reach, steps, answers: answersTo(reach.asked) });
      },
    };
  };
}
