import { existsSync } from 'node:fs';
import { join, resolve, sep } from 'node:path';
import { fileURLToPath } from 'node:url';
import type { AstroIntegration } from 'astro';
import { type EmbeddedSite, embedSite } from './embed.js';
import { generatedFiles, STARLIGHT_PAGE, writeRoute } from './route.js';
import { copyFiles, serveFiles } from './static-files.js';

export { generatedFiles };

interface Settings {
  path: string;
  route: string;
  label: string;
  layout?: string;
  isPlugin: boolean;
}

export function createIntegration({
  path,
  route,
  label,
  layout,
  isPlugin,
}: Settings): AstroIntegration {
  if (route === '') {
    throw new Error(
      "shortdoc's `route` is empty. Name a folder for the pages, such as 'reference'.",
    );
  }
  let site: EmbeddedSite | undefined;
  let manifest = '';
  return {
    name: 'shortdoc',
    hooks: {
      async 'astro:config:setup'({ config, command, logger, addWatchFile, injectRoute }) {
        if (command === 'preview') return;
        const inStarlight = config.integrations.some(({ name }) => name === '@astrojs/starlight');
        if (inStarlight && !isPlugin) {
          logger.warn(
            'To list the pages in the sidebar, use starlight({ plugins: [shortdoc()] }).',
          );
        }
        const root = fileURLToPath(config.root);
        const frame = layout ? resolve(root, layout) : inStarlight ? STARLIGHT_PAGE : undefined;
        site = await embedSite(resolve(root, path), logger, {
          root: `${config.base.replace(/\/$/, '')}/${route}/`,
          inLayout: frame !== undefined,
          trailingSlash: config.trailingSlash !== 'never' && config.build.format !== 'file',
          mayFail: command === 'build',
        });
        // Astro starts over when one of these changes.
        manifest = join(root, 'package.json');
        for (const file of [manifest, ...site.inputs.filter(existsSync)]) addWatchFile(file);
        if (!frame) return;
        const files = generatedFiles(config.root, route);
        writeRoute(files, site, { layout: frame, label });
        injectRoute({ pattern: `/${route}/[...page]`, entrypoint: files.page, prerender: true });
      },
      'astro:server:setup'({ server }) {
        if (!site) return;
        const { inputs } = site;
        server.middlewares.use(serveFiles(site, route));
        // Astro heeds single files only, so a change in a folder is reported as one of those.
        // Asked to watch a path that is missing, the watcher overlooks all that is later made there.
        server.watcher.add(inputs.filter(existsSync)).on('all', (_event, file) => {
          const isWithin = inputs.some((input) => file.startsWith(input + sep));
          if (isWithin) server.watcher.emit('change', manifest);
        });
      },
      async 'astro:build:done'({ dir }) {
        if (site) await copyFiles(site, join(fileURLToPath(dir), route));
      },
    },
  };
}
