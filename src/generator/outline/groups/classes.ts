import type { ApiSymbol, Member } from '../../model.js';
import { isType } from './layout.js';
import { byName, descendants, sectioned } from './sections.js';
import { kindTitles, symbolsOf, type Topic } from './topics.js';

/** A class with this many methods is large. */
const large = 10;

const listed = ({ members }: ApiSymbol): Member[] =>
  members.filter((member) => !member.protected && member.kind !== 'constructor');

/** One topic for each value with many methods, with the names that hang on it. */
export function classTopics(symbols: ApiSymbol[]): Topic[] {
  const below = descendants(symbols);
  // A method counts once, though its class has several names or it comes from a shared base.
  const seen = new Set<string>();
  return symbols.flatMap((symbol) => {
    const { file, line } = symbol.place;
    const methods = listed(symbol)
      .filter(({ kind }) => kind === 'method')
      .map(({ name, from }) => `${name} ${from?.text ?? `${file}:${line}`}`)
      .filter((method) => !seen.has(method));
    if (isType(symbol) || methods.length < large) return [];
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
