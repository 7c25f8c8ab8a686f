import { fileOf } from '../../../addresses.js';
import type { Site } from '../../../model.js';
import { webAddress } from '../markup.js';
import type { ThemeAssets } from '../theme-assets.js';
import type { Draft } from './draft.js';
import { createNavigation } from './navigation.js';
import type { Frame } from './page.js';

/** The public address of a page, if the site has one. */
export const publicAddress = (site: Site, address: string): string | undefined =>
  site.url && new URL(`.${address}`, site.url).href;

/** Gives each page its head and navigation. `texts` are the site's Markdown twins. */
export function createFramer(
  site: Site,
  { icon, logo, styles, scripts }: ThemeAssets,
  texts: ReadonlyMap<string, unknown>,
): (draft: Draft) => Frame {
  const navigationOf = createNavigation(site);
  const { version, repository } = site.package;
  const identity = { title: site.title, version, repository: webAddress(repository), logo };
  return (draft) => {
    const { address, title, body } = draft;
    const twin = `${address}index.md`;
    return {
      title: body.kind === 'home' ? title : `${title} · ${site.title}`,
      // Astro does not escape an attribute that looks like a URL, as a description might.
      description: (draft.description || site.description).replaceAll('"', "'"),
      site: identity,
      canonical: body.kind === 'not-found' ? undefined : publicAddress(site, address),
      twin: texts.has(fileOf(twin)) ? twin : undefined,
      icon,
      styles,
      scripts,
      ...navigationOf(draft),
      contents: draft.contents ?? [],
    };
  };
}
