// How often Enter opens the right place, in the search box of a built site.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { assetAddress, fileOf } from '../../src/generator/addresses.js';
import type { NamedPlace } from '../../src/generator/output/search/names.js';
import { createRanking } from '../../src/generator/ranking/index.js';
import { hitsOf } from '../../src/theme/browser/search/matches.js';
import type { Queries } from './queries.js';

/** The position of the right answer to each query, from 1. Prints those that are not first. */
function ranksOf(site: string, queries: Record<string, string>): number[] {
  const file = join(site, fileOf(assetAddress('names.json')));
  const places: NamedPlace[] = JSON.parse(readFileSync(file, 'utf8'));
  const rank = createRanking(places);
  return Object.entries(queries).map(([query, answers]) => {
    const names = answers.split(' ');
    // Slight matches are left out, since a hit in the full text may come before them.
    const { good } = hitsOf(rank(query));
    // A namesake in another entry point is not the answer.
    const position = good.findIndex(
      ({ name, from }) =>
        names.includes(name) && !(from && places.some((one) => one.name === name && !one.from)),
    );
    if (position !== 0) console.log(`  ${query}: ${good[0]?.name ?? 'nothing'}, not ${names[0]}`);
    return position < 0 ? Number.POSITIVE_INFINITY : position + 1;
  });
}

function row(title: string, ranks: number[]): string {
  const shares = [1, 5].map((most) => {
    const { length } = ranks.filter((rank) => rank <= most);
    return `${length} (${Math.floor((100 * length) / ranks.length)}%)`;
  });
  return `| ${[title, ranks.length, ...shares].join(' | ')} |`;
}

/**
 * Prints every miss, and then a table of the manual.
 * @param sites The folder that holds the built site of each library, under its name.
 */
export function measureSearch(sites: string, queries: Queries): void {
  const results = Object.entries(queries).map(([name, asked]) => {
    console.log(name);
    return { name, ranks: ranksOf(join(sites, name), asked) };
  });
  const table = [
    '| library | queries | first | in the first five |',
    '| --- | --: | --: | --: |',
    ...results.map(({ name, ranks }) => row(name, ranks)),
    row(
      'all',
      results.flatMap(({ ranks }) => ranks),
    ),
  ];
  console.log(`\n${table.join('\n')}\n`);
}
