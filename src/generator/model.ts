// The site model: plain JSON, from which every page, index and Markdown twin is computed.

/**
 * Unsanitized GitHub-flavoured Markdown with names, keys and links already resolved. A link that
 * starts with `/` is an {@link Address}.
 */
export type Markdown = string;

/** A place in the site, from its root whatever the base path: `/api/chunk/`, `/manual/start/#install`. */
export type Address = string;

export interface Link {
  text: string;
  address: Address;
}

/** A line of a file, named from the package folder with forward slashes. */
export interface Place {
  file: string;
  line: number;
}

export interface Site {
  title: string;
  /** One plain sentence on what the library is. */
  description: string;
  package: { name: string; version?: string; repository?: string };
  /** Of a workspace that has several. */
  packages?: { name: string; version?: string; description?: string; folder: string }[];
  /** What users import, the main one first. */
  entries: SiteEntry[];
  /** The path that the site is served under, with both slashes: `/` or `/sub/path/`. */
  base: string;
  /** The public address of the site's root, ending in a slash, if it is known. */
  url?: string;
  home: Home;
  groups: Group[];
  symbols: SymbolPage[];
  manual: Manual;
  /** Every example, by its id. */
  examples: Record<string, Example>;
  playground: { title: string; description?: string };
  /** Addresses that pages once had, here or under TypeDoc, and where they lead now. */
  redirects?: Record<Address, Address>;
  /** The project's own links for the header. */
  links?: Link[];
  /** The project's own HTML for the head of every page. */
  head?: string;
  /** The project's own text for the foot of every page. */
  footer?: Markdown;
  /** The HTML that the project's plugins made of each text, by a digest of the text. */
  pluginHtml?: Record<string, string>;
  /** Present when the site holds several releases. Each is a site of its own. */
  versions?: Versions;
  /** The project's own style sheets, which load after the theme's. */
  styles: Address[];
  logo?: Address;
  /** What pages load from the project: images, styles, and the code of live examples. */
  files: Record<Address, StoredFile>;
}

export interface SiteEntry {
  specifier: string;
  /** In a workspace, the name of its package. */
  package?: string;
  /** The name of the symbol that is imported from it with no braces. */
  defaultName?: string;
}

export interface StoredFile {
  content: string;
  /** Absent for text. */
  encoding?: 'base64';
}

export interface Home {
  /** The author's own text for the home page. */
  body?: Document;
  /** The body is the project's README, which has an introduction and install line of its own. */
  readme?: boolean;
  /** Where a newcomer should begin, if any page is fit for that. */
  start?: Address;
  /** A few entries whose examples show at a glance what the site is. */
  showcase: GroupEntry[];
}

// Symbols

export type SymbolKind =
  'function' | 'class' | 'variable' | 'enum' | 'namespace' | 'interface' | 'type';

export type MemberKind = 'constructor' | 'method' | 'property' | 'accessor' | 'enum-member';

/** One export. The exports of a namespace are symbols of their own, named `space.name`. */
export interface ApiSymbol {
  /** Unique even when case is ignored, and safe in a path. The page is at `/api/ID/`. */
  id: string;
  /** Not unique: two entry points may export different things under one name. */
  name: string;
  /** Of merged declarations, the kind of the value. */
  kind: SymbolKind;
  /** The import specifiers that reach it. Its examples run against the first. */
  entries: string[];
  /** The first sentence of its documentation, or nothing. */
  summary: Markdown;
  /** Parameter names for a one-line heading, as in `['list', 'size?', '...rest']`, if callable. */
  args?: string[];
  declarations: Declaration[];
  members: Member[];
  /** The id of the namespace that holds it. */
  namespace?: string;
  /** From `@group` and `@category` tags. */
  categories: string[];
  since?: string;
  obsolete?: Obsolete;
  place: Place;
  /** Where it is written, if `place` is in generated code: by a source map, or else `false`. */
  source?: Place | false;
  sourceUrl?: string;
  stage?: Stage;
  /** Of a class or an interface: what it names after each keyword. */
  extends?: Signature[];
  implements?: Signature[];
  /** The ids of the symbols that name this one after `extends` or `implements`. */
  extendedBy?: string[];
  implementedBy?: string[];
  /** Members that are described elsewhere, by where they come from, nearest first. */
  inherited?: Inheritance[];
  /** Types that its signatures name and that have no page. */
  privateTypes?: PrivateType[];
  /** Of a namespace: the ids of all that it exports, also of what has its page under another name. */
  contents?: string[];
  /** A namespace that is a whole file, as in `export * as name`. */
  module?: boolean;
  /** Of a second name for a namespace: the id of the first. */
  aliasOf?: string;
  /** It is no export: its members are what the library adds to the globals. */
  global?: boolean;
}

export interface SymbolPage extends ApiSymbol {
  /** The slugs of the groups that list it. */
  groups: string[];
  /** The project's Markdown file about it, below its title. */
  guide?: Document;
  /** The manual section that mentions it. */
  manual?: Link;
  /** What each release changed in it or its members, newest first. */
  history?: ReleaseChanges[];
}

export interface Member {
  /** Unique on the page of its symbol. */
  anchor: string;
  name: string;
  kind: MemberKind;
  static: boolean;
  summary: Markdown;
  declarations: Declaration[];
  obsolete?: Obsolete;
  protected?: boolean;
  /** Tagged `@event`. */
  event?: boolean;
  stage?: Stage;
  since?: string;
  /** From `@group` and `@category` tags. */
  categories?: string[];
  /** The type that declares it, if that is another. */
  from?: Signature;
  sourceUrl?: string;
}

export type Stage = 'alpha' | 'beta' | 'experimental';

export interface Inheritance {
  from: Signature;
  /** Empty for a type of the language itself, such as `Error`. */
  members: InheritedMember[];
}

export interface InheritedMember
  extends Pick<
    Member,
    'anchor' | 'name' | 'kind' | 'static' | 'protected' | 'summary' | 'obsolete'
  > {
  /** With the type arguments filled in. */
  signatures: Signature[];
  /** The member that describes it in full. Absent if a dependency declares it. */
  home?: { symbol: string; anchor: string };
}

export interface PrivateType extends Pick<Member, 'anchor' | 'name' | 'declarations'> {
  /** Those of which there is more to say than its signature does. */
  members: Member[];
}

/** Signatures that share one doc comment. Overloads documented apart are declarations apart. */
export interface Declaration {
  signatures: Signature[];
  /** Of an alias that is computed: the type that it comes to. */
  expansion?: Signature;
  /** Of a property whose type only names a function: the ways to call it, as in `get(path, handler)`. */
  calls?: string[];
  /** The whole description, its first sentence included. Examples stand in it as in a {@link Document}. */
  description: Markdown;
  /** The ids of the examples that stand in the description. */
  inlineExamples?: string[];
  /** Tags that have no field of their own, such as `@beta` or `@author`, named without the `@`. */
  tags?: { name: string; text: Markdown }[];
  typeParameters: Parameter[];
  parameters: Parameter[];
  returns?: Markdown;
  throws: Markdown[];
  see: Markdown[];
  examples: Block[];
}

/** TypeScript text, with the ranges that name other symbols of the library. */
export interface Signature {
  text: string;
  /** A link to a private type has the id of the page that it stands on, and an anchor. */
  links: { start: number; end: number; symbol: string; anchor?: string }[];
  /** The ranges that name what is documented elsewhere, as on MDN. */
  urls?: { start: number; end: number; url: string }[];
}

export interface Parameter {
  /** The options of a parameter follow it, named `options.name`. */
  name: string;
  obsolete?: Obsolete;
  type?: Signature;
  optional: boolean;
  default?: string;
  description: Markdown;
}

export interface Obsolete {
  /** What the `@deprecated` tag says. */
  note: Markdown;
  /** The id of the symbol to use instead. */
  replacement?: string;
  since?: string;
}

// Groups

export type Block = { kind: 'prose'; markdown: Markdown } | { kind: 'example'; id: string };

export interface Group {
  /** The page is at `/groups/SLUG/`. */
  slug: string;
  title: string;
  summary: Markdown;
  /** False for a group made from tags, sub-paths, folders or kinds. */
  written: boolean;
  /** The summary of an automatic group is its author's, and no sample of its names. */
  described?: boolean;
  /** It holds what nothing but its kind has placed, as "Other functions" does. */
  byKind?: boolean;
  /** In a workspace, the name of the package whose exports it lists. */
  package?: string;
  intro: Block[];
  sections: GroupSection[];
}

export interface GroupSection {
  /** Empty for entries that stand under no heading. */
  title: string;
  anchor: string;
  intro: Block[];
  entries: GroupEntry[];
}

export interface GroupEntry {
  /** The id of the symbol. */
  symbol: string;
  /** The anchor of a member, when the entry is for that alone. */
  member?: string;
  name: string;
  anchor: string;
  args?: string[];
  manual?: Link;
  blocks: Block[];
}

// Manuals

/**
 * A whole Markdown text, so that reference links and footnotes hold across it. An evaluated example
 * stands in it as a fence in the language `shortdoc-example`, holding the example's id.
 */
export interface Document {
  markdown: Markdown;
  /** Every Markdown heading of the text, in order. */
  headings: { depth: number; text: string; anchor: string }[];
}

export interface Manual {
  /** In reading order. */
  pages: ManualPage[];
  indexes: Record<'functions' | 'keys' | 'concepts', IndexTerm[]>;
}

export interface ManualPage {
  address: Address;
  title: string;
  /** Plain text. */
  summary: string;
  /** The titles of its section and its folders, outermost first. A folder's own page comes first. */
  folders?: string[];
  /** The text below the title. */
  body: Document;
  /** The anchor that the title has on GitHub. */
  titleAnchor: string;
  previous?: Link;
  next?: Link;
  up: Link;
}

export interface IndexTerm {
  term: string;
  links: Link[];
}

// Examples

/** How a fence is flagged. `no-eval` and `depends` are not run; `no-value` runs and shows no result. */
export type ExampleMode = 'eval' | 'no-eval' | 'depends' | 'no-value';

export type Status = 'verified' | 'wrong' | 'evaluated' | 'varies' | 'not-run' | 'error';

/** Code from a file, whose lines stand one after another there, starting at `line`. */
export interface Snippet extends Place {
  code: string;
}

/** An example as written. */
export interface ExampleSource extends Snippet {
  /** Unique in the site, safe as an anchor, and unchanged by edits to other symbols or pages. */
  id: string;
  /**
   * `content` is a group file or the manual, where any fault fails the build. `found` is Markdown
   * that was not written for shortdoc, such as the README. `test` is cut down from a test, whose
   * assertion stands at `line`.
   */
  origin: 'comment' | 'content' | 'found' | 'test';
  language: 'ts' | 'js';
  mode: ExampleMode;
  /** Runs first, in order. */
  setup: Snippet[];
  /** The examples of one comment or found page run in turn, as a program named by the first's id. */
  program?: string;
  /** Examples in different tabs of a page are alternatives. The first tab has no name. */
  tab?: string;
  /** It is a block among prose, which nobody marked as an example. */
  implicit?: boolean;
  /** It is flagged `ignore` or `skip`, so it is not put to the compiler either. */
  isExempt?: boolean;
  /** What a fence below it says that it prints. */
  output?: string;
  /** The import specifier whose exports are in scope ahead of those of other entry points. */
  entry: string;
  /** The name of the symbol that it illustrates. */
  symbol?: string;
  /** Of one from a test: the test's title as plain text, and where its line can be read. */
  caption?: string;
  sourceUrl?: string;
}

export interface Example extends ExampleSource {
  steps: Step[];
  /** Its code as readers see it, if some is hidden from them, as what Twoslash cuts is. */
  shown?: string;
  /** It is implicit and claims nothing, so it is shown as written if it fails to run. */
  isQuiet?: boolean;
  /** It uses what an earlier example of its program declares. */
  needsEarlier?: boolean;
  /** It ran with a DOM. */
  usesDom?: boolean;
  /** It gives something that the reader's browser can draw. */
  hasPreview?: boolean;
  /** Why it cannot run in a browser. */
  notLive?: string;
  /** The page of each of the library's names in its code, by the name as written: `chunk`, `R.map`. */
  links?: Record<string, Address>;
}

/**
 * A statement, and what came of it: each top-level one, and each one inside it that holds a claim.
 * Those come first, and the `text` of all steps, one below another, is the example.
 */
export interface Step {
  /** For display: as typed, with the comments and blank line above it, without its claim. */
  text: string;
  /** The statement alone, without comments. */
  source: string;
  /** Of the statement's start, counted from 0 in the example's code. */
  lineOffset: number;
  /** For a statement inside another, where it starts. Its `text` begins where the step before ended. */
  column?: number;
  /** Absent where there is nothing to report: an import, or a declaration with no claim. */
  status?: Status;
  claim?: Claim;
  /** What it returned or threw. Absent if it did not run, or has no value worth showing. */
  result?: Result;
  /** What it wrote to the console. */
  output?: string;
  /** That as readers see it, if they see it otherwise. */
  shownOutput?: string;
  /** Why its claim was not compared although it ran. The claim then stays in `text`, as a comment. */
  unchecked?: string;
  /** Why it was not run, or which limit ended it. */
  reason?: string;
  /** The kind of that reason, such as `refused`, `library`, `flagged` or `time`. */
  reasonCode?: string;
  /** Where the fault lies, when that is in a setup block. */
  blame?: Place;
}

export interface Claim {
  /** Absent for a comment that states a value. An assertion is code, so it stays in the step's `text`. */
  kind?: 'assertion' | 'type';
  /** The claimed result, without comment marks or arrow. */
  text: string;
  /** Written `e.g. =>`: an illustration, shown in place of the result and never compared. */
  illustrative: boolean;
  /** Where `text` stands in the example's code. */
  start: number;
  end: number;
  /** What `text` should be, if the claim is wrong. */
  correction?: string;
}

export interface Result {
  /**
   * `text` is a multi-line string as it reads, such as a table, and `type` a type as the checker
   * computed it; the others are printed values.
   */
  kind: 'value' | 'text' | 'thrown' | 'type';
  text: string;
  /** What readers see in place of `text`. Empty if it tells them nothing, as a handle or a crash. */
  shown?: string;
}

// Versions

export interface Versions {
  /** Newest first. */
  releases: Release[];
  /** Since the release before this one, which the oldest lacks. */
  changes?: ReleaseChanges;
}

export interface Release {
  version: string;
  /** The way from this site's root to that release's: `v/1.2.0/`, `../../`, or empty for itself. */
  path: string;
  /** This site's pages that have another address there, or none (`null`). */
  moved: Record<Address, Address | null>;
}

export interface ReleaseChanges {
  version: string;
  previous: string;
  /** Breaking ones first. */
  changes: Change[];
}

/** One difference between two releases. */
export interface Change {
  kind: 'added' | 'removed' | 'signature' | 'deprecated' | 'result';
  /** `Box.open` for a member. */
  symbol: string;
  breaking: boolean;
  /** Signatures, or the results of `source`. */
  before?: string;
  after?: string;
  /** The statement whose result changed. */
  source?: string;
  /** The import specifier, unless it is the main one. */
  entry?: string;
  /** In a few words: why it breaks callers, or what `@deprecated` says. */
  note?: Markdown;
  /** Where the newer release documents it. */
  address?: Address;
}
