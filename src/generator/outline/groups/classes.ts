import type { Library } from '../../extract/library.js';
import type { ApiSymbol, Member } from '../../model.js';
import { isType, mainEntryOf } from './layout.js';
import { byName, descendants, sectioned } from './sections.js';
import { isTagged, kindTitles, symbolsOf, type Topic } from './topics.js';

/** A class with this many methods is large. */
const large = 10;

const listed = ({ members }: ApiSymbol): Member[] =>
  members.filter((member) => !member.protected && member.kind !== 'constructor');

/** With more large classes than this, not all of them are what users work with. */
const crowd = 8;

const hasExample = ({ declarations }: Member): boolean =>
  declarations.some((own) => own.examples.length > 0 || own.inlineExamples?.length);

/** A property with an example is often a method in all but its declaration. */
const methodsOf = (symbol: ApiSymbol): Member[] =>
  listed(symbol).filter((member) => member.kind === 'method' || hasExample(member));

/** How many of the members that it declares itself have an example. */
const illustrated = (symbol: ApiSymbol): number =>
  listed(symbol).filter((member) => !member.from && hasExample(member)).length;

export const declaredMethods = (symbol: ApiSymbol): Member[] =>
  isType(symbol) ? [] : listed(symbol).filter(({ kind }) => kind === 'method');

/** Gives the methods of an export, if they are worth a group. Examples show what users work with. */
export function usedMethods(
  symbols: ApiSymbol[],
  leads: ApiSymbol[],
): (symbol: ApiSymbol) => Member[] {
  const isCrowded = symbols.filter((own) => declaredMethods(own).length >= large).length > crowd;
  const names = new Set(symbols.map(({ name }) => name));
  return (symbol) => {
    // The fields of an options type have examples too.
    const methods = methodsOf(symbol).filter(
      ({ kind }) => kind === 'method' || symbol.kind === 'class',
    );
    // An object may only gather what is exported one by one.
    const repeated = methods.filter(({ name }) => names.has(name));
    if (symbol.kind !== 'class' && repeated.length * 2 > methods.length) return [];
    const isUsed = isType(symbol)
      ? illustrated(symbol) >= 3
      : !isCrowded || illustrated(symbol) > 0 || leads.some(({ id }) => id === symbol.id);
    return isUsed ? methods : [];
  };
}

/** The main entry point's classes with examples go ahead of folders and sub-paths, the best shown first. */
export function withClassesAhead(topics: Topic[], library: Library): Topic[] {
  const shown = ({ subject }: Topic): number =>
    subject?.entries.includes(mainEntryOf(library)) ? illustrated(subject) : 0;
  const weight = (topic: Topic): number =>
    isTagged(topic) ? Number.MAX_SAFE_INTEGER : shown(topic);
  return topics.some(shown) ? topics.toSorted((a, b) => weight(b) - weight(a)) : topics;
}

/** One topic for each export that has many methods that count, with the names that hang on it. */
export function classTopics(
  symbols: ApiSymbol[],
  countedMethods: (symbol: ApiSymbol) => Member[],
): Topic[] {
  const below = descendants(symbols);
  // A method counts once, though its class has several names or it comes from a shared base.
  const seen = new Set<string>();
  return symbols
    .toSorted((a, b) => +isType(a) - +isType(b))
    .flatMap((symbol) => {
      const { file, line } = symbol.place;
      const methods = countedMethods(symbol)
        .map(({ name, from }) => `${name} ${from?.text ?? `${file}:${line}`}`)
        .filter((method) => !seen.has(method));
      if (methods.length < large) return [];
      for (const method of methods) seen.add(method);
      const targets = [
        ...listed(symbol).map((member) => ({ symbol, member })),
        ...byName(below(symbol)),
      ];
      return [{ title: symbol.name, subject: symbol, sections: sectioned([{ symbol }], targets) }];
    });
}

/** Adds a class to the module or folder that has its name. */
export function absorb(topic: Topic, { sections }: Topic): void {
  const present = new Set(symbolsOf(topic));
  for (const [title, targets] of sections) {
    const added = targets.filter(({ symbol, member }) => member || !present.has(symbol));
    const same = topic.sections.find(([own]) => own === title);
    const types = topic.sections.findIndex(([own]) => own === kindTitles.type);
    if (same) same[1].push(...added);
    else if (added.length > 0)
      topic.sections.splice(types < 0 ? topic.sections.length : types, 0, [title, added]);
  }
}
