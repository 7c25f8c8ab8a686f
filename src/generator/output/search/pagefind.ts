import { once } from 'node:events';
import { Worker } from 'node:worker_threads';
import type { Cache } from '../../cache.js';
import { packageFile } from '../../package-file.js';
import { UsageError } from '../../problem.js';
import type { SiteFiles } from '../files.js';
import type { SearchRecord } from './records.js';

/** Pagefind's ready-made interfaces, and its engine for languages that it has no stemmer for. */
const unused = /^pagefind-(?:.*ui\.|highlight)|^wasm\.unknown/;

/** The work is done in Pagefind's own process. */
async function makeIndex(records: SearchRecord[]): Promise<SiteFiles> {
  const thread = new Worker(packageFile('lib/generator/output/search/pagefind-thread.js'), {
    workerData: records,
    stderr: true,
  });
  let files: { path: string; content: Uint8Array }[] | undefined;
  thread.on('message', (made) => {
    files = made;
  });
  const cause = await once(thread, 'exit').then(
    () => 'its process ended before it had finished',
    (error: Error) => error.message,
  );
  // Pagefind's client says this when it finds no binary for the system.
  if (!files && cause.includes('Failed to install either of')) {
    throw new UsageError(
      `Pagefind, which makes the search index, has no binary installed for ${process.platform}-${process.arch}.`,
      'Install shortdoc again with its optional dependencies. If Pagefind has none for this system, build one with `cargo install pagefind` and name it in PAGEFIND_BINARY_PATH. `check` and `build --format markdown` need none.',
    );
  }
  if (!files) {
    throw new UsageError(
      `Pagefind could not make the search index: ${cause}.`,
      'Build again. If it fails again, check that the machine has free memory, and reinstall shortdoc.',
    );
  }
  return new Map(
    files
      .filter(({ path }) => !unused.test(path))
      .map(({ path, content }) => [`pagefind/${path.replaceAll('\\', '/')}`, Buffer.from(content)]),
  );
}

/** The files of `pagefind/`. The last index is kept, for a build that changes no text. */
export async function pagefindFiles(records: SearchRecord[], cache: Cache): Promise<SiteFiles> {
  const shelf = cache.shelf<[path: string, base64: string][]>('search', 1);
  const { kept, keep } = shelf(records);
  if (kept) return new Map(kept.map(([path, content]) => [path, Buffer.from(content, 'base64')]));
  const files = await makeIndex(records);
  keep(Array.from(files, ([path, content]) => [path, Buffer.from(content).toString('base64')]));
  return files;
}
