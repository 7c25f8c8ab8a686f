import { checkExamples } from '../examples/verdict/index.js';
import type { Library } from '../extract/library.js';
import { plainText } from '../markdown/parse.js';
import type { Example, Site } from '../model.js';
import { mainEntryOf } from '../outline/groups/layout.js';
import type { Staged } from '../problem.js';
import type { Project } from '../project/index.js';
import { typedocRedirects } from '../project/typedoc/addresses.js';
import type { Assets } from './assets/index.js';
import { coverageOf, gapsAsErrors } from './coverage.js';
import type { Content } from './links/index.js';
import { liveFiles } from './live/index.js';
import { chooseShowcase } from './showcase.js';

/** The site model, and the problems that only the whole of it shows. */
export function assembleSite(
  project: Project,
  library: Library,
  {
    groups,
    symbols,
    manual,
    home,
    redirects,
    links,
    footer,
    pluginHtml,
  }: Content & Pick<Site, 'pluginHtml'>,
  evaluated: Example[],
  { live, ...assets }: Assets,
): Staged<Site> {
  const examples = Object.fromEntries(
    evaluated.map((example) => [
      example.id,
      { ...example, notLive: live?.notLive.get(example.id) },
    ]),
  );
  const description = home.description || library.description;
  const showcase = chooseShowcase(
    { groups, symbols, examples },
    mainEntryOf(library),
    home.showcase,
  );
  const site: Site = {
    title: project.title ?? (home.title || library.name),
    description:
      project.description ??
      (description ? plainText(description) : `The reference for ${library.name}.`),
    package: { name: library.name, version: library.version, repository: library.repository },
    packages: project.packages,
    entries: library.entries.map(({ specifier, defaultName, valueNames, ...entry }) => ({
      specifier,
      package: entry.package,
      defaultName: defaultName && !valueNames.includes(defaultName) ? defaultName : undefined,
    })),
    base: project.base,
    url: project.url,
    home: { body: home.body, readme: home.readme, start: home.start, showcase },
    groups,
    symbols,
    manual,
    examples,
    playground: {
      title: project.playground?.title ?? 'Playground',
      description: project.playground?.description,
    },
    links,
    head: project.head,
    footer,
    pluginHtml,
    ...assets,
  };
  site.redirects = { ...redirects, ...typedocRedirects(project, site) };
  return {
    value: { ...site, files: { ...assets.files, ...(live && liveFiles(site, project, live)) } },
    problems: [
      ...(project.complete ? gapsAsErrors(coverageOf(site, project)) : []),
      ...checkExamples(evaluated),
    ],
  };
}
