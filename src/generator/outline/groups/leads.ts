// The exports that a library is for, which a reader should meet first.
import type { Library } from '../../extract/library.js';
import { scriptLanguage } from '../../markdown/script-fences.js';
import type { ApiSymbol } from '../../model.js';
import { packagePath } from '../../project/paths.js';
import type { ApiTarget } from '../api-names.js';
import type { MarkdownFile } from '../files/markdown-file.js';
import { importsIn } from '../imports.js';
import { lettersOf } from '../slugs.js';
import { isType, mainEntryOf } from './layout.js';
import { isTagged, symbolsOf, type Topic } from './topics.js';

/** An entry file that declares more values than this is the library, and no selection from it. */
const few = 3;

/**
 * The exports that the first example in `openings` uses. Failing that, the one that has the package's
 * name, or the few that the main entry file declares itself.
 */
export function findLeads(library: Library, openings: MarkdownFile[], root: string): ApiSymbol[] {
  const main = mainEntryOf(library);
  const exported = library.symbols.filter((own) => !own.namespace && !own.obsolete);
  const values = exported.filter((own) => !isType(own) && own.entries.includes(main));
  const packageName = lettersOf(library.name.replace(/^@.*\/|[-.]js$/g, ''));
  const namesake = values.find(({ name }) => lettersOf(name) === packageName);

  const usedIn = (code: string): ApiSymbol[] => {
    const imported = importsIn(code).flatMap(({ specifier, name }) => {
      const entry = library.entries.find((own) => own.specifier === specifier);
      const wanted = name === 'default' ? entry?.defaultName : name;
      return exported.find((own) => own.name === wanted && own.entries.includes(specifier)) ?? [];
    });
    const called = code.match(/(?<![\w$.])[\w$]+(?=[(<`]|\.[\w$]+\()/g) ?? [];
    return imported.length > 0
      ? imported
      : called.flatMap((name) => values.find((own) => own.name === name) ?? []);
  };
  const used = openings
    .flatMap(({ fences }) => fences)
    .filter(({ language }) => scriptLanguage(language))
    .map(({ code }) => usedIn(code))
    .find(({ length }) => length > 0);
  const rank = (symbol: ApiSymbol): number => (symbol === namesake ? -1 : Number(isType(symbol)));
  if (used) return [...new Set(used)].sort((a, b) => rank(a) - rank(b));
  if (namesake) return [namesake];

  const file = packagePath(root, library.entries[0]?.typesFile ?? '');
  const declared = values.filter(({ place, kind }) => place.file === file && kind !== 'variable');
  const isSelection = declared.length <= few && declared.length * 2 < values.length;
  return isSelection ? declared.filter(({ kind }) => kind !== 'namespace') : [];
}

/** The topic of the first lead goes first, and where nobody gave an order, so do the leads in theirs. */
export function withLeadsFirst(topics: Topic[], leads: ApiSymbol[]): Topic[] {
  const ids = leads.map(({ id }) => id);
  const rank = ({ symbol, member }: ApiTarget): number =>
    !member && ids.includes(symbol.id) ? ids.indexOf(symbol.id) : ids.length;
  const first = topics.find((topic) => symbolsOf(topic).some(({ id }) => id === ids[0]));
  return topics
    .toSorted((a, b) => Number(b === first) - Number(a === first))
    .map((topic) => {
      if (topic.subject || isTagged(topic)) return topic;
      const sections: Topic['sections'] = topic.sections.map(([title, targets]) => [
        title,
        targets.toSorted((a, b) => rank(a) - rank(b)),
      ]);
      return { ...topic, sections };
    });
}
