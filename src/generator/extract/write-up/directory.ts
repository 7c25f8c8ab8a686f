// Finds pages by the names that comments and signatures use for them.
import type { Node } from 'typescript/ast';
import { SymbolFlags } from 'typescript/sync';
import { symbolAddress } from '../../addresses.js';
import type { Address } from '../../model.js';
import type { Entry } from '../../project/entries/find-entries.js';
import { append } from '../append.js';
import type { MemberShape } from '../members/member.js';
import { scopeOf } from '../signatures/meanings.js';
import type { Item } from '../symbols/catalog.js';
import type { Form } from '../symbols/forms.js';
import { safeName, uniqueNames } from '../symbols/ids.js';
import type { Shape } from '../symbols/shape.js';

export type PageMember = MemberShape & { anchor: string };

/** Where a comment or a signature is shown, which decides what its names mean. */
export interface Standpoint {
  id: string;
  item: Pick<Item, 'name' | 'entries' | 'namespace'>;
  forms: Form[];
  members: PageMember[];
}

export interface Page extends Shape {
  id: string;
  isType: boolean;
  members: PageMember[];
}

export interface Target {
  page: Standpoint;
  member?: PageMember;
}

export interface Directory {
  pages: Page[];
  pageOf(item: Item): Page | undefined;
  /** The page of a declaration. */
  pageAt(node: Node): Page | undefined;
  /** Where a member that other types inherit is described. */
  homeOf(member: MemberShape): Required<Target> | undefined;
  /** The page of this name that is nearest to `from`: in its namespace, file, entry point or package. */
  named(name: string, from: Standpoint): Page | undefined;
  /** Also takes `Class.member`, `Class#member`, a member of `from`, and `R.name` or `_.name`. */
  find(reference: string, from: Standpoint): Target | undefined;
}

export const addressOf = ({ page, member }: Target): Address =>
  symbolAddress(page.id) + (member ? `#${member.anchor}` : '');

/** Public members of the page's own have the first choice of anchors. */
export function withAnchors(
  members: MemberShape[],
  claim = uniqueNames(),
  prefix = '',
): PageMember[] {
  const rank = (member: MemberShape) => Number(Boolean(member.isElsewhere || member.protected));
  const anchors = new Map(
    members
      .toSorted((a, b) => rank(a) - rank(b))
      .map((member) => {
        const name = prefix + safeName(member.name);
        return [member, claim(name, `${name}-${member.static ? 'static' : member.kind}`)];
      }),
  );
  return members.map((member) => ({ ...member, anchor: anchors.get(member) ?? '' }));
}

function toPage(shape: Shape, id: string): Page {
  const isType = (shape.item.symbol.flags & SymbolFlags.Type) !== 0 || shape.kind === 'class';
  return { ...shape, id, members: withAnchors(shape.members), isType };
}

export function createDirectory(shapes: Shape[], ids: string[], entries: Entry[]): Directory {
  const pages = shapes.map((shape, index) => toPage(shape, ids[index] ?? ''));
  const byItem = new Map(pages.map((page) => [page.item, page]));
  const byName = new Map<string, Page[]>();
  const byDeclaredName = new Map<string, Page[]>();
  const byNode = new Map<Node, Page>();
  const homes = new Map<Node | undefined, Required<Target>>();
  for (const page of pages) {
    append(byName, page.item.name, page);
    append(byDeclaredName, page.item.symbol.name, page);
  }
  for (const page of pages.toReversed()) {
    for (const node of page.item.nodes) byNode.set(node, page);
    for (const member of page.members.filter(({ owner }) => !owner)) {
      for (const { node } of member.forms) homes.set(node, { page, member });
    }
  }
  const packages = new Map<string | undefined, string | undefined>(
    entries.map((entry) => [entry.specifier, entry.package]),
  );

  function named(name: string, from: Standpoint): Page | undefined {
    const [entry] = from.item.entries;
    const nearest = (choices: Page[] | undefined): Page | undefined =>
      choices?.find(({ item }) => item.entries.includes(entry ?? '')) ??
      choices?.find(({ item }) => packages.get(item.entries[0]) === packages.get(entry)) ??
      choices?.[0];
    for (let space = from.item.namespace; space; space = space.namespace) {
      const sibling = nearest(byName.get(`${space.name}.${name}`));
      if (sibling) return sibling;
    }
    const declared = byDeclaredName.get(name);
    const scope = from.forms[0] && scopeOf(from.forms[0].node);
    const beside = declared?.filter(
      ({ item }) => item.nodes[0] && scopeOf(item.nodes[0]) === scope,
    );
    return (
      beside?.find(({ item }) => item.name === name) ??
      beside?.[0] ??
      nearest(byName.get(name) ?? byName.get(`${from.item.name}.${name}`) ?? declared)
    );
  }

  function find(reference: string, from: Standpoint): Target | undefined {
    const path = reference
      // TSDoc puts a name in brackets to give it a selector, as in `(Box:class)`.
      .replace(/\(([\w$]+):constructor\)/, '$1.constructor')
      .replace(/(?<=^|[.#])\(([\w$]+):\w+\)/g, '$1')
      .replace(/^module:[^.~#]*[.~#]|^[\w@/-]+!|^this\.|\(.*\)$/g, '')
      .split(/[.#~]/)
      .filter((part) => part !== '' && part !== 'prototype');
    const memberOf = (page: Standpoint | undefined): Target | undefined => {
      const member = page?.members.find(({ name }) => name === path.at(-1));
      return page && member && { page, member };
    };
    const whole = (parts: string[]): Target | undefined => {
      const page = named(parts.join('.'), from);
      return page && { page };
    };
    if (path.length < 2) {
      return /^(#|this\.)/.test(reference) ? memberOf(from) : (whole(path) ?? memberOf(from));
    }
    const owner = named(path.slice(0, -1).join('.'), from);
    // `Array.from` is not the library's `from`, but `R.from` is.
    const isGlobal = (path[0] ?? '') in globalThis && path[0] !== '_';
    const construction = path.at(-1) === 'constructor' && owner ? { page: owner } : undefined;
    return (
      whole(path) ??
      memberOf(owner) ??
      construction ??
      (isGlobal ? undefined : whole(path.slice(1)))
    );
  }

  return {
    pages,
    pageOf: (item) => byItem.get(item),
    pageAt: (node) => byNode.get(node),
    homeOf: ({ forms }) => homes.get(forms[0]?.node),
    named,
    find,
  };
}
