// The automatic groups of earlier releases, which sorted exports by fewer clues.
import type { Library } from '../../extract/library.js';
import type { ApiSymbol } from '../../model.js';
import type { Project } from '../../project/index.js';
import { declaredMethods } from './classes.js';
import type { Clues, Evidence } from './clues.js';
import type { GroupDraft } from './draft.js';
import { inGivenOrder, libraryTopics } from './library-topics.js';
import { asPackage, partsOf } from './packages.js';
import { pagesOf } from './pages.js';
import { symbolsOf, type Topic, topicsOf } from './topics.js';

/** Gives the groups that a library would have had, the latest last. */
export type FormerGroups = (
  library: Library,
) => { slug: string; symbols: ApiSymbol[]; package?: string }[];

export function formerGroups(
  { listed, readmes, sourceOf }: Evidence,
  written: GroupDraft[],
  project: Project,
): FormerGroups {
  return (library) => {
    const unlisted = library.symbols.filter(({ id }) => !listed.has(id));
    const byLayout = (readsReadme: boolean): Topic[] =>
      partsOf(library, project).flatMap(({ name, part }) => {
        const readme = readmes.find((file) => readsReadme && file.package === name);
        const clues: Clues = { sourceOf, readme, methodsOf: declaredMethods };
        const own = part.symbols.filter(({ id }) => !listed.has(id));
        const topics = inGivenOrder(libraryTopics(own, part, clues), project.groupOrder);
        return name ? asPackage(name, topics) : topics;
      });
    const first = project.packages ? [] : topicsOf(unlisted, library);
    const groups = [byLayout(false), first, byLayout(true)]
      .flatMap((topics) => pagesOf(topics, written))
      .map((page) => ({ ...page, symbols: symbolsOf(page) }));
    // A constant that holds a class or an enum used to be listed as a constant.
    const disguised = unlisted.filter(
      ({ kind, declarations }) =>
        (kind === 'class' || kind === 'enum') &&
        declarations.some(({ signatures }) =>
          signatures.some(({ text }) => /^(const|let|var) (?!enum)/.test(text)),
        ),
    );
    return disguised.length > 0 ? [{ slug: 'constants', symbols: disguised }, ...groups] : groups;
  };
}
