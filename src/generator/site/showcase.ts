import type { Example, Group, GroupEntry, Site } from '../model.js';
import type { HomeOutline } from '../outline/manual/home.js';

const showcaseSize = 4;
/** The most that a reader takes in at a glance. */
const glance = { lines: 8, columns: 80 };

/** An entry with its best example alone. */
interface Candidate {
  entry: GroupEntry;
  score: number;
}

const byScore = (a: { score: number }, b: { score: number }): number => b.score - a.score;

/** The entries that the author has `chosen`, or else telling ones from several groups. */
export function chooseShowcase(
  { groups, symbols, examples }: Pick<Site, 'groups' | 'symbols' | 'examples'>,
  mainEntry: string,
  chosen: HomeOutline['showcase'],
): GroupEntry[] {
  const byGroup = groups.map((group) => candidatesOf(group, examples));
  if (chosen) {
    const all = byGroup.flat().map(({ entry }) => entry);
    return chosen.flatMap(({ symbol, member }) => {
      const listings = all.filter((entry) => entry.symbol === symbol);
      return listings.find((entry) => entry.member === member) ?? listings[0] ?? [];
    });
  }
  const current = symbols.filter(({ obsolete }) => !obsolete);
  const isMain = new Map(current.map(({ id, entries }) => [id, entries.includes(mainEntry)]));
  const isAside = ({ entry }: Candidate): number => Number(!isMain.get(entry.symbol));
  // The best of every group comes before the second best of any.
  const ranked = byGroup
    .flatMap((candidates) =>
      candidates
        .filter(({ entry, score }) => score > 0 && isMain.has(entry.symbol))
        .map((candidate, rank) => ({ ...candidate, rank })),
    )
    .sort((a, b) => isAside(a) - isAside(b) || a.rank - b.rank || byScore(a, b));
  const picked: GroupEntry[] = [];
  for (const { entry } of ranked) {
    if (picked.length === showcaseSize) break;
    if (!picked.some(({ name }) => name === entry.name)) picked.push(entry);
  }
  return picked;
}

/** The entries of a group, the best first. */
function candidatesOf({ sections, written }: Group, examples: Site['examples']): Candidate[] {
  const entries = sections.flatMap((section) => section.entries);
  // An author's own order counts; failing that, a large group is what the library is about.
  const bonus = (index: number): number =>
    written ? 10 + 1 / (index + 1) : Math.min(entries.length, 40) / 20;
  return entries
    .map((entry, index) => {
      const [best] = entry.blocks
        .filter((block) => block.kind === 'example')
        .map((block) => ({ block, score: appeal(examples[block.id], entry) }))
        .sort(byScore);
      const score = best?.score ? best.score + bonus(index) : 0;
      return { entry: { ...entry, blocks: best ? [best.block] : [] }, score };
    })
    .sort(byScore);
}

/** Zero for an example that failed or shows nothing; more for a short one whose result has some shape. */
function appeal(example: Example | undefined, { name }: GroupEntry): number {
  const steps = example?.steps ?? [];
  const sound = steps.every(
    ({ status }) => !status || status === 'verified' || status === 'evaluated',
  );
  const results = steps.flatMap(({ result }) =>
    result && result.shown !== '' ? { ...result, text: result.shown ?? result.text } : [],
  );
  const telling = results.filter(
    ({ kind, text }) => kind !== 'thrown' && !/^(undefined|\[Function)/.test(text),
  );
  if (!example || !sound || telling.length === 0) return 0;
  const lines = [...steps, ...results].flatMap(({ text }) => text.trim().split('\n'));
  const fits = lines.length <= glance.lines && lines.every((line) => line.length <= glance.columns);
  const shaped = telling.some(({ text }) => /^[[{'"]/.test(text) && text.length > 8);
  const standsAlone =
    example.setup.length === 0 && !example.needsEarlier && telling.length === steps.length;
  const isDirect = steps.some(({ source }) => source.split('(', 1)[0]?.endsWith(name));
  return (
    1 +
    (fits ? 4 : 0) +
    (shaped ? 2 : 0) +
    (standsAlone ? 1 : 0) +
    (isDirect ? 1 : 0) +
    1 / lines.length
  );
}
