import { assetAddress } from '../../../generator/addresses.js';
import { apropos } from '../../../generator/apropos.js';
import type { NamedPlace } from '../../../generator/output/search/names.js';
import { urlOf } from '../dom.js';

/** A hit in the full text has an `excerpt`, whose odd parts are the words that matched. */
export type Hit = NamedPlace & { excerpt?: string[] };

/** The part of Pagefind's browser module that is used here. */
interface Pagefind {
  search(query: string): Promise<{ results: { data(): Promise<PagefindResult> }[] }>;
}

interface PagefindResult {
  raw_url: string;
  excerpt: string;
  meta: { title: string; kind: string };
}

const most = { names: 30, text: 12 };
let places: NamedPlace[] | undefined;

export async function loadPlaces(): Promise<NamedPlace[]> {
  places ??= await (await fetch(urlOf(assetAddress('names.json')))).json();
  return places ?? [];
}

/** Exact names, then the rest of apropos. */
export async function findNames(query: string): Promise<Hit[]> {
  return apropos(query, await loadPlaces()).slice(0, most.names);
}

function excerptParts(excerpt: string): string[] {
  return excerpt
    .split(/<\/?mark>/)
    .map((part) => part.replaceAll('&lt;', '<').replaceAll('&gt;', '>'));
}

/** Hits in the full text, apart from those that are `known` already. */
export async function findText(query: string, known: Hit[]): Promise<Hit[]> {
  const pagefind: Pagefind = await import(urlOf('/pagefind/pagefind.js'));
  const { results } = await pagefind.search(query);
  const pages = await Promise.all(results.slice(0, most.text).map((result) => result.data()));
  const byAddress = new Map((await loadPlaces()).map((place) => [place.address, place]));
  return pages
    .filter((page) => !known.some(({ address }) => address === page.raw_url))
    .map(({ raw_url: address, meta, excerpt }) => ({
      ...(byAddress.get(address) ?? { address, name: meta.title, kind: meta.kind, summary: '' }),
      excerpt: excerptParts(excerpt),
    }));
}
