// How many functions and classes have an example that ran, before and after those drawn from tests.
import { readFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import type { Site } from '../../src/generator/model.js';
import { withoutExample } from '../../src/generator/site/coverage.js';
import { compiled } from './compiled.js';

/** Builds each package folder into `sites`, and prints the table in the manual. */
export async function measureFromTests(folders: string[], sites: string): Promise<void> {
  const { build } = await compiled();
  const table = [
    '| library | functions and classes | with an example | with those from tests |',
    '| --- | --: | --: | --: |',
  ];
  for (const folder of folders) {
    const out = join(sites, basename(folder));
    await build(folder, { out, cache: false });
    const site: Site = JSON.parse(readFileSync(join(out, 'site.json'), 'utf8'));
    const symbols = site.symbols.filter(({ kind }) => kind === 'function' || kind === 'class');
    const all = Object.values(site.examples);
    const counts = [all.filter(({ origin }) => origin !== 'test'), all].map(
      (examples) => symbols.length - withoutExample({ ...site, symbols }, examples).length,
    );
    const { name, version = '' } = site.package;
    table.push(`| ${[`${name} ${version}`, symbols.length, ...counts].join(' | ')} |`);
  }
  console.log(`\n${table.join('\n')}`);
}
