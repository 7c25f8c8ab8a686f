import {
  apiAddress,
  fileOf,
  homeAddress,
  manualAddress,
  playgroundAddress,
} from '../../../addresses.js';
import type { Address, Site } from '../../../model.js';
import { earlyScriptOf } from '../early-script.js';
import { webAddress } from '../markup.js';
import type { Branch } from '../navigation/branch.js';
import { createSidebar } from '../navigation/index.js';
import { placeIn, versionsView } from '../navigation/versions.js';
import { relink } from '../relink.js';
import type { ThemeAssets } from '../theme-assets.js';
import type { PageContext } from './context.js';
import type { Draft } from './draft.js';
import type { Body, ContentsLink, Frame, NavigationLink } from './page.js';

/** In characters, beside the tabs in the narrowest header that has them. */
const ROOM_FOR_LINKS = 18;

/** The public address of a page, if the site has one. */
export const publicAddress = (site: Site, address: string): string | undefined =>
  site.url && new URL(`.${address}`, site.url).href;

/** Search engines should lead to the newest release that the site holds. */
function canonicalOf(site: Site, address: Address): string | undefined {
  const [newest] = site.versions?.releases ?? [];
  const newer = newest?.path ? placeIn(newest, address) : undefined;
  return publicAddress(site, newer ?? address) ?? newer;
}

function tabsOf({ manual }: Site, { address, body }: Draft): NavigationLink[] {
  const tab = (text: string, to: Address, kinds: Body['kind'][]): NavigationLink => ({
    text,
    address: to,
    current: to === address ? 'page' : kinds.includes(body.kind) ? 'true' : undefined,
  });
  return [
    ...(manual.pages.length > 0 ? [tab('Manual', manualAddress, ['manual', 'index'])] : []),
    tab('Reference', apiAddress, ['group', 'symbol']),
    tab('Playground', playgroundAddress, []),
  ];
}

/** The members or entries of a page, each of which may be obsolete. */
function partsOf(body: Body): { anchor?: string; obsolete?: unknown }[] {
  if (body.kind === 'group') return body.sections.flatMap(({ entries }) => entries);
  if (body.kind !== 'symbol') return [];
  return [...body.sections, ...body.inherited].flatMap(({ members }) => members);
}

/** A page's table of contents, which marks what is obsolete. */
export function markedContents({ body, contents = [] }: Draft): ContentsLink[] {
  const marked = new Set(partsOf(body).map(({ anchor, obsolete }) => obsolete && `#${anchor}`));
  return contents.map((link) => (marked.has(link.address) ? { ...link, obsolete: true } : link));
}

/** Gives each page its head and navigation. `texts` are the site's Markdown twins. */
export function createFramer(
  { site, prose }: PageContext,
  tree: Branch[],
  { icon, logo, styles, script }: ThemeAssets,
  texts: ReadonlyMap<string, unknown>,
): (draft: Draft) => Frame {
  const sidebarOf = createSidebar(tree);
  const { version, repository } = site.package;
  const identity = { title: site.title, version, repository: webAddress(repository), logo };
  // Every release shows the newest one's links and footer, which lead to the newest one's pages.
  const inNewest = (address: Address): Address =>
    `/${site.versions?.releases[0]?.path ?? ''}${address.slice(1)}`;
  const footer = relink(prose.block(site.footer ?? ''), inNewest, new Map());
  const links = (site.links ?? []).flatMap(({ text, address }) => {
    const outside = address.startsWith('mailto:') ? address : webAddress(address);
    const safe = address.startsWith('/') ? inNewest(address) : outside;
    return safe ? [{ text, address: safe }] : [];
  });
  const fitInHeader = links.map(({ text }) => text).join('   ').length <= ROOM_FOR_LINKS;
  return (draft) => {
    const { address, title, body } = draft;
    const twin = `${address}index.md`;
    const isLost = body.kind === 'not-found';
    return {
      title: address === homeAddress ? title : `${title} · ${site.title}`,
      // Astro does not escape an attribute that looks like a URL, as a description might.
      description: (draft.description || site.description).replaceAll('"', "'"),
      address,
      site: identity,
      versions: versionsView(site, isLost ? homeAddress : address),
      canonical: isLost ? undefined : canonicalOf(site, address),
      twin: texts.has(fileOf(twin)) ? twin : undefined,
      icon,
      styles,
      earlyScript: earlyScriptOf(address, site.base).src,
      script,
      tabs: [...tabsOf(site, draft), ...(fitInHeader ? links : [])],
      menu: fitInHeader ? [] : links,
      footer,
      sidebar: sidebarOf(address),
      contents: markedContents(draft),
    };
  };
}
