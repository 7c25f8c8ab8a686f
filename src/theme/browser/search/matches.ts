// Free of the DOM, so that `npm run libraries` can measure what Enter opens.
import type { NamedPlace } from '../../../generator/output/search/names.js';
import type { Match } from '../../../generator/ranking/index.js';

export interface Hit extends NamedPlace {
  /** Shown in place of the summary. Its odd parts are the words that matched. */
  excerpt?: string[];
  /** The query is its name, or nearly. */
  isNamed?: boolean;
}

const MOST = { good: 30, slight: 8 };

function hitOf({ item, grade, option, anchor }: Match<NamedPlace>): Hit {
  const [name, summary] = option ?? [];
  return {
    ...item,
    address: anchor ? `${item.address}#${anchor}` : item.address,
    args: anchor ? undefined : item.args,
    excerpt: name ? ['Option ', name, summary ? `: ${summary}` : ''] : undefined,
    isNamed: grade > 0,
  };
}

/** The hits that go before those in the full text, and the slight ones that go after. */
export function hitsOf(matches: Match<NamedPlace>[]): { good: Hit[]; slight: Hit[] } {
  const good = matches.filter(({ fit }) => fit !== 'slight');
  const slight = matches.filter(({ fit }) => fit === 'slight');
  return {
    good: good.slice(0, MOST.good).map(hitOf),
    slight: slight.slice(0, MOST.slight).map(hitOf),
  };
}
