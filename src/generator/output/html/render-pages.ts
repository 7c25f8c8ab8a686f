import { pathToFileURL } from 'node:url';
import { notFoundAddress, symbolAddress } from '../../addresses.js';
import type { Address, Site } from '../../model.js';
import { packageFile } from '../../package-file.js';
import { escapeAttribute, type Html } from './markup.js';
import type { Draft } from './pages/draft.js';
import { obsoleteLabel } from './pages/entry.js';
import type { Frame, Page } from './pages/page.js';
import { type Locate, relink, rootFrom } from './relink.js';

/** The layout's mark for the project's own HTML, which goes in last so that no address in it changes. */
const HEAD_PLACEHOLDER = '<meta name="shortdoc-head">';

/** The module that Astro compiles the theme to. */
function loadTheme(): Promise<{ render(page: Page): Promise<Html> }> {
  return import(pathToFileURL(packageFile('lib/theme/server.js')).href);
}

function obsoleteNotices({ symbols }: Site): Map<Address, string> {
  const names = new Map(symbols.map(({ id, name }) => [id, name]));
  const notices = new Map<Address, string>();
  for (const { id, members, obsolete } of symbols) {
    const replacement = names.get(obsolete?.replacement ?? '');
    const advice = replacement ? `; use ${replacement}` : '';
    if (obsolete) notices.set(symbolAddress(id), obsoleteLabel(obsolete) + advice);
    for (const member of members) {
      if (!member.obsolete) continue;
      notices.set(`${symbolAddress(id)}#${member.anchor}`, obsoleteLabel(member.obsolete));
    }
  }
  return notices;
}

export async function createPageRenderer(
  site: Site,
  frameOf: (draft: Draft) => Frame,
  locate?: Locate,
): Promise<(draft: Draft) => Promise<Html>> {
  const theme = await loadTheme();
  const notices = obsoleteNotices(site);
  // The config writes these from the root, so they stay absolute once it has said where that is.
  const underBase = new Set(site.base === '/' ? [] : site.links?.map(({ address }) => address));
  return async (draft) => {
    // The host shows the 404 page at any depth, so only there are links not relative.
    const root = draft.address === notFoundAddress ? site.base : rootFrom(draft.address);
    const html = await theme.render({ frame: frameOf(draft), body: draft.body });
    const inSite = (address: Address): string =>
      escapeAttribute(underBase.has(address) ? site.base : root) + address.slice(1);
    const linked = relink(html, locate ?? inSite, notices);
    return linked.replace(HEAD_PLACEHOLDER, () => site.head ?? '');
  };
}
