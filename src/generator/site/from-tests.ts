// Gives each export that has no example that ran the best few that its tests offer, if they verify.
import { join } from 'node:path';
import type { Bundler } from '../bundler.js';
import type { Cache } from '../cache.js';
import { judgeExamples, observeExamples, planExamples, privateFilesOf } from '../examples/index.js';
import { isPrivate, type Sandboxes } from '../examples/run/sandbox/index.js';
import type { Library } from '../extract/library.js';
import { sourceUrl } from '../extract/source-links.js';
import type { Block, Example, ExampleSource, Site, SymbolPage } from '../model.js';
import { listTests, type Offer, readOffers } from '../outline/tests/index.js';
import type { Project } from '../project/index.js';

type Pages = Pick<Site, 'groups' | 'symbols'>;

const MAX_SHOWN = 3;
/** How many are tried at first, and then for an export of which none held. */
const ROUNDS = [MAX_SHOWN, 6];
/** What an offer loses for each trait that it shares with a better one. */
const LIKENESS_PENALTY = 2;
/** Below this an example misleads more than it shows, even as an export's only one. */
const LEAST_MERIT = -3;
/** One that is worse than the best by more than this adds nothing to it. */
const MAX_SHORTFALL = 3;

/** In the order of the exports, the best of each first. */
export async function drawFromTests(
  project: Project,
  library: Library,
  wanted: SymbolPage[],
  tools: { bundler: Bundler; cache: Cache; sandboxes: Sandboxes },
  progress?: (message: string) => void,
): Promise<Example[]> {
  const found = wanted.length > 0 ? listTests(project) : [];
  if (found.length === 0) return [];
  progress?.('Drawing examples from the tests');
  const privateFiles = privateFilesOf(project);
  const files = found.filter((file) => !isPrivate(join(project.root, file), privateFiles));
  const offers = readOffers(project, library, { files, wanted }, tools.cache);

  const drawn = new Map<SymbolPage, Example[]>();
  const tried = new Set<string>();
  for (const count of ROUNDS) {
    const trials = wanted
      .filter((symbol) => !drawn.get(symbol)?.length)
      .flatMap((symbol) => {
        const left = (offers.get(symbol.id) ?? []).filter((offer) => !tried.has(keyOf(offer)));
        return choose(left, count, count > MAX_SHOWN).map((offer) => ({ symbol, offer }));
      });
    if (trials.length === 0) continue;
    const sources = trials.map(({ symbol, offer }) => sourceOf(offer, symbol, project));
    const planned = await planExamples(project, library, sources, tools);
    // Nothing that goes wrong with a test is a fault of the documentation.
    const { value: evidence } = await observeExamples(project, planned, tools);
    const judged = judgeExamples(planned, evidence, []);
    for (const [at, { symbol, offer }] of trials.entries()) {
      const [example, own] = [judged[at] as Example, drawn.getOrInsert(symbol, [])];
      tried.add(keyOf(offer));
      const isWanted = own.length === 0 || (own.length < MAX_SHOWN && offer.merit > 0);
      if (isWanted && holds(example))
        own.push({ ...example, id: `${symbol.id}-test-${own.length + 1}` });
    }
  }
  return wanted.flatMap((symbol) => drawn.get(symbol) ?? []);
}

const keyOf = ({ symbol, code }: Offer): string => `${symbol} ${code}`;

/** The best, and then each time the best of those that differ from what is chosen. */
function choose(offers: Offer[], count: number, takesPoor: boolean): Offer[] {
  const chosen: Offer[] = [];
  const highest = Math.max(...offers.map(({ merit }) => merit));
  let left = offers.filter(({ merit }) => takesPoor || merit >= highest - MAX_SHORTFALL);
  while (chosen.length < count) {
    const best = left.reduce<Offer | undefined>(
      (a, b) => (a && a.merit >= b.merit ? a : b),
      undefined,
    );
    if (!best || best.merit <= (chosen.length === 0 || takesPoor ? LEAST_MERIT : 0)) break;
    chosen.push(best);
    left = left
      .filter(({ code }) => code !== best.code)
      .map((offer) => {
        const shared = offer.traits.filter((trait, at) => trait === best.traits[at]).length;
        return { ...offer, merit: offer.merit - LIKENESS_PENALTY * shared };
      });
  }
  return chosen;
}

function sourceOf(
  offer: Offer,
  { name }: SymbolPage,
  { sourceLinks, manifest }: Project,
): ExampleSource {
  const { code, file, line, entry, language, caption } = offer;
  const url = sourceUrl({ file, line }, sourceLinks, manifest.repository);
  const manner = { origin: 'test', mode: 'eval' } as const;
  return {
    id: '',
    code,
    file,
    line,
    entry,
    language,
    caption,
    symbol: name,
    sourceUrl: url,
    setup: [],
    ...manner,
  };
}

const holds = ({ steps }: Example): boolean =>
  steps.at(-1)?.status === 'verified' &&
  steps.every(
    ({ status }) => status === undefined || status === 'evaluated' || status === 'verified',
  );

/** The pages, with the drawn examples on those of their exports and in their entries. */
export function withDrawn<Content extends Pages>(content: Content, drawn: Example[]): Content {
  const byExport = Map.groupBy(drawn, ({ id }) => id.replace(/-test-\d+$/, ''));
  const added = (blocks: Block[], symbol: string): Block[] => [
    ...blocks,
    ...(byExport.get(symbol) ?? []).map(({ id }): Block => ({ kind: 'example', id })),
  ];
  const symbols = content.symbols.map((symbol) => {
    const [first, ...others] = symbol.declarations;
    if (!first || !byExport.has(symbol.id)) return symbol;
    return {
      ...symbol,
      declarations: [{ ...first, examples: added(first.examples, symbol.id) }, ...others],
    };
  });
  const groups = content.groups.map((group) => ({
    ...group,
    sections: group.sections.map((section) => ({
      ...section,
      entries: section.entries.map((entry) =>
        entry.member ? entry : { ...entry, blocks: added(entry.blocks, entry.symbol) },
      ),
    })),
  }));
  return { ...content, symbols, groups };
}
