import type { Format, GroupAddition, Host, KeyBinding } from './config.js';

/** A plugin of unified, a preset, or the name of a module whose default export is one. */
type UnifiedPlugin =
  ((this: never, ...options: never[]) => unknown) | { plugins?: unknown[] } | string;

/** Each plugin alone, or in a list with its options. */
type PluginList = readonly (UnifiedPlugin | readonly [UnifiedPlugin, ...unknown[]])[];

/** What `shortdoc.config.ts` exports by default. Paths are relative to that file. */
export interface UserConfig {
  /**
   * Entry points, the main one first: files, or sub-paths of the package's `exports` such as `.`
   * and `./fp`. A record maps what users import to its file. By default, those of package.json.
   */
  entries?: readonly string[] | Readonly<Record<string, string>>;
  /** The folders of the packages to document, as globs. By default a workspace's public ones. */
  packages?: readonly string[];
  /** Globs for source files whose exports get no page. */
  exclude?: readonly string[];
  /** The file with TypeDoc's settings, or `false` to ignore them. By default where TypeDoc looks. */
  typedoc?: string | false;
  /** Redirect from TypeDoc's page addresses. By default, if TypeDoc's settings are found. */
  redirects?: boolean;
  /** The folder that holds `groups/`, `manual/` and `index.md`. By default `content`. */
  content?: string;
  /** Markdown files and folders of the manual, in order. By default `manual/` in the content. */
  manual?: readonly string[];
  /** The Markdown file of the home page, or `false` for none. By default the README. */
  readme?: string | false;
  /** A folder of Markdown for the manual, or `false`. By default `docs` and the docs site. */
  docs?: string | false;
  /** Globs for the test files that examples are drawn from, or `false`. By default found by name. */
  tests?: readonly string[] | false;
  /** Earlier releases to compare with: each a folder, a git ref or `npm:name@version`. */
  versions?: readonly string[];
  /** Whether to write a finished site, as by default, or Markdown for another generator. */
  format?: Format;
  /** The generator that will build the Markdown. */
  host?: Host;
  /** Where the site goes. By default `dist`, or `site` if the package has its own use for `dist`. */
  out?: string;
  /** The path that the site is served under. By default the path of `url`, or `/`. */
  base?: string;
  /** The public address of the site, for canonical addresses and the sitemap. */
  url?: string;
  /** By default the package's name. */
  title?: string;
  /** By default the package's description. */
  description?: string;
  /** Links for the header: each text with a web address, or a page of the site such as `/manual/imprint/`. */
  links?: Readonly<Record<string, string>>;
  /** HTML for the end of every page's `<head>`. It is written as it is. */
  head?: string;
  /** Markdown for the foot of every page. */
  footer?: string;
  /** Plugins that add syntax to Markdown or change its tree. What they add is not sanitized. */
  remarkPlugins?: PluginList;
  /** Plugins that change the HTML of each text. What they add is not sanitized. */
  rehypePlugins?: PluginList;
  /** The titles of groups made from tags, in order. `*` stands for all that are not named. */
  groupOrder?: readonly string[];
  /** The address of a line of source, with `{file}` and `{line}` in it. */
  sourceLinks?: string;
  /** By package and name, where a dependency's types are documented. `*` is any name, for `{name}`. */
  externalLinks?: Readonly<Record<string, Readonly<Record<string, string>>>>;
  /** A module whose exports are in scope in every example. */
  prelude?: string;
  /** A module whose default export gives the text to show for an object, or `undefined`. */
  printer?: string;
  /** Run the examples of doc comments, the README and `docs/` with your own rights. */
  trust?: boolean;
  /** What one example may use. By default 5000 ms and 512 MB. */
  limits?: { timeMs?: number; memoryMb?: number };
  /** Style sheets that load after the theme's. */
  css?: readonly string[];
  /** An image for the header. */
  logo?: string;
  /** Key maps by name, for `\[command]` and `\{map}` in documentation. */
  keymaps?: Readonly<Record<string, readonly KeyBinding[]>>;
  /** Entries to add to groups, each made by {@link addFunction}. */
  additions?: readonly GroupAddition[];
  /** A browser module whose default export mounts a playground of your own. */
  playground?: string | { entry: string; title?: string; description?: string };
  /** Fail when an exported value lacks a doc comment, a group file entry or an example that ran. */
  complete?: boolean;
  /** With `'all'`, every compiler error in an example counts, and not only a stale use of the library. */
  typeCheck?: 'library' | 'all';
  /** Make every warning an error. */
  strict?: boolean;
}

/** Return the config as it is, so that an editor can check and complete it. */
export function defineConfig(config: UserConfig): UserConfig {
  return config;
}

/**
 * Make an item for the `additions` setting, which lists a function in a group. A missing group is
 * created, and a missing section goes last.
 * @param entry What would stand after `###` in a group file, alone or with the code of examples.
 */
export function addFunction(
  group: string,
  section: string,
  entry: string | { name: string; examples?: readonly string[] },
): GroupAddition {
  const { examples = [], ...rest } = typeof entry === 'string' ? { name: entry } : entry;
  // Validation sees whatever else was written, so that a mistyped key is reported, not dropped.
  return { group, section, ...rest, examples: examples as string[] };
}
