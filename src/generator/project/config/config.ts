import type { Plugins } from '../../markdown/plugins.js';
import type { Link } from '../../model.js';
import type { Problem } from '../../problem.js';

export const formats = ['html', 'markdown'] as const;
export const hosts = ['vitepress', 'docusaurus', 'starlight'] as const;

/** What a build writes: a finished site, or Markdown for another generator to build. */
export type Format = 'html' | 'markdown';

/** A site generator that Markdown output can be fitted to. */
export type Host = 'vitepress' | 'docusaurus' | 'starlight';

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

/** The exports that get no page. */
export interface Exclusions {
  /** Globs from the root, for the files that declare them. */
  files?: string[];
  categories?: string[];
  /** Those that a dependency declares. */
  externals?: boolean;
  undocumented?: boolean;
}

/** Those of TypeDoc's settings that have no counterpart among shortdoc's. */
export interface Typedoc {
  /** Patterns are paths or globs from the root. */
  entries: { patterns: string[]; strategy: string; exclude: string[] };
  packageOptions: Record<string, unknown>;
  /** Whether its pages were at `name/`, and not at `name.html`. */
  hasFolderAddresses: boolean;
  /** Where the settings were read. */
  files: string[];
  problems: Problem[];
}

/** The settings of one run: defaults filled in, flags applied, every path absolute. */
export interface Config {
  /** The folder of the package, or of the workspace. */
  root: string;
  /** The config file, if there is one. */
  file?: string;
  /** Entry points: files, or sub-paths of the package's `exports` such as `.` and `./fp`. */
  entries?: { path: string; specifier?: string }[];
  /** Globs for the folders of the packages to document. */
  packagePatterns?: string[];
  exclude?: Exclusions;
  typedoc?: Typedoc;
  /** Whether TypeDoc's page addresses lead to the pages that replace them. */
  redirects?: boolean;
  /** Holds `groups/`, `manual/` and `index.md`. It need not exist. */
  content: string;
  /** Markdown files and folders of the manual, in order, when not `content/manual/`. */
  manual?: string[];
  /** The Markdown file of the home page, or `false` for none. Absent: the README, if any. */
  readme?: string | false;
  /** The folder of a manual written for another tool, or `false` for none. Absent: `docs/`, if any. */
  docs?: string | false;
  /** Globs for the test files that examples are drawn from, or `false` for none. Absent: found by name. */
  tests?: string[] | false;
  /** More Markdown files for the manual, in order: TypeDoc's `projectDocuments`. */
  documents?: string[];
  /** Titles of groups made from tags, in order. `*` stands for all that are not named. */
  groupOrder?: string[];
  /** Links for the header of every page, as they were written. */
  links?: Link[];
  /** HTML for the head of every page. */
  head?: string;
  /** Markdown for the foot of every page. */
  footer?: string;
  plugins?: Plugins;
  /** Earlier releases, as written: a folder from the root, a git ref, or `npm:name@version`. */
  versions?: string[];
  format?: Format;
  host?: Host;
  out: string;
  /** With both slashes. */
  base: string;
  /** The public address of the site's root, ending in a slash. */
  url?: string;
  title?: string;
  description?: string;
  /** A template with `{file}` and `{line}`. */
  sourceLinks?: string;
  /** By package and name, where a dependency is documented. `*` is any name, for `{name}`. */
  externalLinks?: Record<string, Record<string, string>>;
  /** A module whose exports are in scope in every example. */
  prelude?: string;
  /** A module whose default export writes the library's values as readers should see them. */
  printer?: string;
  /** Whether examples in doc comments and in Markdown that was found run with the user's rights. */
  trust?: boolean;
  limits: { timeMs: number; memoryMb: number };
  css: string[];
  logo?: string;
  keymaps: Record<string, readonly KeyBinding[]>;
  additions: GroupAddition[];
  /** A browser module whose default export is a `MountPlayground`. */
  playground?: { entry: string; title?: string; description?: string };
  /** Makes it an error that an exported value lacks a group file entry, a doc comment or an example that ran. */
  complete: boolean;
  /** Which of the compiler's errors count in what was not written for shortdoc. */
  typeCheck: 'library' | 'all';
  strict: boolean;
  /** Where results are kept between runs; absent under `--no-cache`. */
  cacheFolder?: string;
}
