import { readFileSync } from 'node:fs';
import { extname } from 'node:path';
import type { Bundler } from '../../bundler.js';
import type { Cache } from '../../cache.js';
import type { Planned } from '../../examples/index.js';
import type { Library } from '../../extract/library.js';
import type { Site } from '../../model.js';
import { type Staged, UsageError } from '../../problem.js';
import type { Project } from '../../project/index.js';
import type { Content } from '../links/index.js';
import { bundleLiveCode, type LiveCode } from '../live/index.js';
import { hashed, stored } from './stored.js';
import { bundleStyles } from './styles.js';

export interface Assets extends Pick<Site, 'files' | 'styles' | 'logo'> {
  live?: LiveCode;
}

/** Reads and bundles all that pages load from the project: images, styles and the library's code. */
export async function gatherAssets(
  project: Project,
  library: Library,
  { assets, examples }: { assets: Content['assets']; examples?: Planned },
  tools: { bundler: Bundler; cache: Cache },
): Promise<Staged<Assets>> {
  const [live, sheets] = await Promise.all([
    examples && bundleLiveCode(project, library, examples, tools),
    Promise.all(project.css.map((file) => bundleStyles(file, tools.bundler))),
  ]);
  const styles = sheets.map((css) => hashed('custom', '.css', css));
  const logo = project.logo ? [hashed('logo', extname(project.logo), read(project.logo))] : [];
  const images = assets.map(({ file, address }) => [address, stored(read(file))] as const);
  return {
    value: {
      files: Object.fromEntries([...images, ...styles, ...logo]),
      styles: styles.map(([address]) => address),
      logo: logo[0]?.[0],
      live,
    },
    problems: live?.custom?.problems ?? [],
  };
}

function read(file: string): Uint8Array {
  try {
    return readFileSync(file);
  } catch (cause) {
    const reason = (cause as NodeJS.ErrnoException).code;
    const hint = 'Check that the file exists and can be read.';
    throw new UsageError(`Cannot copy ${file} into the site (${reason}).`, hint, { cause });
  }
}
