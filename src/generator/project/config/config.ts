/** A key sequence in Emacs notation, and the command that it runs. */
export interface KeyBinding {
  readonly key: string;
  readonly command: string;
  readonly description?: string;
}

/** An entry that the config adds to a group. */
export interface GroupAddition {
  group: string;
  section: string;
  /** As it would stand after `###`: `name`, `name(a, b)` or `name {no-manual}`. */
  name: string;
  /** The code of each example. */
  examples: string[];
}

/** The settings of one run: defaults filled in, flags applied, every path absolute. */
export interface Config {
  /** The package folder. */
  root: string;
  /** The config file, if there is one. */
  file?: string;
  /** Entry points: files, or sub-paths of the package's `exports` such as `.` and `./fp`. */
  entries?: { path: string; specifier?: string }[];
  /** Holds `groups/`, `manual/` and `index.md`. It need not exist. */
  content: string;
  /** Markdown files and folders of the manual, in order, when not `content/manual/`. */
  manual?: string[];
  out: string;
  /** With both slashes. */
  base: string;
  /** The public address of the site's root, ending in a slash. */
  url?: string;
  title?: string;
  description?: string;
  /** A template with `{file}` and `{line}`. */
  sourceLinks?: string;
  /** A module whose exports are in scope in every example. */
  prelude?: string;
  limits: { timeMs: number; memoryMb: number };
  css: string[];
  logo?: string;
  keymaps: Record<string, readonly KeyBinding[]>;
  additions: GroupAddition[];
  /** A browser module whose default export is a `MountPlayground`. */
  playground?: { entry: string; title?: string };
  /** Makes it an error that an exported value lacks a group file entry, a doc comment or an example that ran. */
  complete: boolean;
  strict: boolean;
  /** Where results are kept between runs; absent under `--no-cache`. */
  cacheFolder?: string;
}
