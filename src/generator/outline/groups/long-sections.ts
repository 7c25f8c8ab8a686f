// Nobody scans a hundred entries in a row, so a long run of them is divided.
import { posix } from 'node:path';
import { groupBy } from '../../group-by.js';
import type { ApiSymbol } from '../../model.js';
import { stem } from '../../project/paths.js';
import type { ApiTarget } from '../api-names.js';
import { compareNames, lastName, titleOf } from '../slugs.js';
import { isOfTypes } from './kinds.js';
import { folders, isType } from './layout.js';
import { isKindTitle, symbolsOf, type Topic, targetsOf } from './topics.js';

type Sections = Topic['sections'];

/** A section of `long` entries is divided by what they are about, and one of `longest` at any rate. */
const sizes = { long: 50, longest: 100, byLetters: 25, least: 3 };

export function withShortSections<Page extends Topic>(pages: Page[]): Page[] {
  // A type belongs with the values that are declared beside it.
  const beside = new Map(
    pages
      .filter(({ title }) => !isKindTitle(title.replace(/,? .*/, '')) && !/^Other /.test(title))
      .flatMap((page) =>
        symbolsOf(page)
          .filter((symbol) => !isType(symbol))
          .map(({ place }) => [place.file, page.title] as const),
      )
      .reverse(),
  );
  return pages.map((page) => {
    const types = isOfTypes(page) ? targetsOf(page) : [];
    const whole = types.length >= sizes.long ? bySubject(types, beside, page.title) : undefined;
    if (whole) return { ...page, sections: withLetters(whole) };
    const sections = page.sections.flatMap(([heading, targets]): Sections => {
      if (targets.length < sizes.long) return [[heading, targets]];
      // A module's own entry stays at the head of its page.
      const opening = targets.filter(({ symbol }) => page.subject && symbol.kind === 'namespace');
      const rest = targets.filter((target) => !opening.includes(target));
      const parts = withLetters(bySubject(rest, beside, page.title) ?? [['', rest]]);
      return titled(heading, opening.length > 0 ? [['', opening], ...parts] : parts);
    });
    return { ...page, sections };
  });
}

const withLetters = (sections: Sections): Sections =>
  sections.flatMap(([title, own]) =>
    own.length < sizes.longest ? [[title, own]] : titled(title, byLetters(own)),
  );

const titled = (outer: string, sections: Sections): Sections =>
  sections.map(([inner, targets]) => [[outer, inner].filter(Boolean).join(': '), targets]);

/** By the group of the values beside them, else by folder, else by file: the first that sorts most. */
function bySubject(
  targets: ApiTarget[],
  beside: Map<string, string>,
  own: string,
): Sections | undefined {
  const folderOf = folders(
    targets.map(({ symbol }) => symbol),
    undefined,
    true,
  );
  const clues: ((symbol: ApiSymbol) => string | undefined)[] = [
    (symbol) => (isType(symbol) ? beside.get(symbol.place.file) : undefined),
    (symbol) => titleOf(folderOf(symbol) ?? ''),
    ({ place }) => titleOf(posix.basename(stem(place.file)).replace(/^(index|types?)$/, '')),
  ];
  for (const clue of clues) {
    const parts = [...groupBy(targets, ({ symbol }) => [clue(symbol) ?? ''])]
      .filter(([title, held]) => title && title !== own && held.length >= sizes.least)
      .sort(([a], [b]) => compareNames(a, b));
    const placed = new Set(parts.flatMap(([, held]) => held));
    const rest = targets.filter((target) => !placed.has(target));
    if (parts.length < 2 || placed.size * 2 < targets.length) continue;
    return rest.length > 0 ? [...parts, ['Other', rest]] : parts;
  }
  return undefined;
}

/** Runs of names, titled as the volumes of a dictionary are: "A–C", or "useA–useD" where all start alike. */
function byLetters(targets: ApiTarget[]): Sections {
  const nameOf = ({ symbol, member }: ApiTarget): string => lastName((member ?? symbol).name);
  const split = (own: ApiTarget[], length: number): Sections =>
    [...groupBy(own, (target) => [nameOf(target).slice(0, length).toLowerCase()]).values()].flatMap(
      (held): Sections => {
        const [name = ''] = held.map(nameOf);
        const canSplit = held.some((target) => nameOf(target).length > length);
        if (held.length >= sizes.long && canSplit) return split(held, length + 1);
        return [[length > 1 ? name.slice(0, length) : name.charAt(0).toUpperCase(), held]];
      },
    );
  const runs: Sections[] = [];
  for (const part of split(
    targets.toSorted((a, b) => compareNames(nameOf(a), nameOf(b))),
    1,
  )) {
    const last = runs.at(-1);
    if (last && last.flatMap(([, held]) => held).length < sizes.byLetters) last.push(part);
    else runs.push([part]);
  }
  return runs.map((run) => [
    [...new Set([run[0]?.[0], run.at(-1)?.[0]])].join('–'),
    run.flatMap(([, held]) => held),
  ]);
}
