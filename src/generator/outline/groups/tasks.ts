// Sorts exports by task, with all that the project says of them.
import type { Library } from '../../extract/library.js';
import type { ApiSymbol } from '../../model.js';
import type { Project } from '../../project/index.js';
import type { MarkdownFile } from '../files/markdown-file.js';
import { isOpening } from '../manual/roles.js';
import { usedMethods, withClassesAhead } from './classes.js';
import type { Evidence } from './clues.js';
import { guideTopics, inGuideOrder } from './guides.js';
import { isType } from './layout.js';
import { findLeads, withLeadsFirst } from './leads.js';
import { inGivenOrder, libraryTopics } from './library-topics.js';
import { asPackage, isDivided, partsOf } from './packages.js';
import { withoutSmallTopics } from './small-topics.js';
import { isTagged, type Topic, targetsOf } from './topics.js';

export function taskTopics(library: Library, project: Project, evidence: Evidence): Topic[] {
  const { listed, readmes, pages, sourceOf, isNamed } = evidence;
  const readmeOf = (name?: string): MarkdownFile | undefined =>
    readmes.find((file) => file.package === name);
  const openings = [readmeOf() ?? [], pages.filter(isOpening).map(({ source }) => source)].flat();
  const [mainLead] = project.packages ? findLeads(library, openings, project.root) : [];
  const holdsLead = ({ symbols }: Library): number => Number(symbols.some((s) => s === mainLead));

  return partsOf(library, project)
    .sort((a, b) => holdsLead(b.part) - holdsLead(a.part))
    .flatMap(({ name, part }) => {
      const readme = readmeOf(name);
      const leads = findLeads(part, readme ? [readme, ...openings] : openings, project.root);
      const unlisted = part.symbols.filter(({ id }) => !listed.has(id));
      const guided = guideTopics(readme, pages, unlisted);
      const symbols = unlisted.map((symbol): ApiSymbol => {
        const title = guided.get(symbol);
        return title ? { ...symbol, categories: [title] } : symbol;
      });
      const methodsOf = usedMethods(symbols, leads);
      const sorted = inGuideOrder(
        withClassesAhead(libraryTopics(symbols, part, { sourceOf, readme, methodsOf }), part),
        guided,
      ).map((topic) => withHelpersLast(topic, evidence.withFiles));
      if (name && !isDivided(sorted))
        return asPackage(name, inGivenOrder(sorted, project.groupOrder));
      const topics = withLeadsFirst(withoutSmallTopics(sorted, leads, part, isNamed), leads);
      return inGivenOrder(topics, project.groupOrder).map((topic) => ({ ...topic, package: name }));
    });
}

/** Where most of a category has a Markdown file each, the rest only serves those. */
function withHelpersLast(topic: Topic, withFiles: Set<string>): Topic {
  const targets = targetsOf(topic);
  const described = targets.filter(({ symbol }) => withFiles.has(symbol.id));
  const isOfValues = !topic.subject && !targets.some(({ symbol }) => isType(symbol));
  if (!isOfValues || topic.isGuided || !isTagged(topic) || described.length * 2 < targets.length)
    return topic;
  const helpers = targets.filter((target) => !described.includes(target));
  const sections: Topic['sections'] = [
    ['', described],
    ['Related', helpers],
  ];
  return { ...topic, sections: sections.filter(([, own]) => own.length > 0) };
}
