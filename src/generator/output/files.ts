import type { StoredFile } from '../model.js';

export type Content = string | Uint8Array;

export const contentOf = ({ content, encoding }: StoredFile): Content =>
  encoding ? Buffer.from(content, encoding) : content;

/** The content of each file of a site, by its path from the site's root: `api/chunk/index.html`. */
export type SiteFiles = Map<string, Content>;

/**
 * What an output format gives: files that are made when asked for, so that `dev` makes only the
 * page that is open.
 */
export interface Rendering {
  files: Map<string, () => Content | Promise<Content>>;
  /** Folders whose files are made all at once, by their path with its slash: `pagefind/`. */
  folders: Map<string, () => Promise<SiteFiles>>;
}

export async function renderFile(
  { files, folders }: Rendering,
  path: string,
): Promise<Content | undefined> {
  const folder = folders.get(path.slice(0, path.indexOf('/') + 1));
  return files.get(path)?.() ?? (await folder?.())?.get(path);
}

export async function renderAll({ files, folders }: Rendering): Promise<SiteFiles> {
  async function renderFiles(): Promise<SiteFiles> {
    const made: SiteFiles = new Map();
    for (const [path, make] of files) made.set(path, await make());
    return made;
  }
  // Folders start first, since other processes make them.
  const parts = await Promise.all([...[...folders.values()].map((make) => make()), renderFiles()]);
  return new Map(parts.flatMap((part) => [...part]));
}

/** Makes its value at the first call, and gives the same one after. */
export function once<Value>(make: () => Value): () => Value {
  let made: { value: Value } | undefined;
  return () => {
    made ??= { value: make() };
    return made.value;
  };
}
