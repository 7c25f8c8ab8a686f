import type { Library } from '../../extract/library.js';
import { groupBy } from '../../group-by.js';
import type { ApiSymbol } from '../../model.js';
import type { Project } from '../../project/index.js';
import { compareNames } from '../slugs.js';
import { isType } from './layout.js';
import { isKindTitle, kindTitles, symbolsOf, type Topic } from './topics.js';

/** A sub-path with fewer exports is no section of its package. */
const fewest = 3;

/** A package with more values than this, on several topics, has a group for each of them. */
const most = 60;

export function isDivided(topics: Topic[]): boolean {
  const values = topics
    .filter(({ subject }) => !subject)
    .map((topic) => symbolsOf(topic).filter((symbol) => !isType(symbol)).length);
  return (
    values.reduce((sum, own) => sum + own, 0) > most &&
    values.filter((own) => own >= most / 6).length > 2
  );
}

/** Each package of a workspace with its name, or else the library itself. */
export const partsOf = (
  library: Library,
  { packages }: Project,
): { name?: string; part: Library }[] =>
  packages?.map(({ name }) => ({ name, part: packageOf(library, name) })) ?? [{ part: library }];

/** One package of a workspace, as if it were the whole library. */
function packageOf(library: Library, name: string): Library {
  const entries = library.entries.filter((entry) => entry.package === name);
  const specifiers = new Set(entries.map(({ specifier }) => specifier));
  const symbols = library.symbols.filter(({ entries: [first = ''] }) => specifiers.has(first));
  return { ...library, name, entries, symbols };
}

/** A package is one topic, with a section for each of its own, and then its modules and large classes. */
export function asPackage(name: string, topics: Topic[]): Topic[] {
  const listings = topics
    .filter(({ subject }) => !subject)
    .flatMap((topic) => {
      const symbols = symbolsOf(topic);
      const keepsTitle = (symbol: ApiSymbol): boolean =>
        symbol.categories.length > 0 || symbols.length >= fewest;
      return topic.sections.flatMap(([, targets]) =>
        targets.map((target) => ({
          target,
          title: keepsTitle(target.symbol) ? topic.title : kindTitles[target.symbol.kind],
        })),
      );
    });
  const kinds = Object.values(kindTitles);
  const rank = (title: string, symbols: ApiSymbol[]): number =>
    symbols.every(isType)
      ? kinds.length + 1
      : isKindTitle(title)
        ? kinds.indexOf(title)
        : kinds.length;
  const sections = Array.from(
    groupBy(listings, ({ title }) => [title]),
    ([title, own]) => {
      const targets = own.map(({ target }) => target);
      if (isKindTitle(title)) targets.sort((a, b) => compareNames(a.symbol.name, b.symbol.name));
      return {
        title,
        targets,
        rank: rank(
          title,
          targets.map(({ symbol }) => symbol),
        ),
      };
    },
  ).sort((a, b) => a.rank - b.rank);
  const whole: Topic[] =
    sections.length > 0
      ? [{ title: name, sections: sections.map(({ title, targets }) => [title, targets]) }]
      : [];
  return [...whole, ...topics.filter(({ subject }) => subject)].map((topic) => ({
    ...topic,
    package: name,
  }));
}
