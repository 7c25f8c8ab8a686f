// What the theme is given to display. Every link is an address from the site's root.
import type { Address, Link } from '../../../model.js';
import type { Html } from '../markup.js';
import type { Outcome } from './outcome.js';

export interface Page {
  frame: Frame;
  body: Body;
}

export type Body =
  | HomeBody
  | GroupBody
  | SymbolBody
  | ListBody
  | ManualBody
  | IndexBody
  | PlaygroundBody
  | { kind: 'not-found'; links: Link[] };

/** All that surrounds a page's own content. */
export interface Frame {
  title: string;
  description: string;
  site: { title: string; version?: string; repository?: string; logo?: Address };
  canonical?: string;
  /** The same page as Markdown. */
  twin?: Address;
  icon: Address;
  styles: Address[];
  scripts: Address[];
  tabs: NavigationLink[];
  sidebar: { title: string; links: NavigationLink[] }[];
  /** The page's table of contents. */
  contents: ContentsLink[];
}

export interface NavigationLink extends Link {
  /** `page` for the page itself, `true` for a place that holds it. */
  current?: 'page' | 'true';
  children?: NavigationLink[];
}

export interface ContentsLink extends Link {
  nested?: boolean;
  code?: boolean;
}

export interface Neighbours {
  previous?: Link;
  up?: Link;
  next?: Link;
}

/** Prose, then an example; either may be missing. */
export interface BlockView {
  html?: Html;
  example?: ExampleView;
}

export interface ExampleView {
  id: string;
  /** An `ExampleData` as JSON, for scripts. */
  data: string;
  setup?: Html;
  steps: StepView[];
  /** The reader can edit and run it. */
  live: boolean;
  /** Why not, if it ran at build time. */
  notLive?: string;
}

export interface StepView extends Omit<Outcome, 'value'> {
  code: Html;
  /** A blank line stood above it. */
  spaced: boolean;
  value?: ValueView;
}

export interface ValueView {
  /** `inline` follows the call; the others stand below it, and `text` never wraps. */
  layout: 'inline' | 'block' | 'text';
  html: Html;
  /** The end of a long value, and the words that offer it. */
  folded?: { html: Html; label: string };
}

export interface ObsoleteView {
  /** Such as "Obsolete since 2.0". */
  label: string;
  note: Html;
  replacement?: Link;
}

export interface EntryView {
  anchor?: string;
  name: string;
  /** In parentheses, if it is callable. */
  args?: string;
  /** Named only where the arguments do not tell. */
  kind?: string;
  address: Address;
  summary: Html;
  obsolete?: ObsoleteView;
  manual?: Link;
  blocks: BlockView[];
}

export interface HomeBody {
  kind: 'home';
  title: string;
  description: string;
  packageName: string;
  actions: Link[];
  showcase: EntryView[];
  /** Counts of what the site holds and what was checked. */
  figures: string[];
  blocks: BlockView[];
  groups: { link: Link; summary: Html; names: string; count: number }[];
}

export interface GroupBody {
  kind: 'group';
  title: string;
  summary: Html;
  intro: BlockView[];
  sections: { title: string; anchor?: string; intro: BlockView[]; entries: EntryView[] }[];
  neighbours: Neighbours;
}

export interface ParameterView {
  /** As it is declared: `size?: number = 1`. */
  code: Html;
  description: Html;
}

export interface DeclarationView {
  anchor?: string;
  signatures: Html[];
  description: Html;
  parameterLists: { title: string; parameters: ParameterView[] }[];
  /** What it returns, what it throws, and where else to look. */
  notes: { title: string; html: Html }[];
  examples: BlockView[];
}

export interface MemberView {
  anchor: string;
  name: string;
  kind: string;
  obsolete?: ObsoleteView;
  declarations: DeclarationView[];
}

export interface SymbolBody {
  kind: 'symbol';
  name: string;
  symbolKind: string;
  trail: Link[];
  obsolete?: ObsoleteView;
  importLine?: Html;
  declarations: DeclarationView[];
  gatheredTitle: string;
  /** Examples from group files, each under the name of its group. */
  gathered: { group: Link; blocks: BlockView[] }[];
  members: MemberView[];
  /** What a namespace exports. */
  children: Row[];
  facts: { label: string; values: { text: string; address?: string }[] }[];
}

export interface Row {
  link: Link;
  summary: Html;
  /** The sub-path that it is imported from. */
  qualifier?: string;
  obsolete?: boolean;
}

/** The index of exports, or the manual's contents. */
export interface ListBody {
  kind: 'api' | 'contents';
  title: string;
  lead: string;
  sections: { title: string; anchor: string; rows: Row[] }[];
}

export interface ManualBody {
  kind: 'manual';
  title: string;
  titleAnchor?: string;
  blocks: BlockView[];
  neighbours: Neighbours;
}

export interface IndexBody {
  kind: 'index';
  title: string;
  lead: string;
  termTag: 'code' | 'kbd' | 'span';
  letters: { letter: string; anchor: string; terms: { term: string; links: Link[] }[] }[];
  neighbours: Neighbours;
}

export interface PlaygroundBody {
  kind: 'playground';
  title: string;
}
