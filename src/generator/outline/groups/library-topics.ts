// Sorts the exports of one package by its modules, classes, tags, sub-paths and folders.
import type { Library } from '../../extract/library.js';
import type { ApiSymbol } from '../../model.js';
import { absorb, classTopics } from './classes.js';
import { type Clues, recoverTopics } from './clues.js';
import { isType, mainEntryOf } from './layout.js';
import { moduleTopics } from './modules.js';
import { isKindTitle, symbolsOf, type Topic, topicsOf } from './topics.js';

/** A sub-path that is declared by the same file as the main entry point is no part of it. */
function withoutOtherBuilds(library: Library): Library {
  const [main, ...others] = library.entries;
  const twins = others.filter(({ typesFile }) => typesFile === main?.typesFile);
  const symbols = library.symbols.map((symbol) => ({
    ...symbol,
    entries: symbol.entries.filter((entry) => !twins.some(({ specifier }) => specifier === entry)),
  }));
  return { ...library, symbols };
}

export function libraryTopics(symbols: ApiSymbol[], whole: Library, clues: Clues): Topic[] {
  const library = withoutOtherBuilds(whole);
  const main = mainEntryOf(library);
  const modules = moduleTopics(symbols, library);
  const classes = classTopics(symbols, clues.methodsOf);
  // A tag on a class puts it in that group too.
  const taken = new Set([
    ...modules.flatMap(symbolsOf),
    ...classes.flatMap(symbolsOf).filter(({ categories }) => categories.length === 0),
  ]);
  const rest = symbols.filter((symbol) => !taken.has(symbol));

  const unplaced = topicsOf(rest, library)
    .filter(({ title }) => isKindTitle(title))
    .flatMap(symbolsOf);
  const recovered = recoverTopics(
    unplaced.filter(
      ({ kind, namespace, categories }) =>
        kind !== 'namespace' && !namespace && categories.length === 0,
    ),
    clues,
  );
  const topics = inGivenOrder(topicsOf(rest, library, recovered), [...new Set(recovered.values())]);

  const units: Topic[] = [...modules];
  for (const topic of classes) {
    const title = topic.title.replace(/^.*\./, '').toLowerCase();
    const twin = [...modules, ...topics].find(
      (other) => other.title.toLowerCase() === title && !isKindTitle(other.title),
    );
    if (twin) absorb(twin, topic);
    else units.push(topic);
  }
  // Those of the main entry point lead, and types close.
  const rank = (topic: Topic): number => {
    const own = symbolsOf(topic);
    if (!topic.subject && own.every(isType)) return isKindTitle(topic.title) ? 3 : 2;
    return own.some(({ entries }) => entries.includes(main)) ? 0 : 1;
  };
  const named = units.map((unit) => {
    const [entry = main] = unit.subject?.entries ?? [];
    const isTwin = units.some((other) => other !== unit && other.title === unit.title);
    return isTwin && entry !== main ? { ...unit, title: `${unit.title} (${entry})` } : unit;
  });
  const firstKind = topics.findIndex(({ title }) => isKindTitle(title));
  return topics
    .toSpliced(firstKind < 0 ? topics.length : firstKind, 0, ...named)
    .sort((a, b) => rank(a) - rank(b));
}

/** By the titles in `order`, where `*` stands for all others, which else come last. */
export function inGivenOrder(topics: Topic[], order: string[] = []): Topic[] {
  const titles = [...order.map((title) => title.toLowerCase()), '*'];
  const rank = (title: string): number =>
    titles.indexOf(titles.includes(title.toLowerCase()) ? title.toLowerCase() : '*');
  return topics
    .toSorted((a, b) => rank(a.title) - rank(b.title))
    .map((topic) => ({
      ...topic,
      sections: topic.sections.toSorted(
        ([a], [b]) => Number(b === '') - Number(a === '') || rank(a) - rank(b),
      ),
    }));
}
