// What the theme is given to display an export.
import type { Link } from '../../../../model.js';
import type { Html } from '../../markup.js';
import type { ObsoleteView, Row } from '../parts.js';

export interface ParameterView {
  /** As it is declared: `size?: number = 1`. */
  code: Html;
  description: Html;
  /** How deep in a parameter an option stands. */
  depth: number;
  obsolete?: ObsoleteView;
}

export interface DeclarationView {
  anchor?: string;
  signatures: Html;
  /** What a computed alias comes to. */
  expansion?: Html;
  /** The ways to call a property. */
  calls?: Html;
  /** That it is not yet stable. */
  warnings: ObsoleteView[];
  description: Html;
  parameterLists: { title: string; parameters: ParameterView[] }[];
  /** What it returns, what it throws, where else to look, and its other tags. */
  notes: { title: string; html: Html }[];
  examples: Html;
}

export interface MemberView {
  anchor: string;
  name: string;
  /** Such as `static`, `protected` or `beta`. */
  badges: string[];
  /** Where it comes from. */
  origin?: Html;
  links: Link[];
  obsolete?: ObsoleteView;
  declarations: DeclarationView[];
  /** What the members that it overrides add. */
  overridden?: { base: string; html: Html }[];
}

export interface MemberSection {
  title: string;
  anchor: string;
  members: MemberView[];
}

/** The members that come from one type. */
export interface InheritanceView {
  anchor: string;
  from: Html;
  open: boolean;
  /** What the base says of itself. */
  description: Html;
  members: MemberView[];
}

export interface SymbolBody {
  kind: 'symbol';
  name: string;
  symbolKind: string;
  stage?: string;
  trail: Link[];
  obsolete?: ObsoleteView;
  importLine?: Html;
  facts: { label: string; values: Html[] }[];
  declarations: DeclarationView[];
  /** The declarations from this index on say nothing new, and stand in a fold. */
  foldedFrom: number;
  /** The project's Markdown file about it. */
  guide: Html;
  gatheredTitle: string;
  /** Examples from group files, each under the name of its group. */
  gathered: { group: Link; blocks: Html }[];
  /** The names of the members, on a page that has many. */
  overview: { title: string; links: (Link & { obsolete: boolean })[] }[];
  sections: MemberSection[];
  inherited: InheritanceView[];
  /** What a namespace exports. */
  children: { title: string; anchor: string; rows: Row[] }[];
  privateTypes: { type: MemberView; members: MemberView[] }[];
  history: Html;
}
