// Resolves every link, key and API name in the site's prose, and finds those that lead nowhere.
import { homeAddress, symbolAddress } from '../../addresses.js';
import type { Library } from '../../extract/library.js';
import { inOrder } from '../../faults.js';
import { groupBy } from '../../group-by.js';
import type { Parse } from '../../markdown/parse.js';
import type { Address, Document, Site } from '../../model.js';
import { indexNames, mentionedIn } from '../../outline/api-names.js';
import type { Outline } from '../../outline/index.js';
import type { HomeOutline } from '../../outline/manual/home.js';
import type { Staged } from '../../problem.js';
import type { Project } from '../../project/index.js';
import { findTerms } from './indexes.js';
import { type Asset, linkResolver } from './link-resolver.js';
import { linkTargets } from './link-targets.js';
import { mentionFinder } from './mentions.js';
import { resolveComments } from './resolve-comments.js';
import { resolveGroups } from './resolve-groups.js';
import { resolveGuide, resolveManual, toDocument } from './resolve-manual.js';
import { type Linking, type PlacedText, resolveFile } from './resolve-prose.js';
import { resolveSettings } from './resolve-settings.js';

export { placeNear } from './place-near.js';
export type { PlacedText };

/** The whole site but for the results of its examples. */
export interface Content
  extends Pick<Site, 'groups' | 'symbols' | 'manual' | 'links' | 'footer'>,
    Pick<Outline, 'examples' | 'redirects'> {
  home: Omit<HomeOutline, 'document'> & { body?: Document; start?: Address };
  assets: Asset[];
  /** Every text that an author wrote, as the model holds it. */
  texts: PlacedText[];
}

export function resolveLinks(
  project: Project,
  extracted: Library,
  outline: Outline,
  parse: Parse,
): Staged<Content> {
  const library = { ...extracted, symbols: outline.symbols };
  const names = indexNames(library);
  const links = linkResolver(project, linkTargets(library.symbols, outline), names);
  const linking: Linking = {
    project,
    names: new Map([
      ...Array.from(names, ([name, targets]) => [name.toLowerCase(), targets] as const),
      ...names,
    ]),
    named: (code) => mentionedIn(code, names),
    mentionsIn: mentionFinder(library, names),
    links,
    parse,
    texts: [],
    problems: [],
  };
  const { document, ...home } = outline.home ?? {};
  const prose = document && resolveFile(document.source, linking);
  const inReadme =
    prose && home.readme
      ? findTerms({ address: homeAddress, title: 'README', document }, prose).occurrences
      : [];
  const { manual, sections } = resolveManual(outline.manual, inReadme, linking);
  const groups = resolveGroups(outline.groups, sections, linking);
  const body = prose && toDocument(document, prose.edits, linking);
  const listings = groupBy(groups, ({ sections }) => [
    ...new Set(sections.flatMap(({ entries }) => entries.map(({ symbol }) => symbol))),
  ]);
  const symbols = library.symbols.map((symbol) => ({
    ...resolveComments(symbol, linking),
    guide: resolveGuide(outline.exportPages.get(symbol.id), linking),
    groups: listings.get(symbol.id)?.map(({ slug }) => slug) ?? [],
    manual: sections.get(symbolAddress(symbol.id)),
  }));
  return {
    value: {
      groups,
      symbols,
      manual,
      home: { ...home, body: body?.markdown ? body : undefined, start: outline.start },
      examples: outline.examples,
      redirects: outline.redirects,
      ...resolveSettings(linking),
      assets: links.assets(),
      texts: linking.texts,
    },
    problems: inOrder(linking.problems),
  };
}
