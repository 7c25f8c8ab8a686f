import { assetAddress, fileOf, notFoundAddress } from '../../addresses.js';
import type { Cache } from '../../cache.js';
import { createProcessor } from '../../markdown/processor.js';
import type { Address, Site } from '../../model.js';
import { completableSymbols } from '../../site/live/completions.js';
import { completionsAddress } from '../../site/live/settings.js';
import { contentOf, once, type Rendering } from '../files.js';
import { textFiles } from '../markdown/index.js';
import { namedPlaces } from '../search/names.js';
import { pagefindFiles } from '../search/pagefind.js';
import { searchRecords } from '../search/records.js';
import { earlyScriptOf } from './early-script.js';
import type { Highlighter } from './highlight/index.js';
import { type Branch, treeAddress } from './navigation/branch.js';
import { siteTree } from './navigation/tree.js';
import { createPageContext } from './pages/context.js';
import type { Draft } from './pages/draft.js';
import { createFramer, publicAddress } from './pages/frame.js';
import { draftPages } from './pages/index.js';
import { createProse, diagramLanguage, fenceLanguages } from './prose/index.js';
import { redirectFiles } from './redirects.js';
import type { Locate } from './relink.js';
import { remembered } from './remember.js';
import { createPageRenderer } from './render-pages.js';
import { sitemap } from './sitemap.js';
import { themeAssets } from './theme-assets.js';

/** The site as web pages, with their Markdown twins and the search index. Links are relative unless `locate` spells them. */
export async function renderHtml(
  site: Site,
  { highlighter, cache }: { highlighter: Highlighter; cache: Cache },
  locate?: Locate,
): Promise<Rendering & { drafts: Map<Address, () => Draft>; tree: Branch[] }> {
  const languages = fenceLanguages(site);
  await highlighter.load(languages.filter((language) => language !== diagramLanguage));
  const context = createPageContext(site, {
    prose: createProse(highlighter, languages, cache, site.pluginHtml),
    code: remembered(cache, 'highlighted', 'code', (text: string) => highlighter.code(text)),
    signature: remembered(cache, 'highlighted', 'signature', highlighter.signature),
  });
  const theme = themeAssets(site, { diagrams: languages.includes(diagramLanguage) });
  const twins = textFiles(site, createProcessor(cache).parse);
  const files: Rendering['files'] = new Map([...theme.files, ...twins]);
  const tree = siteTree(context);
  const renderPage = await createPageRenderer(
    site,
    createFramer(context, tree, theme, files),
    locate,
  );
  const drafts = draftPages(context);
  for (const [address, draft] of drafts) {
    files.set(fileOf(address), () => renderPage(draft()));
    for (const copy of earlyScriptOf(address, site.base).copies) {
      files.set(fileOf(copy), theme.earlyScript);
    }
  }
  for (const [address, stored] of Object.entries(site.files)) {
    files.set(fileOf(address), () => contentOf(stored));
  }
  for (const [path, text] of Object.entries(redirectFiles(site))) {
    if (!files.has(path)) files.set(path, () => text);
  }
  files.set(fileOf(completionsAddress), () =>
    JSON.stringify(completableSymbols(site.symbols, context.prose.text)),
  );
  files.set(fileOf(treeAddress), () => JSON.stringify(tree));
  files.set(fileOf(assetAddress('names.json')), () => JSON.stringify(namedPlaces(context)));
  // Without this, GitHub Pages drops folders that start with an underscore.
  files.set('.nojekyll', () => '');
  const urls = [...drafts.keys()]
    .filter((address) => address !== notFoundAddress)
    .flatMap((address) => publicAddress(site, address) ?? []);
  if (urls.length > 0) files.set('sitemap.xml', () => sitemap(urls));
  const fullText = once(() => pagefindFiles(searchRecords(context), cache));
  return { drafts, tree, files, folders: new Map([['pagefind/', fullText]]) };
}
