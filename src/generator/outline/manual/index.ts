import { manualAddress } from '../../addresses.js';
import type { Address, Link, Manual, ManualPage } from '../../model.js';
import { resolveProse, type Vocabulary } from '../links/resolve-prose.js';
import type { Reading } from '../reading.js';
import type { PageDraft } from './contents.js';
import { toDocument } from './document.js';
import { bestSections, buildIndex, findTerms, type Occurrence } from './indexes.js';

/** The manual, and for the address of each export or member that it mentions, the section to read. */
export function finishManual(
  drafts: PageDraft[],
  vocabulary: Vocabulary,
  reading: Reading,
): { manual: Manual; sections: Map<Address, Link> } {
  const linkTo = (page?: PageDraft): Link | undefined =>
    page && { text: page.title, address: page.address };
  const bySource = new Map(drafts.map((draft) => [draft.source, draft]));
  const found: Occurrence[][] = [];
  const pages = drafts.map((draft, position): ManualPage => {
    const { source, titleHeading: title, parent } = draft;
    const prose = resolveProse(source, vocabulary, reading.reportIn(source));
    const terms = findTerms(draft, prose);
    found.push(terms.occurrences);
    const edits = [...prose.edits, ...terms.edits];
    return {
      address: draft.address,
      title: draft.title,
      summary: draft.summary,
      body: toDocument(source, { owner: `manual-${draft.slug}`, title, edits }, reading),
      titleAnchor: title?.anchor || 'top',
      previous: linkTo(drafts[position - 1]),
      next: linkTo(drafts[position + 1]),
      up: linkTo(parent && bySource.get(parent)) ?? { text: 'Manual', address: manualAddress },
    };
  });
  const occurrences = found.flat();
  const indexes = {
    functions: buildIndex(occurrences, 'functions'),
    keys: buildIndex(occurrences, 'keys'),
    concepts: buildIndex(occurrences, 'concepts'),
  };
  return { manual: { pages, indexes }, sections: bestSections(occurrences) };
}
