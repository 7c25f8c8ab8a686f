// The one cache: results by all that they were made from, in memory and, if it can be, on disk.
import { hash } from 'node:crypto';
import { mkdirSync, readFileSync, statSync } from 'node:fs';
import { join } from 'node:path';
import writeFileAtomic from 'write-file-atomic';
import { packageFile } from './package-file.js';

/** The place of one result. It is JSON, and must not be changed once it is kept. */
export interface Slot<Value> {
  kept: Value | undefined;
  keep(value: Value): Value;
}

/** Results of one kind, by keys that are JSON. */
export type Shelf<Value> = (key: unknown) => Slot<Value>;

export interface Computed<Value> {
  value: Value;
  /** The absolute path of every file that was read for it. */
  inputs: string[];
  /** Nothing in it comes from the doc comments of TypeScript files, so it outlasts their edits. */
  ignoresDocs?: boolean;
}

export interface Cache {
  /** Past `capacity` results or {@link MAX_SHELF_BYTES}, those unused for longest are dropped. */
  shelf<Value>(name: string, capacity: number): Shelf<Value>;
  /** The value kept under this key, unless one of its input files has changed. */
  recall<Value>(name: string, key: unknown): Computed<Value> | undefined;
  /** `startedAt` is when the inputs began to be read: if one changed since, nothing is kept. */
  store<Value>(name: string, key: unknown, computed: Computed<Value>, startedAt: number): void;
  /** {@link recall}, or else compute and {@link store}. Calls at the same time share the work.
   * With no inputs, nothing is kept. */
  remember<Value>(
    name: string,
    key: unknown,
    compute: () => Promise<Computed<Value>>,
  ): Promise<Value>;
  save(): void;
}

export const digest = (content: string | Uint8Array): string => hash('sha1', content, 'base64url');

/** Results that are made from files are large, and few are wanted again. */
const FROM_FILES_CAPACITY = 2;

/** Counted as JSON. The newest result is kept even if it is larger. */
export const MAX_SHELF_BYTES = 64 * 2 ** 20;

interface Stored {
  /** The least recently used first. */
  results: Map<string, { value: unknown; bytes: number }>;
  bytes: number;
  changed: boolean;
}
/** Two writes within one tick of the file system's clock have the same time. */
const CLOCK_TICK_MS = 2000;
/** One that has lines of its own, and gives the compiler no order. */
const DOC_COMMENT = /^[ \t]*\/\*\*(?:(?!\*\/|@ts-|@jsx).)*\*\/\r?\n/gms;

/** With no `folder`, results last as long as the object. A cache that cannot be used is empty. */
export function createCache(folder?: string): Cache {
  const shelves = new Map<string, Stored>();
  const settled = new Map<string, { digest: string; size: number; changedAt: number }>();
  // This file is written anew whenever shortdoc is installed or compiled.
  const program = packageFile('lib/cli/main.js');
  const stamp = [process.version, program, statSync(program).ctimeMs].join();

  function read(name: string): Stored {
    try {
      const file = folder && JSON.parse(readFileSync(join(folder, `${name}.json`), 'utf8'));
      const results: Stored['results'] = new Map(file?.stamp === stamp ? file.results : []);
      const bytes = [...results.values()].reduce((sum, result) => sum + result.bytes, 0);
      return { results, bytes, changed: false };
    } catch {
      return { results: new Map(), bytes: 0, changed: false };
    }
  }

  function shelf<Value>(name: string, capacity: number): Shelf<Value> {
    const state = shelves.get(name) ?? read(name);
    shelves.set(name, state);
    const { results } = state;
    const drop = (key: string): void => {
      state.bytes -= results.get(key)?.bytes ?? 0;
      results.delete(key);
    };
    return (key) => {
      const hashed = digest(JSON.stringify(key));
      const kept = results.get(hashed);
      if (kept && results.delete(hashed)) results.set(hashed, kept);
      return {
        kept: kept?.value as Value | undefined,
        keep(value) {
          const bytes = Buffer.byteLength(JSON.stringify([value]));
          drop(hashed);
          while (results.size > 0) {
            if (results.size < capacity && state.bytes + bytes <= MAX_SHELF_BYTES) break;
            drop(results.keys().next().value as string);
          }
          results.set(hashed, { value, bytes });
          state.bytes += bytes;
          state.changed = true;
          return value;
        },
      };
    };
  }

  const contentsOf = ({ inputs, ignoresDocs = false }: Omit<Computed<unknown>, 'value'>) =>
    inputs.map((file) => contentOf(file, ignoresDocs && /\.[cm]?tsx?$/.test(file)));

  function contentOf(file: string, ignoresDocs: boolean): { digest: string; changedAt: number } {
    try {
      const { size, ctimeMs: changedAt } = statSync(file);
      const key = `${ignoresDocs} ${file}`;
      const known = settled.get(key);
      if (known?.changedAt === changedAt && known.size === size) return known;
      const bytes = readFileSync(file);
      const counted = ignoresDocs ? bytes.toString('latin1').replace(DOC_COMMENT, '') : bytes;
      const content = { digest: digest(counted), size, changedAt };
      if (Date.now() - changedAt > CLOCK_TICK_MS) settled.set(key, content);
      return content;
    } catch {
      // That it is missing is part of the result too.
      return { digest: '', changedAt: 0 };
    }
  }

  const fromFiles = <Value>(name: string) =>
    shelf<Computed<Value> & { contents: string }>(name, FROM_FILES_CAPACITY);
  const summed = (contents: { digest: string }[]): string =>
    digest(contents.map((content) => content.digest).join());

  async function recallOrCompute<Value>(
    name: string,
    key: unknown,
    compute: () => Promise<Computed<Value>>,
  ): Promise<Value> {
    const kept = cache.recall<Value>(name, key);
    if (kept) return kept.value;
    const startedAt = Date.now();
    const computed = await compute();
    if (computed.inputs.length > 0) cache.store(name, key, computed, startedAt);
    return computed.value;
  }

  const underWay = new Map<string, Promise<unknown>>();
  const cache: Cache = {
    shelf,
    recall<Value>(name: string, key: unknown) {
      const { kept } = fromFiles<Value>(name)(key);
      return kept && kept.contents === summed(contentsOf(kept)) ? kept : undefined;
    },
    store(name, key, computed, startedAt) {
      const contents = contentsOf(computed);
      if (contents.some(({ changedAt }) => changedAt > startedAt + 1)) return;
      fromFiles(name)(key).keep({ ...computed, contents: summed(contents) });
    },
    remember<Value>(name: string, key: unknown, compute: () => Promise<Computed<Value>>) {
      const job = JSON.stringify([name, key]);
      const result =
        underWay.get(job) ??
        recallOrCompute(name, key, compute).finally(() => underWay.delete(job));
      underWay.set(job, result);
      return result as Promise<Value>;
    },
    save() {
      for (const [name, state] of shelves) {
        if (!folder || !state.changed) continue;
        state.changed = false;
        try {
          mkdirSync(folder, { recursive: true });
          const text = JSON.stringify({ stamp, results: [...state.results] });
          writeFileAtomic.sync(join(folder, `${name}.json`), text, { fsync: false });
        } catch {
          // A cache that cannot be written costs only time.
        }
      }
    },
  };
  return cache;
}
