/** A Starlight site of one page, served under /docs/. */
export const starlightSite = (imports: string, settings: string) => ({
  'astro.config.mjs': `import starlight from '@astrojs/starlight';
    ${imports}
    export default {
      base: '/docs',
      cacheDir: '.astro/cache',
      vite: { cacheDir: '.astro/vite' },
      devToolbar: { enabled: false },
      integrations: [starlight({ title: 'Demo', ${settings} })],
    };`,
  'public/favicon.svg': '<svg xmlns="http://www.w3.org/2000/svg"/>',
  'src/content.config.ts': `import { defineCollection } from 'astro:content';
    import { docsLoader } from '@astrojs/starlight/loaders';
    import { docsSchema } from '@astrojs/starlight/schema';
    export const collections = { docs: defineCollection({ loader: docsLoader(), schema: docsSchema() }) };`,
  'src/content/docs/index.md': '---\ntitle: Home\n---\n\nWelcome.',
});
