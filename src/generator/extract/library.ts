import type { ApiSymbol, Declaration, ExampleSource, Markdown, Place } from '../model.js';
import type { Entry } from '../project/entries/find-entries.js';

/** What extraction learns of a package. */
export interface Library {
  name: string;
  version?: string;
  description?: string;
  /** The address of the repository's web page. */
  repository?: string;
  /** The main entry point first. */
  entries: EntryPoint[];
  symbols: ApiSymbol[];
  /** From doc comments; symbols refer to them by id. */
  examples: ExampleSource[];
  /** From `@categoryDescription` and `@groupDescription` tags. */
  categories?: { name: string; description: Markdown; place: Place }[];
  /** The absolute paths that `@document` tags name, with the id of the symbol if it is on one. */
  documents?: { file: string; symbol?: string }[];
  /** The default exports that have no page, each with the id of what it repeats, if that is one thing. */
  repeats?: { name: string; entry: string; id?: string }[];
  /** The absolute path of each file of the package that was read. */
  files: string[];
}

export interface EntryPoint extends Entry {
  /** The names of the values that it exports, `default` included. */
  valueNames: string[];
  /** The name under which its default export (or `module.exports` itself) is documented and in scope. */
  defaultName?: string;
  /** That of the main entry point is about the package. */
  comment?: ModuleComment;
}

/** A comment tagged `@packageDocumentation` or `@module`. */
export interface ModuleComment {
  /** The name that follows `@module`. */
  title?: string;
  summary: Markdown;
  declaration: Declaration;
  place: Place;
}
