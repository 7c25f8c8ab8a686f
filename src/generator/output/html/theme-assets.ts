import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { assetAddress, fileOf } from '../../addresses.js';
import type { Address, Site } from '../../model.js';
import { packageFile } from '../../package-file.js';
import type { Content, Rendering } from '../files.js';

/** The files that pages load, and their addresses. */
export interface ThemeAssets {
  files: Rendering['files'];
  styles: Address[];
  earlyScript(): Content;
  script: Address;
  icon: Address;
  logo?: Address;
}

/** Mermaid is larger than all the rest, so only a site with `diagrams` has it. */
export function themeAssets(
  { styles, logo }: Pick<Site, 'styles' | 'logo'>,
  { diagrams = false } = {},
): ThemeAssets {
  const folder = packageFile('lib/theme/assets');
  const names = readdirSync(folder)
    .filter((name) => diagrams || !name.startsWith('mermaid'))
    .sort();
  const entry = (extension: string): Address =>
    assetAddress(names.find((name) => name.startsWith('site-') && name.endsWith(extension)) ?? '');
  return {
    files: new Map(
      names.map((name) => [fileOf(assetAddress(name)), () => readFileSync(join(folder, name))]),
    ),
    styles: [entry('.css'), ...styles],
    earlyScript: () => readFileSync(packageFile('lib/theme/early.js')),
    script: entry('.js'),
    icon: logo ?? assetAddress('icon.svg'),
    logo,
  };
}
