import { checkLinks } from '../../../../test/generator/output/follow-links.js';
import type { Library } from '../../extract/library.js';
import type { Address, Site } from '../../model.js';
import type { Staged } from '../../problem.js';
import type { Config } from '../../project/config/config.js';
import { bundleLiveCode, type LiveCode, liveFiles } from '../../site/live/index.js';
import { assetAddress, fileOf, type SiteFiles } from '../files.js';
import { textFiles } from '../markdown/index.js';
import { contextOf, createRenderMemo, type RenderMemo } from '../memo.js';
import { namedPlaces } from '../search/names.js';
import { pagefindFiles } from '../search/pagefind.js';
import { searchRecords } from '../search/records.js';
import { createFramer, publicAddress } from './pages/frame.js';
import { draftPages, notFoundAddress } from './pages/index.js';
import { loadTheme, renderPages } from './render-pages.js';
import { sitemap } from './sitemap.js';
import { readAsset, themeAssets } from './theme-assets.js';

export { bundleLiveCode } from '../../site/live/index.js';
export type { SiteFiles } from '../files.js';
export { writeSite } from '../folder/write.js';
export { createRenderMemo, type RenderMemo } from '../memo.js';

export interface RenderOptions {
  /** Pass the same one again to render only what has changed. */
  memo?: RenderMemo;
  /** From {@link fullTextFiles}, if that was started earlier or is left for later. */
  fullText?: Promise<SiteFiles>;
  /** From {@link bundleLiveCode}, if that was started while the examples ran. */
  liveCode?: Promise<LiveCode>;
}

/** The full-text index alone. */
export async function fullTextFiles(site: Site, memo?: RenderMemo): Promise<SiteFiles> {
  return pagefindFiles(searchRecords(await contextOf(site, memo)));
}

/** Begin what needs no results of examples. Pass the answer to {@link renderSite}. */
export async function startRendering(
  draft: Site,
  config: Config,
  library: Library,
): Promise<RenderOptions> {
  const memo = { ...createRenderMemo(), pages: undefined };
  const context = await contextOf(draft, memo);
  const fullText = pagefindFiles(searchRecords(context));
  // The highlighter remembers what it has done.
  const signatures = draft.symbols.flatMap((symbol) =>
    symbol.declarations.flatMap((one) => one.signatures),
  );
  for (const signature of signatures) context.highlighter.signature(signature);
  const liveCode = bundleLiveCode(config, library, Object.values(draft.examples));
  await Promise.all([liveCode, fullText, loadTheme()]);
  return { memo, liveCode, fullText };
}

/** Every file of the site, and its broken links. `assets` are the images that its pages show. */
export async function renderSite(
  site: Site,
  config: Config,
  library: Library,
  assets: readonly { file: string; address: Address }[],
  { memo, fullText, liveCode }: RenderOptions = {},
): Promise<Staged<SiteFiles>> {
  const [context, theme, code] = await Promise.all([
    contextOf(site, memo),
    themeAssets(config),
    liveCode ?? bundleLiveCode(config, library, Object.values(site.examples), memo?.bundles),
  ]);
  const live = liveFiles(site, config, code);
  const texts = textFiles(site);
  const drafts = draftPages(
    { ...context, notLive: code.notLive },
    library.entries,
    config.playground?.title,
  );
  const [searchIndex, pages] = await Promise.all([
    fullText ?? pagefindFiles(searchRecords(context)),
    renderPages(site, drafts, createFramer(site, theme, texts), memo),
  ]);

  const files: SiteFiles = new Map([
    ...assets.map(({ file, address }) => [fileOf(address), readAsset(file)] as const),
    ...theme.files,
    ...live.value,
    ...texts,
    ...searchIndex,
    ...pages.map(({ address, html }) => [fileOf(address), html] as const),
    [fileOf(assetAddress('names.json')), JSON.stringify(namedPlaces(context))],
    // Without this, GitHub Pages drops folders that start with an underscore.
    ['.nojekyll', ''],
  ]);
  const urls = pages
    .filter(({ address }) => address !== notFoundAddress)
    .flatMap(({ address }) => publicAddress(site, address) ?? []);
  if (urls.length > 0) files.set('sitemap.xml', sitemap(urls));
  const brokenLinks = checkLinks(pages, new Set(files.keys()), site.base);
  return { value: files, problems: [...live.problems, ...brokenLinks] };
}
