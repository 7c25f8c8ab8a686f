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
import type { Outline } from '../../outline/index.js';
import type { LinkTarget, LinkTargets } from './link-resolver.js';

/** Everything that a link may lead to. */
export function linkTargets(symbols: ApiSymbol[], { groups, manual, home }: Outline): LinkTargets {
  const targets: LinkTargets = { pages: new Map(), files: new Map() };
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
  for (const { id, members } of symbols) {
    addPage(
      symbolAddress(id),
      members.map(({ anchor }) => anchor),
    );
  }
  for (const { address, document } of [...manual, { ...home, address: homeAddress }]) {
    if (!document) continue;
    const { source } = document;
    const anchors = [...source.headings.map(({ anchor }) => anchor), ...source.anchors];
    targets.files.set(source.file, addPage(address, anchors));
  }
  for (const { slug, sections, files } of groups) {
    const parts = sections.flatMap((section) => [section, ...section.entries]);
    const page = addPage(groupAddress(slug), [
      ...parts.map(({ anchor }) => anchor),
      ...files.flatMap(({ source, anchors }) => [...source.anchors, ...anchors.values()]),
    ]);
    for (const { source, anchors } of files) {
      targets.files.set(source.file, { ...page, anchors: new Map([...page.anchors, ...anchors]) });
    }
  }
  return targets;
}
