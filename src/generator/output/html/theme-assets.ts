import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { assetAddress, fileOf } from '../../addresses.js';
import type { Address, Site } from '../../model.js';
import { packageFile } from '../../package-file.js';
import type { Rendering } from '../files.js';

/** The files that pages load, and their addresses. */
export interface ThemeAssets {
  files: Rendering['files'];
  styles: Address[];
  scripts: Address[];
  icon: Address;
  logo?: Address;
}

export function themeAssets({ styles, logo }: Pick<Site, 'styles' | 'logo'>): ThemeAssets {
  const folder = packageFile('lib/theme/assets');
  const names = readdirSync(folder).sort();
  const entryFiles = (extension: string): Address[] =>
    names.filter((name) => name.startsWith('site-') && name.endsWith(extension)).map(assetAddress);
  return {
    files: new Map(
      names.map((name) => [fileOf(assetAddress(name)), () => readFileSync(join(folder, name))]),
    ),
    styles: [...entryFiles('.css'), ...styles],
    scripts: entryFiles('.js'),
    icon: logo ?? assetAddress('icon.svg'),
    logo,
  };
}
