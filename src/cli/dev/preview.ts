import { isDeepStrictEqual } from 'node:util';
import { typeCheck } from '../../generator/extract/index.js';
import { fileOf, type SiteFiles } from '../../generator/output/files.js';
import {
  bundleLiveCode,
  createRenderMemo,
  fullTextFiles,
  renderSite,
} from '../../generator/output/html/index.js';
import { createFramer } from '../../generator/output/html/pages/frame.js';
import { draftPages } from '../../generator/output/html/pages/index.js';
import { renderPages } from '../../generator/output/html/render-pages.js';
import { themeAssets } from '../../generator/output/html/theme-assets.js';
import { contextOf } from '../../generator/output/memo.js';
import type { Analysis } from '../../generator/pipeline.js';
import type { Problem } from '../../generator/problem.js';
import type { Config } from '../../generator/project/config/config.js';
import { assembleSite } from '../../generator/site/assemble.js';

/** A site in memory. The page that an author has open is rendered first, and alone. */
export interface Preview {
  base: string;
  /** The file at a path such as `api/chunk/index.html`. */
  file(path: string): Promise<string | Uint8Array | undefined>;
  /** The problems of the last whole rendering, which stand until this one is complete. */
  problems: Problem[];
  /** Type-check and render the whole site. `differs` says that what was shown so far is not quite the result. */
  complete(): Promise<{ problems: Problem[]; differs: boolean }>;
}

/** What only the whole site tells. A page rendered alone borrows it from the last rendering. */
interface Rendering {
  files: SiteFiles;
  problems: Problem[];
  notLive: ReadonlyMap<string, string>;
}

/** Make a function that previews one analysis after another, reusing the work on earlier ones. */
export function createPreviewer(): (config: Config, analysis: Analysis) => Promise<Preview> {
  const memo = createRenderMemo();
  let last: Rendering | undefined;

  return async (config, { library, outline, examples }) => {
    const site = assembleSite(config, library, outline, examples);
    const theme = await themeAssets(config);
    let whole: Promise<Rendering> | undefined;
    let fullText: Promise<SiteFiles> | undefined;

    async function renderWhole(): Promise<Rendering> {
      const liveCode = bundleLiveCode(config, library, examples, memo.bundles);
      const options = { memo, fullText: Promise.resolve(new Map()), liveCode };
      // Types change no page, so they are checked only after the open one is shown.
      const [{ value, problems }, typeErrors] = await Promise.all([
        renderSite(site, config, library, outline.assets, options),
        typeCheck(config, library, examples),
      ]);
      last = {
        files: value,
        problems: [...typeErrors, ...problems],
        notLive: (await liveCode).notLive,
      };
      return last;
    }

    function rendering(): Promise<Rendering> {
      whole ??= renderWhole();
      return whole;
    }

    const earlier = last ?? (await rendering());
    const early: SiteFiles = new Map();

    async function renderAlone(path: string): Promise<string | undefined> {
      const context = { ...(await contextOf(site, memo)), notLive: earlier.notLive };
      for (const draft of draftPages(context, library.entries, config.playground?.title)) {
        if (fileOf(draft.address) !== path) continue;
        const [page] = await renderPages(site, [draft], createFramer(site, theme, earlier.files));
        if (page) early.set(path, page.html);
        return page?.html;
      }
      return undefined;
    }

    return {
      base: site.base,
      problems: earlier.problems,
      async file(path) {
        // The full-text index is slow to make, and most edits are never followed by a search.
        if (path.startsWith('pagefind/')) {
          fullText ??= fullTextFiles(site, memo);
          return (await fullText).get(path);
        }
        const isEarlyPage = !whole && path.endsWith('.html');
        const quick =
          theme.files.get(path) ??
          early.get(path) ??
          (isEarlyPage ? await renderAlone(path) : undefined);
        // If the rendering fails, `complete` says why, and the last site stays up.
        return quick ?? (await rendering().catch(() => earlier)).files.get(path);
      },
      async complete() {
        const { files, problems } = await rendering();
        const pageDiffers = [...early].some(([path, html]) => files.get(path) !== html);
        early.clear();
        return { problems, differs: pageDiffers || !isDeepStrictEqual(problems, earlier.problems) };
      },
    };
  };
}
