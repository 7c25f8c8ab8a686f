import { posix } from 'node:path';
import { fileOf, groupAddress, symbolAddress } from '../../addresses.js';
import { plainText } from '../../markdown/parse.js';
import type { Site } from '../../model.js';
import type { Host } from '../../project/config/config.js';
import { contentOf, type Rendering } from '../files.js';
import { pageTexts } from '../markdown/index.js';
import { dialects } from './dialects.js';
import { pageFiles } from './file-names.js';
import { type Links, pageText, readPage } from './page.js';
import { pagePath, sidebarOf } from './sidebar.js';

/** Where the pages will stand. */
export interface Placement {
  /** If it is not known, the pages suit VitePress, Docusaurus and GitHub, and every sidebar is written. */
  host?: Host;
  /** The way from the host's folder of pages to the output folder, with forward slashes. */
  folder: string;
}

/** The Markdown twins of the groups and exports, as pages of another generator's site. */
export function renderHosted(site: Site, placement: Placement): Rendering {
  const host = dialects[placement.host ?? 'vitepress'];
  const names = pageFiles(site);
  const pages = new Map(
    pageTexts(withoutManual(site))
      .filter(([address]) => names.has(address))
      .map(([address, text]) => [address, readPage(text)]),
  );
  const summaries = new Map([
    ...site.groups.map(({ slug, summary }) => [groupAddress(slug), summary] as const),
    ...site.symbols.map(({ id, summary }) => [symbolAddress(id), summary] as const),
  ]);
  const files: Rendering['files'] = new Map();

  for (const [address, page] of pages) {
    const from = names.get(address) ?? '';
    const links: Links = {
      page(path, anchor) {
        const to = path === '' ? address : path;
        const file = names.get(to);
        const fragment = pages.get(to)?.anchors.has(anchor) ? `#${anchor}` : '';
        return file && (path === '' ? fragment : host.link(from, file) + fragment);
      },
      image(path) {
        const stored = site.files[path];
        if (stored) files.set(fileOf(path), () => contentOf(stored));
        return stored && `./${posix.relative(posix.dirname(from), fileOf(path))}`;
      },
    };
    const text = pageText(page, plainText(summaries.get(address) ?? site.description), host, links);
    files.set(from, () => text);
  }

  const sidebar = sidebarOf(site, (address) =>
    pagePath(placement.folder, names.get(address) ?? ''),
  );
  for (const [name, { sidebarItem }] of Object.entries(dialects)) {
    if (placement.host && placement.host !== name) continue;
    files.set(
      `${name}-sidebar.json`,
      () => `${JSON.stringify(sidebar.map(sidebarItem), null, 2)}\n`,
    );
  }
  return { files, folders: new Map() };
}

/** The host has a manual of its own. */
function withoutManual(site: Site): Site {
  return {
    ...site,
    manual: { ...site.manual, pages: [] },
    symbols: site.symbols.map((symbol) => ({ ...symbol, manual: undefined })),
    groups: site.groups.map((group) => ({
      ...group,
      sections: group.sections.map((section) => ({
        ...section,
        entries: section.entries.map((entry) => ({ ...entry, manual: undefined })),
      })),
    })),
  };
}
