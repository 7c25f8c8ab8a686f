import { createRequire } from 'node:module';
import type { AstroConfig, AstroIntegration } from 'astro';

// Astro may run its config, and any linked package, in a Vite that it closes before the hooks are
// called. Loaded by Node itself, the generator can still import its parts after that.
const { createIntegration, generatedFiles }: typeof import('./integration.js') = createRequire(
  import.meta.url,
)('./integration.js');

export interface ShortdocOptions {
  /** The package folder or entry file, from the Astro project's root. It is that root by default. */
  path?: string;
  /** The folder of the site that the pages go in: `reference` by default. */
  route?: string;
  /** The pages' heading in Starlight's sidebar: `Reference` by default. */
  label?: string;
  /**
   * Outside Starlight, the `.astro` layout to put each page in, from the project's root. It gets
   * the props `title`, `description`, `headings` and `sidebar`. Without it, the pages have
   * shortdoc's own layout and search.
   */
  layout?: string;
}

/** The part of Starlight's plugin interface that is used here. */
interface StarlightSetup {
  astroConfig: Pick<AstroConfig, 'root'>;
  addIntegration(integration: AstroIntegration): void;
  addRouteMiddleware(middleware: { entrypoint: string }): void;
}

/** Puts a library's reference into an Astro site. It is an integration, and a Starlight plugin. */
export default function shortdoc({
  path = '.',
  route = 'reference',
  label = 'Reference',
  layout,
}: ShortdocOptions = {}): AstroIntegration & {
  hooks: { 'config:setup'(setup: StarlightSetup): void };
} {
  const settings = { path, route: route.replace(/^\/+|\/+$/g, ''), label, layout };
  const { name, hooks } = createIntegration({ ...settings, isPlugin: false });
  return {
    name,
    hooks: {
      ...hooks,
      'config:setup'({ astroConfig, addIntegration, addRouteMiddleware }) {
        addIntegration(createIntegration({ ...settings, isPlugin: true }));
        addRouteMiddleware({
          entrypoint: generatedFiles(astroConfig.root, settings.route).middleware,
        });
      },
    },
  };
}
