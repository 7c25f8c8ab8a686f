import type { SSRManifest } from 'astro';
import { App } from 'astro/app';
import type { Page } from '../generator/output/html/pages/page.js';

type Render = (page: Page) => Promise<string>;

export interface Lent {
  render?: Render;
}

/**
 * Astro's adapter entry. The theme has one route, which is requested once and lends out its slot:
 * a request for each page would cost as much again as the page's own markup.
 */
export function createExports(manifest: SSRManifest): { render: Render } {
  const locals: Lent = {};
  const lending = new App(manifest, false).render(new Request('http://localhost/'), { locals });
  return {
    async render(page) {
      await lending;
      if (!locals.render) throw new Error('The theme failed to start.');
      return `<!DOCTYPE html>${await locals.render(page)}`;
    },
  };
}
