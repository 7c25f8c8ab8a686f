/** A release that must be fetched before it can be read. */
export interface Source {
  /** The same for the same files, and for no others. */
  id: string;
  /** What a tag's name says of the version. Manifests in git often say `0.0.0`. */
  version?: string;
  commit?: string;
  /** Fills an empty folder, and gives the way from there to the package. */
  fetch(folder: string): Promise<string>;
}
