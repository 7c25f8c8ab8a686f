// Sorting by tags, sub-paths, folders and kinds alone gives addresses that readers may have kept.
import { apiAddress, groupAddress } from '../../addresses.js';
import type { Library } from '../../extract/library.js';
import type { Address, ApiSymbol } from '../../model.js';
import type { GroupDraft } from './draft.js';
import { pagesOf } from './pages.js';
import { symbolsOf, topicsOf } from './topics.js';

/** From each such address that is no group now, to the group that holds most of what it listed. */
export function groupRedirects(
  groups: GroupDraft[],
  written: GroupDraft[],
  unlisted: ApiSymbol[],
  library: Library,
): Record<Address, Address> {
  const holdings = groups.map(({ slug, sections }) => ({
    slug,
    held: new Set(sections.flatMap(({ entries }) => entries.map(({ target }) => target.symbol))),
  }));
  const former = pagesOf(topicsOf(unlisted, library), written).map((page) => ({
    slug: page.slug,
    symbols: symbolsOf(page),
  }));
  // A constant that holds a class or an enum used to be listed as a constant.
  const disguised = unlisted.filter(
    ({ kind, declarations }) =>
      (kind === 'class' || kind === 'enum') &&
      declarations.some(({ signatures }) =>
        signatures.some(({ text }) => /^(const|let|var) (?!enum)/.test(text)),
      ),
  );
  if (disguised.length > 0) former.unshift({ slug: 'constants', symbols: disguised });
  const slugs = new Set(groups.map(({ slug }) => slug));
  return Object.fromEntries(
    former
      .filter(({ slug }) => !slugs.has(slug))
      .map(({ slug, symbols }) => {
        const heir = holdings.find(
          ({ held }) => symbols.filter((own) => held.has(own)).length * 2 > symbols.length,
        );
        return [groupAddress(slug), heir ? groupAddress(heir.slug) : apiAddress];
      }),
  );
}
