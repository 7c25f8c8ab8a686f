// What the theme is given to display. Every link is an address from the site's root.
import type { Address, Link } from '../../../model.js';
import type { Html } from '../markup.js';
import type { ObsoleteView, Row } from './parts.js';
import type { SymbolBody } from './symbol/view.js';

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
  address: Address;
  versions?: VersionsView;
  site: { title: string; version?: string; repository?: string; logo?: Address };
  canonical?: string;
  /** The same page as Markdown. */
  twin?: Address;
  icon: Address;
  styles: Address[];
  /** Runs before the first paint. */
  earlyScript: string;
  script: Address;
  tabs: NavigationLink[];
  /** The project's own links, where they are too many to be tabs. */
  menu: Link[];
  /** The project's own text for the foot of the page. */
  footer: Html;
  /** The part of the site's tree that is near the page. */
  sidebar: Html;
  /** The page's table of contents. */
  contents: ContentsLink[];
}

export interface NavigationLink extends Link {
  /** `page` for the page itself, `true` for a place that holds it. */
  current?: 'page' | 'true';
}

export interface VersionsView {
  version: string;
  /** This page in each release. */
  releases: NavigationLink[];
  /** Present in an earlier release. */
  newest?: Link;
}

export interface ContentsLink extends Link {
  nested?: boolean;
  code?: boolean;
  obsolete?: boolean;
}

export interface Neighbours {
  previous?: Link;
  up?: Link;
  next?: Link;
}

export interface EntryView {
  anchor?: string;
  name: string;
  /** In parentheses, if it is callable. */
  args?: string;
  /** Named only where the arguments do not tell. */
  kind?: string;
  stage?: string;
  /** Where to import it from, unless that is the main entry point of its package. */
  from?: string;
  address: Address;
  summary: Html;
  obsolete?: ObsoleteView;
  manual?: Link;
  blocks: Html;
}

export interface HomeBody {
  /** A README has its own introduction, and is laid out as any other text. */
  kind: 'home' | 'readme';
  title: string;
  description: string;
  packageName: string;
  actions: Link[];
  showcase: EntryView[];
  /** Counts of what the site holds and what was checked. */
  figures: string[];
  blocks: Html;
  /** The README has no heading of the first level. */
  needsTitle: boolean;
  cardsTitle: string;
  /** The groups, or the packages of a workspace. */
  cards: Card[];
}

export interface Card {
  link: Link;
  summary: Html;
  names: string;
  count: number;
}

export interface GroupBody {
  kind: 'group';
  title: string;
  summary: Html;
  intro: Html;
  sections: { title: string; anchor?: string; intro: Html; entries: EntryView[] }[];
  neighbours: Neighbours;
}

/** The index of exports, or the manual's contents. */
export interface ListBody {
  kind: 'api' | 'contents';
  title: string;
  lead: string;
  sections: { title: string; anchor: string; rows: Row[] }[];
}

export interface ManualBody {
  kind: 'manual' | 'changes';
  title: string;
  titleAnchor?: string;
  blocks: Html;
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
  description: string;
}
