import type { SSRManifest } from 'astro';
import { App } from 'astro/app';
import type { Page } from '../generator/output/html/pages/page.js';

/** Astro's adapter entry. The theme has one route, which shows whatever page it is handed. */
export function createExports(manifest: SSRManifest): { render(page: Page): Promise<string> } {
  const app = new App(manifest, false);
  const request = new Request('http://localhost/');
  const routeData = app.match(request);
  return {
    async render(page) {
      const response = await app.render(request, { routeData, locals: { page } });
      if (!response.ok) throw new Error(`The theme failed to render "${page.frame.title}".`);
      return response.text();
    },
  };
}
