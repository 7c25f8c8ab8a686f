// What nothing but its kind has placed: "Functions", "Classes", "Types" and the like.
import type { ApiSymbol } from '../../model.js';
import { isType } from './layout.js';
import { isTagged, kindTitles, symbolsOf, type Topic, targetsOf } from './topics.js';

/** With no more than this left over in the main entry point, all of it is essential. */
const few = 12;

export const isOfTypes = (topic: Topic): boolean =>
  !topic.subject && symbolsOf(topic).every(isType);

/** Leads that nothing but their kind has placed become a topic, ahead of the others. */
export function withEssentials(
  topics: Topic[],
  isOfKind: (topic: Topic) => boolean,
  leads: ApiSymbol[],
  main: string,
): Topic[] {
  const isSource = (topic: Topic): boolean =>
    isOfKind(topic) || (isOfTypes(topic) && !isTagged(topic));
  const loose = topics.filter(isSource).flatMap(symbolsOf);
  const found = leads.flatMap(({ id }) => loose.find((own) => own.id === id) ?? []);
  const values = topics.filter((topic) => !isOfTypes(topic));
  const inMain = loose.filter((own) => !isType(own) && own.entries.includes(main));
  const isFew = inMain.length <= few;
  const isValue = found.some((own) => !isType(own));
  // Where kinds are all that sorts the library, "Functions" is as good a place as any.
  const isByKind = values.every(isOfKind) && (values.length === 1 || !isFew);
  if (isValue ? isByKind : found[0]?.id !== leads[0]?.id || !found[0] || !values[0]) return topics;

  // A large class of the main entry point has its own page, and is essential all the same.
  const classes = topics.flatMap(({ subject }) =>
    subject?.kind === 'class' && subject.entries.includes(main) ? subject : [],
  );
  const others = [...classes, ...inMain];
  const chosen = new Set([...found, ...(others.length <= few ? others : isFew ? inMain : [])]);
  const rest = topics.flatMap((topic) => {
    if (!isSource(topic)) return topic;
    const sections = topic.sections.flatMap(([title, targets]): Topic['sections'] => {
      const left = targets.filter(({ symbol }) => !chosen.has(symbol));
      return left.length > 0 ? [[title, left]] : [];
    });
    return sections.length > 0 ? { ...topic, sections } : [];
  });
  const targets = Array.from(chosen, (symbol) => ({ symbol }));
  return [{ title: 'Essentials', sections: [['', targets]] }, ...rest];
}

/** A kind with fewer than `least` entries shares a page with the next smallest, as in "Classes and constants". */
export function joinKinds(topics: Topic[], least: number): Topic[] {
  const order = Object.values(kindTitles);
  const byKind = (a?: Topic, b?: Topic): number =>
    order.indexOf(a?.title ?? '') - order.indexOf(b?.title ?? '');
  const total = (page: Topic[] = []): number => page.flatMap(targetsOf).length;
  let pages = topics.map((topic) => [topic]);
  for (;;) {
    const [first, second, ...rest] = pages.toSorted((a, b) => total(a) - total(b));
    if (!first || !second || total(first) >= least) break;
    pages = [[...first, ...second].sort(byKind), ...rest];
  }
  return pages
    .sort(([a], [b]) => byKind(a, b))
    .flatMap((page) => {
      if (page.length === 1) return page;
      const words = page.map(({ title }, index) => (index ? title.toLowerCase() : title));
      return {
        title:
          words.length > 3 ? 'Exports' : `${words.slice(0, -1).join(', ')} and ${words.at(-1)}`,
        isByKind: true,
        sections: page.flatMap(({ title, sections }) =>
          sections.map(([heading, targets]): Topic['sections'][number] => [
            heading || title,
            targets,
          ]),
        ),
      };
    });
}
