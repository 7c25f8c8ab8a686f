import { sampleDocuments, sampleHost } from '../../content/prelude.js';
import {
  createMemoryHost,
  type Host,
  type ListSettings,
  type MemoryHostOptions,
} from '../bookmarks/index.js';
import type { KnownFiles, State } from './session.js';

/** The reader's `~/org/todo.org` is not the sample's, so their bookmarks see only what they picked. */
export function hostOf(state: State, parts: MemoryHostOptions = {}): Host {
  const { list, ownPathsOpenEdits, documents, supplied } = state;
  if (list.store.isSample) return sampleHost({ ...parts, files: { ...documents, ...supplied } });
  const files = { ...(ownPathsOpenEdits && documents), ...supplied };
  const host = createMemoryHost({ ...parts, functions: {}, files });
  // A few picked files are not the listing of their folder.
  return { ...host, open: (path) => (Object.hasOwn(files, path) ? host.open(path) : undefined) };
}

/** Whether a document that a jump opened is one of the samples, perhaps edited. */
export const isSampleDocument = ({ supplied }: State, path: string): boolean =>
  Object.hasOwn(sampleDocuments, path) && !Object.hasOwn(supplied, path);

export async function sampleFacts(): Promise<KnownFiles> {
  const host = sampleHost();
  const facts: KnownFiles = new Map();
  for (const path of Object.keys(sampleDocuments).flatMap((file) => [
    file,
    file.replace(/[^/]*$/, ''),
  ])) {
    const found = await host.fileFacts(path);
    if (found) facts.set(path, found);
  }
  return facts;
}

export function factsSetting(
  facts: KnownFiles,
  isSample: boolean,
): Pick<ListSettings, 'fileFacts'> {
  return {
    fileFacts: (path) => (isSample || facts.get(path)?.isOwn ? facts.get(path) : undefined),
  };
}
