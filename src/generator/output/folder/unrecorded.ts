// Version 0.1 marked its folder without listing its files. They are told by their names here, which
// are therefore those of that version and must not follow later ones.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { decoded } from '../../addresses.js';
import { listFiles } from '../../project/list-files.js';

export const UNRECORDED_MARK = 'shortdoc wrote this folder, and replaces all of it at each build.';

const THEME_FILE = new RegExp(
  `^(?:${[
    String.raw`_shortdoc/(?:playground/)?[\w-]+-(?:[A-Z2-7]{8}|[\da-f]{8})\.\w+`,
    String.raw`_shortdoc/(?:NOTICES\.txt|icon\.svg|live\.json|names\.json)`,
    String.raw`pagefind/(?:.+\.pf_\w+|wasm\.\w+\.pagefind|pagefind(?:-entry|-worker)?\.js(?:on)?)`,
    String.raw`\.nojekyll|llms\.txt|site\.json`,
  ].join('|')})$`,
);
const PAGE = /^(?:(?:(?:api|groups|manual|indexes|playground)\/(?:.+\/)?)?index|404)\.html$/;

export function filesOfUnrecordedSite(folder: string): string[] {
  const paths = [...listFiles(folder)];
  const read = (path: string): string =>
    paths.includes(path) ? readFileSync(join(folder, path), 'utf8') : '';
  const pages = paths.filter(
    (path) =>
      PAGE.test(path) &&
      readFileSync(join(folder, path), 'utf8').includes(
        '<meta name="generator" content="shortdoc">',
      ),
  );
  const twins = pages.map((path) => path.replace(/index\.html$/, 'index.md'));
  const model = read('site.json');
  const images = Array.from(model.matchAll(/\/(images\/[^\s"'()<>\\#?]+)/g), ([, path = '']) =>
    decoded(path),
  );
  const hasSitemap = read('index.html').includes('<link rel="canonical"');
  const named = new Set([...pages, ...twins, ...images, ...(hasSitemap ? ['sitemap.xml'] : [])]);
  return paths.filter((path) => named.has(path) || THEME_FILE.test(path));
}
