// The content of each page of the theme, for another site's layout.
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { assetAddress, fileOf, notFoundAddress } from '../generator/addresses.js';
import type { Address, Site } from '../generator/model.js';
import { type Rendering, renderFile } from '../generator/output/files.js';
import { hostLabel } from '../generator/output/hosted/sidebar.js';
import { renderHtml } from '../generator/output/html/index.js';
import { escapeAttribute, type Html } from '../generator/output/html/markup.js';
import type { Branch } from '../generator/output/html/navigation/branch.js';
import { markedContents } from '../generator/output/html/pages/frame.js';
import { packageFile } from '../generator/package-file.js';
import type { Toolchain } from '../generator/toolchain.js';
import type { SidebarItem } from './starlight-sidebar.js';

export interface Mount {
  /** The path that the pages are served under, with both slashes. */
  root: string;
  trailingSlash: boolean;
}

export interface HostedPage {
  /** From the root, with no slash at either end. */
  path: string;
  title: string;
  description: string;
  /** As Astro gives them for a Markdown page. */
  headings: { depth: number; slug: string; text: string }[];
  html: Html;
}

export async function renderForLayout(
  site: Site,
  tools: Toolchain,
  { root, trailingSlash }: Mount,
): Promise<{ pages: HostedPage[]; sidebar: SidebarItem[]; files: Rendering }> {
  const locate = (address: Address): string => {
    const href = root + address.slice(1);
    return trailingSlash ? href : href.replace(/\/(?=#|$)/, '');
  };
  const rendering = await renderHtml(site, tools, locate);
  const files: Rendering['files'] = new Map(
    [...rendering.files].filter(
      ([path]) => `/${path}` in site.files || path.startsWith(assetAddress('').slice(1)),
    ),
  );
  const folder = packageFile('lib/astro/assets');
  const own = readdirSync(folder).sort();
  for (const name of own)
    files.set(fileOf(assetAddress(name)), () => readFileSync(join(folder, name)));
  const entry = (extension: string): Address =>
    assetAddress(own.find((name) => name.startsWith('content-') && name.endsWith(extension)) ?? '');
  const head = [
    ...[entry('.css'), ...site.styles].map(
      (address) => `<link rel="stylesheet" href="${escapeAttribute(locate(address))}">`,
    ),
    `<script type="module" src="${escapeAttribute(locate(entry('.js')))}"></script>`,
  ].join('');

  const pages: HostedPage[] = [];
  for (const [address, draft] of rendering.drafts) {
    if (address === notFoundAddress) continue;
    const page = draft();
    const { title, description } = page;
    const whole = String(await renderFile(rendering, fileOf(address)));
    // The host shows the title.
    const content = /<main[^>]*>(.*)<\/main>/s.exec(whole)?.[1]?.replace(/<h1[ >].*?<\/h1>/s, '');
    pages.push({
      path: fileOf(address).replace(/\/?index\.html$/, ''),
      title,
      description,
      headings: markedContents(page).map(({ text, address: anchor, nested, obsolete }) => ({
        depth: nested ? 3 : 2,
        slug: anchor.slice(1),
        text: hostLabel(text, obsolete),
      })),
      html: `<div class="sd-embedded not-content" data-root="${escapeAttribute(root)}">${head}${content}</div>`,
    });
  }

  const itemOf = ({ text, address, children, obsolete }: Branch): SidebarItem => ({
    label: hostLabel(text, obsolete),
    href: address && locate(address),
    items: children?.map(itemOf),
  });
  const [manual, reference] = [rendering.tree.slice(0, -1), rendering.tree.at(-1)?.children ?? []];
  return {
    pages,
    sidebar: [...reference, ...manual].map(itemOf),
    files: { files, folders: new Map() },
  };
}
