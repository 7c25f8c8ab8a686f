// The earlier releases that the config names, each analyzed as a site of its own.
import newestFirst from 'semver/functions/rcompare.js';
import isVersion from 'semver/functions/valid.js';
import { releasePath } from '../../addresses.js';
import type { Example, Site } from '../../model.js';
import { type Analysis, analyze } from '../../pipeline.js';
import { UsageError } from '../../problem.js';
import type { Config } from '../../project/config/config.js';
import type { Toolchain } from '../../toolchain.js';
import { withCacheOf } from '../diff/compare-releases.js';
import { asOldExamples } from '../diff/old-examples.js';
import { releaseConfig } from '../diff/release/config.js';
import type { Fetcher, ReleaseFiles } from '../diff/release/index.js';

export interface EarlierRelease {
  name: string;
  version: string;
  config: Config;
  analysis: Analysis;
  /** As it is published, below the newest. */
  site: Site;
}

/** Newest first: by their version numbers, or as they are listed if one has none. */
export async function earlierReleases(
  newest: Analysis,
  fetcher: Fetcher,
  tools: Toolchain,
  progress?: (message: string) => void,
): Promise<EarlierRelease[]> {
  const { project } = newest;
  const { root, css, logo, plugins } = project;
  const releases: EarlierRelease[] = [];
  for (const name of project.versions ?? []) {
    progress?.(`Getting ${name}`);
    const files = await fetcher.get(name, { cwd: root, root });
    const config = {
      ...(await releaseConfig(files, project, project.cacheFolder)),
      css,
      logo,
      plugins,
      // The newest release's stand on every page.
      links: undefined,
      footer: undefined,
      playground: undefined,
    };
    const analysis = await withCacheOf(config, tools, (own) =>
      analyze(config, own, {
        ...asOldExamples(),
        progress: (message) => progress?.(`${name}: ${message}`),
      }),
    );
    // It names a folder of the site.
    const version = (files.version ?? analysis.library.version ?? name).replace(
      /^\W+|[^\w.+-]+/g,
      '-',
    );
    const twin = releases.find(
      (release) => release.version.toLowerCase() === version.toLowerCase(),
    );
    if (twin) {
      throw new UsageError(
        `\`versions\` names ${twin.name} and ${name}, which are both version ${version}.`,
        'Leave one out. A version is read from the name of a tag, or else from package.json.',
      );
    }
    releases.push({
      name,
      version,
      config,
      analysis,
      site: placed(analysis, files, releasePath(version), newest.site),
    });
  }
  const areNumbered = releases.every(({ version }) => isVersion(version));
  return areNumbered ? releases.sort((a, b) => newestFirst(a.version, b.version)) : releases;
}

function placed(
  { site, sources }: Analysis,
  { commit }: ReleaseFiles,
  path: string,
  newest: Site,
): Site {
  // A link to the default branch would lead to other lines, or to no file.
  const pinned = <Part extends { sourceUrl?: string }>(part: Part): Part => ({
    ...part,
    sourceUrl: commit && part.sourceUrl?.replace('/HEAD/', `/${commit}/`),
  });
  const examples = Object.fromEntries(
    sources.map(({ id, origin }) => [id, { ...pinned(site.examples[id] as Example), origin }]),
  );
  return {
    ...site,
    title: newest.title,
    links: newest.links,
    head: newest.head,
    footer: newest.footer,
    pluginHtml: newest.pluginHtml && { ...newest.pluginHtml, ...site.pluginHtml },
    base: newest.base + path,
    url: newest.url && newest.url + path,
    symbols: site.symbols.map((symbol) => ({
      ...pinned(symbol),
      members: symbol.members.map(pinned),
    })),
    examples,
  };
}
