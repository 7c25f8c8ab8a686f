import { createHash } from 'node:crypto';
import { readdirSync, readFileSync } from 'node:fs';
import { extname, join } from 'node:path';
import type { Plugin } from 'esbuild';
import type { Address } from '../../model.js';
import { packageFile } from '../../package-file.js';
import { UsageError } from '../../problem.js';
import type { Config } from '../../project/config/config.js';
import { embeddingLoaders } from '../../site/assets/embedded.js';
import { assetAddress, fileOf, type SiteFiles } from '../files.js';

/** The files that pages load, and their addresses. */
export interface ThemeAssets {
  files: SiteFiles;
  styles: Address[];
  scripts: Address[];
  icon: Address;
  logo?: Address;
}

/** Reads a file that the site is to hold a copy of. */
export function readAsset(file: string): Uint8Array {
  try {
    return readFileSync(file);
  } catch (cause) {
    const reason = (cause as NodeJS.ErrnoException).code;
    const hint = 'Check that the file exists and can be read.';
    throw new UsageError(`Cannot copy ${file} into the site (${reason}).`, hint, { cause });
  }
}

/** `url(/a.png)` is an address on the host, not a file to embed. */
const rootAddresses: Plugin = {
  name: 'root-addresses',
  setup: (build) =>
    build.onResolve({ filter: /^\// }, ({ kind }) =>
      kind === 'entry-point' ? null : { external: true },
    ),
};

/** The user's style sheet as one file, with what it imports and the fonts and images it names. */
async function bundledStyles(file: string): Promise<string> {
  const { build } = await import('esbuild');
  try {
    const { outputFiles } = await build({
      entryPoints: [file],
      bundle: true,
      minify: true,
      write: false,
      logLevel: 'silent',
      plugins: [rootAddresses],
      loader: embeddingLoaders,
    });
    return outputFiles.map((output) => output.text).join('');
  } catch (cause) {
    const message = `Cannot use the style sheet ${file}. ${(cause as Error).message}`;
    throw new UsageError(message, 'Mend it, or take it out of the `css` setting.', { cause });
  }
}

export async function themeAssets(config: Pick<Config, 'css' | 'logo'>): Promise<ThemeAssets> {
  const files: SiteFiles = new Map();

  function add(name: string, content: string | Uint8Array): Address {
    files.set(fileOf(assetAddress(name)), content);
    return assetAddress(name);
  }

  /** Named by content, so that no browser keeps an old version. */
  function addHashed(stem: string, extension: string, content: string | Uint8Array): Address {
    const hash = createHash('sha256').update(content).digest('hex').slice(0, 8);
    return add(`${stem}-${hash}${extension}`, content);
  }

  const folder = packageFile('lib/theme/assets');
  const own = readdirSync(folder)
    .sort()
    .map((name) => add(name, readFileSync(join(folder, name))));
  const entryFiles = (extension: string): Address[] =>
    own.filter((one) => one.startsWith(assetAddress('site-')) && one.endsWith(extension));
  const custom = await Promise.all(config.css.map(bundledStyles));
  const logo = config.logo && addHashed('logo', extname(config.logo), readAsset(config.logo));
  return {
    files,
    styles: [...entryFiles('.css'), ...custom.map((css) => addHashed('custom', '.css', css))],
    scripts: entryFiles('.js'),
    icon: logo ?? assetAddress('icon.svg'),
    logo,
  };
}
