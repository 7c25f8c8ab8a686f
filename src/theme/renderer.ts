// Astro's adapter entry.
import { createApp } from 'astro/app/entrypoint';
import type { Page } from '../generator/output/html/pages/page.js';

export interface Lent {
  render?: (page: Page) => Promise<string>;
}

// The theme has one route, which is requested once and lends out its slot: a request for each page
// would cost as much again as the page's own markup.
const locals: Lent = {};
await createApp({ streaming: false }).render(new Request('http://localhost/'), { locals });

export async function render(page: Page): Promise<string> {
  if (!locals.render) throw new Error('The theme failed to start.');
  return `<!DOCTYPE html>${await locals.render(page)}`;
}
