import { all } from 'typescript/sync';
import type { Query } from './symbols/syntax.js';

/** More at once saves few requests to the compiler, and keeps more in memory. */
const atOnce = 400;

/** Runs a query for each value, side by side, so that they share one request at each step. */
export function* each<Value, Result>(
  values: readonly Value[],
  query: (value: Value, index: number) => Query<Result>,
): Query<Result[]> {
  const results: Result[] = [];
  for (let start = 0; start < values.length; start += atOnce) {
    const part = values.slice(start, start + atOnce);
    results.push(...(yield* all(...part.map((value, index) => query(value, start + index)))));
  }
  return results;
}
