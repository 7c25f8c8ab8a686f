import { escapeText } from './markup.js';

export function sitemap(urls: string[]): string {
  return [
    '<?xml version="1.0" encoding="UTF-8"?>',
    '<urlset xmlns="http://www.sitemaps.org/schemas/sitemap/0.9">',
    ...urls.toSorted().map((url) => `<url><loc>${escapeText(url)}</loc></url>`),
    '</urlset>\n',
  ].join('\n');
}
