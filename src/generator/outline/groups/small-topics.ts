// A page for one function is no group, so what a library's layout leaves in crumbs is gathered up.
import type { Library } from '../../extract/library.js';
import { groupBy } from '../../group-by.js';
import type { ApiSymbol } from '../../model.js';
import type { ApiTarget } from '../api-names.js';
import { compareNames } from '../slugs.js';
import { isOfTypes, joinKinds, withEssentials } from './kinds.js';
import { mainEntryOf } from './layout.js';
import { isKindTitle, isTagged, kindTitles, type Topic, targetsOf } from './topics.js';

const limits = {
  /** A topic with fewer entries is small. */
  small: 3,
  /** Sub-paths such as `utils/url` and `utils/html` are one topic if any has fewer entries. */
  family: 5,
  /** And if all of them fit on one page. */
  page: 200,
};

const sizeOf = (topic: Topic): number => targetsOf(topic).length;

/** What a tag, a module or a class made stays as it is, and so does a topic that `isNamed`. */
export function withoutSmallTopics(
  given: Topic[],
  leads: ApiSymbol[],
  library: Library,
  isNamed: (title: string) => boolean,
): Topic[] {
  const isFree = (topic: Topic): boolean =>
    !topic.subject && !isTagged(topic) && !isNamed(topic.title) && !isOfTypes(topic);
  const isOfKind = (topic: Topic): boolean => isFree(topic) && isKindTitle(topic.title);
  const isOfLayout = (topic: Topic): boolean => isFree(topic) && !isKindTitle(topic.title);

  let topics = joinFamilies(given, isOfLayout);
  const small = topics.filter((topic) => isOfLayout(topic) && sizeOf(topic) < limits.small);
  const isTail =
    small.length > 2 && topics.some((own) => !isOfTypes(own) && sizeOf(own) >= limits.small);
  for (const topic of small.filter((own) => isTail || sizeOf(own) === 1)) {
    topics = dissolve(topics, topic);
  }
  const main = mainEntryOf(library);
  topics = withEssentials(topics, isOfKind, leads, main);

  const kinds = joinKinds(topics.filter(isOfKind), limits.small);
  const others = topics.filter((topic) => !isOfKind(topic));
  const left = kinds.flatMap(targetsOf);
  const isInMain = ({ symbol }: ApiTarget): boolean => symbol.entries.includes(main);
  const host = others.findLast(
    (topic) =>
      (topic.isGuided || isOfLayout(topic)) &&
      (targetsOf(topic).some(isInMain) || !left.some(isInMain)),
  );
  if (host && left.length === 1) {
    const sections: Topic['sections'] = [...host.sections, ['Other', left]];
    return others.map((topic) => (topic === host ? { ...host, sections } : topic));
  }
  // What the main entry point leaves over stays ahead of the other entry points.
  const place = left.some(isInMain) ? topics.findIndex(isOfKind) : others.findIndex(isOfTypes);
  return others.toSpliced(place < 0 ? others.length : place, 0, ...kinds);
}

const lateness = (title: string): number => ['Other', 'Internal', 'Internals'].indexOf(title);

/** "Utils: URL" and "Utils: HTML" become sections of "Utils". */
function joinFamilies(topics: Topic[], isOfLayout: (topic: Topic) => boolean): Topic[] {
  const nameOf = ({ title }: Topic): string => title.replace(/: .*/, '');
  const families = groupBy(topics.filter(isOfLayout), (topic) => [nameOf(topic)]);
  return topics.flatMap((topic) => {
    const family = (isOfLayout(topic) && families.get(nameOf(topic))) || [];
    const isJoined =
      family.length > 1 &&
      family.some((own) => sizeOf(own) < limits.family) &&
      family.flatMap(targetsOf).length <= limits.page;
    if (!isJoined) return topic;
    if (topic !== family[0]) return [];
    const parts = groupBy(family, (own) => {
      const part = own.title.slice(nameOf(own).length + 2);
      return [part && sizeOf(own) === 1 ? 'Other' : part];
    });
    const sections = Array.from(parts, ([title, own]): Topic['sections'][number] => [
      title,
      own.flatMap(targetsOf),
    ]).sort(([a], [b]) => lateness(a) - lateness(b));
    return { title: nameOf(topic), sections };
  });
}

/** Lists a topic's exports with the others of their kind. A pair stays together, under its title. */
function dissolve(topics: Topic[], topic: Topic): Topic[] {
  const targets = targetsOf(topic);
  const kinds = Object.values(kindTitles);
  const title =
    kinds.find((own) => targets.some(({ symbol }) => kindTitles[symbol.kind] === own)) ?? '';
  const others = topics.filter((own) => own !== topic);
  const home = others.find((own) => own.title === title && !own.subject);
  const heading = targets.length > 1 ? topic.title : '';
  const sections = Array.from(
    groupBy([...(home?.sections ?? []), [heading, targets] as const], ([own]) => [own]),
    ([own, parts]): Topic['sections'][number] => [
      own,
      parts.flatMap(([, held]) => held).sort((a, b) => compareNames(a.symbol.name, b.symbol.name)),
    ],
  ).sort(([a], [b]) => Number(b === '') - Number(a === ''));
  if (home) return others.map((own) => (own === home ? { title, sections } : own));
  const types = others.findIndex(isOfTypes);
  return others.toSpliced(types < 0 ? others.length : types, 0, { title, sections });
}
