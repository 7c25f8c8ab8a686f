import type { Site } from '../model.js';
import type { KeptBundles } from '../site/live/kept.js';
import { createHighlighter, type Highlighter } from './html/highlight/index.js';
import { createPageContext, type PageContext } from './html/pages/context.js';
import { createProse, fenceLanguages, type Prose } from './html/prose/index.js';
import type { LinkedPage } from './html/relink.js';

/** Work kept by content from one rendering to the next. It never changes the result. */
export interface RenderMemo {
  tools?: { languages: string; highlighter: Highlighter; prose: Prose };
  /** The pages of the last rendering, by everything that they were made from; absent if there will be no other. */
  pages?: Map<string, LinkedPage>;
  bundles: KeptBundles;
}

export const createRenderMemo = (): RenderMemo => ({ pages: new Map(), bundles: new Map() });

export async function contextOf(site: Site, memo: RenderMemo | undefined): Promise<PageContext> {
  const languages = fenceLanguages(site);
  let tools = memo?.tools;
  if (tools?.languages !== languages.join()) {
    const highlighter = await createHighlighter(languages);
    tools = { languages: languages.join(), highlighter, prose: createProse(highlighter) };
  }
  if (memo) memo.tools = tools;
  return createPageContext(site, tools.prose, tools.highlighter);
}
