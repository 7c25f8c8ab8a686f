// The page's part of search by example: watch the worker, and go on past what hangs it.
import type { NamedPlace } from '../../../generator/output/search/names.js';
import type { LiveSettings } from '../../../generator/site/live/settings.js';
import { order } from '../sandbox/order.js';
import type { Match } from '../sandbox/protocol.js';

/** The time for all the calls of one function, and for the whole search. */
const FUNCTION_MS = 500;
const SEARCH_MS = 15_000;

export type Call = Match & { place: NamedPlace };

export interface Findings {
  /** Why the query has no answer. */
  complaint?: string;
  /** The functions that did not finish. */
  skipped: string[];
  tried: number;
}

export async function findCalls(
  query: string,
  functions: NamedPlace[],
  { manifest, starter, timeMs }: LiveSettings,
  signal: AbortSignal,
  onCall: (call: Call) => void,
): Promise<Findings> {
  const candidates = functions.map(({ name, from }) => ({
    name,
    entry: from ?? manifest.packageName,
  }));
  const stop = AbortSignal.any([signal, AbortSignal.timeout(SEARCH_MS)]);
  const skipped: string[] = [];
  let [next, retried] = [0, -1];
  do {
    const first = next;
    let current: number | undefined;
    const ending = await order(
      'search',
      { query, entry: starter.entry, candidates: candidates.slice(first) },
      {
        timeMs,
        signal: stop,
        onProgress(progress) {
          if ('loading' in progress) return timeMs;
          if ('trying' in progress) current = first + progress.trying;
          else onCall({ ...progress.found, place: functions[current as number] as NamedPlace });
          return FUNCTION_MS;
        },
      },
    );
    if ('answer' in ending) return { ...ending.answer, skipped, tried: functions.length };
    if (ending.stopped === 'abort') return { skipped, tried: current ?? first };
    next = current ?? first;
    // The crash may be the work of the function skipped last, since a worker is slow to end.
    if (ending.stopped === 'crash' && retried !== next) retried = next;
    else if (current === undefined) {
      return { complaint: 'Working out the query took too long.', skipped, tried: first };
    } else skipped.push(functions[next++]?.name ?? '');
  } while (next < functions.length);
  return { skipped, tried: functions.length };
}
