// Finds pages by the names that comments and signatures use for them.
import { SymbolFlags } from 'typescript/sync';
import { symbolAddress } from '../../addresses.js';
import type { Address } from '../../model.js';
import { append } from '../append.js';
import type { Item } from '../symbols/catalog.js';
import { safeName, uniqueNames } from '../symbols/ids.js';
import type { MemberShape } from '../symbols/members.js';
import type { Shape } from '../symbols/shape.js';

export type PageMember = MemberShape & { anchor: string };

export interface Page extends Shape {
  id: string;
  isType: boolean;
  members: PageMember[];
}

export interface Target {
  page: Page;
  member?: PageMember;
}

export interface Directory {
  pages: Page[];
  pageOf(item: Item): Page | undefined;
  /** The page of this name: in the same namespace or entry point as `from`, if there is a choice. */
  named(name: string, from: Page): Page | undefined;
  /** Also takes `Class.member`, `Class#member`, a member of `from`, and `R.name` or `_.name`. */
  find(reference: string, from: Page): Target | undefined;
}

export const addressOf = ({ page, member }: Target): Address =>
  symbolAddress(page.id) + (member ? `#${member.anchor}` : '');

function toPage(shape: Shape, id: string): Page {
  const claim = uniqueNames();
  const members = shape.members.map((member) => {
    const name = safeName(member.name);
    return { ...member, anchor: claim(name, `${name}-${member.static ? 'static' : member.kind}`) };
  });
  return { ...shape, id, members, isType: (shape.item.symbol.flags & SymbolFlags.Type) !== 0 };
}

export function createDirectory(shapes: Shape[], ids: string[]): Directory {
  const pages = shapes.map((shape, index) => toPage(shape, ids[index] ?? ''));
  const byItem = new Map(pages.map((page) => [page.item, page]));
  const byName = new Map<string, Page[]>();
  for (const page of pages) append(byName, page.item.name, page);
  const byDeclaredName = new Map(pages.toReversed().map((page) => [page.item.symbol.name, page]));

  function named(name: string, from: Page): Page | undefined {
    const { namespace, entries } = from.item;
    const choices =
      (namespace && byName.get(`${namespace.name}.${name}`)) ??
      byName.get(name) ??
      byName.get(`${from.item.name}.${name}`);
    const near = choices?.find(({ item }) => item.entries.includes(entries[0] ?? ''));
    return near ?? choices?.[0] ?? byDeclaredName.get(name);
  }

  function find(reference: string, from: Page): Target | undefined {
    const path = reference
      .replace(/^module:[^.~#]*[.~#]|^[\w@/-]+!|^this\.|\(.*\)$/g, '')
      .split(/[.#~]/)
      .filter((part) => part !== '' && part !== 'prototype');
    const memberOf = (page: Page | undefined): Target | undefined => {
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
    return whole(path) ?? memberOf(owner) ?? (isGlobal ? undefined : whole(path.slice(1)));
  }

  return { pages, pageOf: (item) => byItem.get(item), named, find };
}
