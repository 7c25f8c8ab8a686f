import { assetAddress } from '../../../generator/addresses.js';
import type { NamedPlace } from '../../../generator/output/search/names.js';
import { createRanking, type Match } from '../../../generator/ranking/index.js';
import { once } from '../../live/settings.js';
import { urlOf } from '../dom.js';
import { type Hit, hitsOf } from './matches.js';

/** The part of Pagefind's browser module that is used here. */
interface Pagefind {
  search(query: string): Promise<{ results: { data(): Promise<PagefindResult> }[] }>;
}

interface PagefindResult {
  raw_url: string;
  excerpt: string;
  meta: { title: string; kind: string };
}

const MOST_IN_TEXT = 12;
let rank: ((query: string) => Match<NamedPlace>[]) | undefined;

/** The keys that are typed while it loads share one request. A failed one is made again. */
export const loadPlaces = once<NamedPlace[]>(async () =>
  (await fetch(urlOf(assetAddress('names.json')))).json(),
);

export async function findNames(query: string): Promise<ReturnType<typeof hitsOf>> {
  const loaded = await loadPlaces();
  rank ??= createRanking(loaded);
  return hitsOf(rank(query));
}

/** It starts shortly before the first match, which a narrow box would otherwise cut off. */
function excerptParts(excerpt: string): string[] {
  return excerpt
    .replace(/^[^<]+ (?=[^<]{24,}<mark>)/, '… ')
    .split(/<\/?mark>/)
    .map((part) => part.replaceAll('&lt;', '<').replaceAll('&gt;', '>'));
}

/** Hits in the full text, apart from those that are `known` already. */
export async function findText(query: string, known: Hit[]): Promise<Hit[]> {
  const pagefind: Pagefind = await import(urlOf('/pagefind/pagefind.js'));
  const { results } = await pagefind.search(query);
  const pages = await Promise.all(results.slice(0, MOST_IN_TEXT).map((result) => result.data()));
  const byAddress = new Map((await loadPlaces()).map((place) => [place.address, place]));
  return pages
    .filter((page) => !known.some(({ address }) => address === page.raw_url))
    .map(({ raw_url: address, meta, excerpt }) => ({
      ...(byAddress.get(address) ?? { address, name: meta.title, kind: meta.kind, summary: '' }),
      excerpt: excerptParts(excerpt),
    }));
}
