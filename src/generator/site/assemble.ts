import type { Library } from '../extract/library.js';
import type { Example, Site } from '../model.js';
import { mainEntryOf } from '../outline/groups/layout.js';
import type { Outline } from '../outline/index.js';
import { plainText } from '../outline/markdown/plain-text.js';
import type { Config } from '../project/config/config.js';
import { chooseShowcase } from './showcase.js';

export function assembleSite(
  config: Config,
  library: Library,
  { groups, symbols, manual, home }: Outline,
  examples: Example[],
): Site {
  const byId = Object.fromEntries(examples.map((example) => [example.id, example]));
  const description = home.description || library.description;
  return {
    title: config.title ?? (home.title || library.name),
    description:
      config.description ??
      (description ? plainText(description) : `The reference for ${library.name}.`),
    package: { name: library.name, version: library.version, repository: library.repository },
    base: config.base,
    url: config.url,
    home: {
      body: home.body,
      showcase: chooseShowcase(
        { groups, symbols, examples: byId },
        mainEntryOf(library),
        home.showcase,
      ),
    },
    groups,
    symbols,
    manual,
    examples: byId,
  };
}
