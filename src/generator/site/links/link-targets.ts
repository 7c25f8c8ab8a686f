import { posix } from 'node:path';
import {
  apiAddress,
  groupAddress,
  homeAddress,
  indexAddress,
  manualAddress,
  playgroundAddress,
  symbolAddress,
} from '../../addresses.js';
import type { Address, ApiSymbol } from '../../model.js';
import type { MarkdownFile } from '../../outline/files/markdown-file.js';
import { routeOf } from '../../outline/found/navigation.js';
import type { Outline } from '../../outline/index.js';

/** A page, and for each anchor that a link may name, the one that it has there. */
export interface LinkTarget {
  address: Address;
  anchors: Map<string, string>;
  /** Of an automatic group: where each entry that it may once have had is described. */
  moved?: Map<string, Address>;
  /** The link names a page that has given way to this one, so any anchor will do. */
  isHeir?: boolean;
}

export interface LinkTargets extends Pick<Outline, 'docsFolders'> {
  pages: Map<Address, LinkTarget>;
  /** By the Markdown file that a page comes from. */
  files: Map<string, LinkTarget>;
  /** By each path that another generator may have given it. */
  routes: Map<string, LinkTarget>;
}

/** Everything that a link may lead to. */
export function linkTargets(symbols: ApiSymbol[], outline: Outline): LinkTargets {
  const { groups, manual, home, docsFolders, redirects, exportPages } = outline;
  const targets: LinkTargets = {
    pages: new Map(),
    files: new Map(),
    routes: new Map(),
    docsFolders,
  };
  const addPage = (address: Address, anchors: string[] = []): LinkTarget => {
    const page = { address, anchors: new Map(anchors.map((anchor) => [anchor, anchor])) };
    targets.pages.set(address, page);
    return page;
  };
  const indexes = (['functions', 'keys', 'concepts'] as const).map(indexAddress);
  const fixed = [homeAddress, apiAddress, playgroundAddress, '/llms.txt', '/site.json'];
  for (const address of manual.length > 0 ? [...fixed, manualAddress, ...indexes] : fixed) {
    addPage(address);
  }
  for (const { id, members, inherited = [], privateTypes = [] } of symbols) {
    const parts = [...members, ...inherited.flatMap((from) => from.members), ...privateTypes];
    addPage(
      symbolAddress(id),
      parts.map(({ anchor }) => anchor),
    );
  }
  const guides = Array.from(exportPages, ([id, page]) => ({ ...page, address: symbolAddress(id) }));
  for (const { address, document } of [...guides, ...manual, { ...home, address: homeAddress }]) {
    if (!document) continue;
    const { source } = document;
    const page = addPage(address, [
      ...(targets.pages.get(address)?.anchors.keys() ?? []),
      ...source.headings.map(({ anchor }) => anchor),
      ...source.anchors,
    ]);
    if (source.isComment) continue;
    targets.files.set(source.file, page);
    for (const route of routesOf(source, docsFolders)) targets.routes.set(route, page);
  }
  const moved = new Map(symbols.map(({ id, name }) => [name, symbolAddress(id)]));
  for (const { slug, sections, files, written } of groups) {
    const parts = sections.flatMap((section) => [section, ...section.entries]);
    const page = addPage(groupAddress(slug), [
      ...parts.map(({ anchor }) => anchor),
      ...files.flatMap(({ source, anchors }) => [...source.anchors, ...anchors.values()]),
    ]);
    if (!written) page.moved = moved;
    for (const { source, anchors } of files) {
      targets.files.set(source.file, { ...page, anchors: new Map([...page.anchors, ...anchors]) });
    }
  }
  for (const [former, address] of Object.entries(redirects)) {
    const anchors = targets.pages.get(address)?.anchors ?? new Map();
    targets.pages.set(former, { address, anchors, moved, isHeir: true });
  }
  return targets;
}

function routesOf({ file, fields }: MarkdownFile, [docs = '']: string[]): string[] {
  const given = fields.flatMap(({ key, value }) => {
    if (typeof value !== 'string' || !/^(id|slug|permalink)$/.test(key)) return [];
    return [docs, posix.dirname(file)].map((folder) => posix.join(folder, value));
  });
  return [...given, file].map(routeOf);
}
