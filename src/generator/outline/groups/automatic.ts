import type { Library } from '../../extract/library.js';
import { codeSpan } from '../../markdown/syntax.js';
import type { ApiSymbol, Markdown } from '../../model.js';
import { slugOf, uniqueNames } from '../slugs.js';
import { addEntry, createGroup, findGroup, type GroupDraft, sectionOf } from './draft.js';
import { isType } from './layout.js';
import { kindTitles, type Topic, topicsOf } from './topics.js';

/** No automatic page holds more entries than this. Types take less room, having no examples. */
const maxEntries = { values: 200, types: 500 };

/** `written`, followed by groups that hold the `unlisted` symbols. */
export function withAutomaticGroups(
  written: GroupDraft[],
  unlisted: ApiSymbol[],
  library: Library,
): GroupDraft[] {
  const groups = [...written];
  const uniqueSlug = uniqueNames(written.map(({ slug }) => slug));
  for (const topic of topicsOf(unlisted, library)) {
    const isRemainder = topic.title === kindTitles.function && groups.length > 0;
    const pages = paginate(isRemainder ? { ...topic, title: 'Other functions' } : topic);
    for (const { title, range = '', sections } of pages) {
      let group = range ? undefined : findGroup(written, title);
      if (!group) {
        group = createGroup(uniqueSlug(slugOf(title, 'group')), title + range, false);
        group.summary = sampleNames(symbolsOf(sections));
        groups.push(group);
      }
      for (const [heading, symbols] of sections) {
        const section = sectionOf(group, heading || (group.written ? 'More' : ''));
        for (const symbol of symbols) addEntry(group, section, { target: { symbol } });
      }
    }
  }
  return groups;
}

const symbolsOf = (sections: Topic['sections']): ApiSymbol[] =>
  sections.flatMap(([, symbols]) => symbols);

function pagesFor(symbols: ApiSymbol[]): number {
  return Math.ceil(symbols.length / maxEntries[symbols.every(isType) ? 'types' : 'values']);
}

/** A topic that is too long gets a page for each section, and a section one for each run of names. */
function paginate(topic: Topic): (Topic & { range?: string })[] {
  if (pagesFor(symbolsOf(topic.sections)) <= 1) return [topic];
  return topic.sections.flatMap(([heading, symbols]) => {
    const title = heading ? `${topic.title}: ${heading}` : topic.title;
    const pages = pagesFor(symbols);
    const size = Math.ceil(symbols.length / pages);
    return Array.from({ length: pages }, (_, index) => {
      const run = symbols.slice(index * size, (index + 1) * size);
      const range = pages > 1 ? ` (${run[0]?.name} to ${run.at(-1)?.name})` : undefined;
      return { title, range, sections: [['', run]] };
    });
  });
}

function sampleNames(symbols: ApiSymbol[]): Markdown {
  const shown = symbols.slice(0, symbols.length === 4 ? 4 : 3).map(({ name }) => codeSpan(name));
  const more = symbols.length - shown.length;
  return `${shown.join(', ')}${more > 0 ? ` and ${more} more` : ''}.`;
}
