import { pathSlugOf, uniqueNames } from '../slugs.js';
import { findGroup, type GroupDraft } from './draft.js';
import { isType } from './layout.js';
import { isKindTitle, kindTitles, type Topic } from './topics.js';

/** No automatic page holds more entries than this. Types take less room, having no examples. */
const maxEntries = { values: 200, types: 500 };

/** A topic, or a part of a long one, with the written group that it joins or a slug of its own. */
export interface Page extends Topic {
  slug: string;
  joins?: GroupDraft;
}

export function pagesOf(topics: Topic[], written: GroupDraft[]): Page[] {
  const uniqueSlug = uniqueNames(written.map(({ slug }) => slug));
  return topics.flatMap((topic, index) => {
    const isRemainder = topic.title === kindTitles.function && index + written.length > 0;
    return paginate(isRemainder ? { ...topic, title: 'Other functions' } : topic).map(
      ({ range = '', ...page }) => {
        const joins = range ? undefined : findGroup(written, page.title);
        const isPart = page.package && (page.subject || !page.title.startsWith(page.package));
        const name = isPart ? `${page.package} ${page.title}` : page.title;
        const slug = joins?.slug ?? uniqueSlug(pathSlugOf(name, 'group'));
        const isByKind = topic.isByKind || (!topic.subject && isKindTitle(topic.title));
        return { ...page, title: page.title + range, slug, joins, isByKind };
      },
    );
  });
}

/** A topic that is too long gets a page for each section, and a section one for each run of names. */
function paginate(topic: Topic): (Topic & { range?: string })[] {
  // A module, a class or a package is looked for under one name, so it stays whole for longer.
  const room = topic.subject || topic.package ? 2 : 1;
  const pagesFor = (targets: Topic['sections'][number][1]): number => {
    const most = maxEntries[targets.every(({ symbol }) => isType(symbol)) ? 'types' : 'values'];
    return Math.ceil(targets.length / most / room);
  };
  if (pagesFor(topic.sections.flatMap(([, targets]) => targets)) <= 1) return [topic];
  return topic.sections.flatMap(([heading, targets]) => {
    const title = heading ? `${topic.title}: ${heading}` : topic.title;
    const pages = pagesFor(targets);
    const size = Math.ceil(targets.length / pages);
    return Array.from({ length: pages }, (_, index) => {
      const run = targets.slice(index * size, (index + 1) * size);
      const [first, last] = [run[0], run.at(-1)].map(
        (target) => (target?.member ?? target?.symbol)?.name,
      );
      const range = pages > 1 ? ` (${first} to ${last})` : undefined;
      return { ...topic, title, range, sections: [['', run]] };
    });
  });
}
