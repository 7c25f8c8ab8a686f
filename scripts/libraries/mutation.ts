// Makes every verified claim false in a copy of each library, and counts those that are caught.
import { cpSync, mkdtempSync, readFileSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { checkSite } from '../../src/generator/check.js';
import { applyEdits } from '../../src/generator/examples/syntax/edits.js';
import { editFor, linesOf } from '../../src/generator/examples/update/file-edit.js';
import { groupBy } from '../../src/generator/group-by.js';
import type { Site } from '../../src/generator/model.js';
import { loadConfig } from '../../src/generator/project/config/load.js';
import { compiled } from './compiled.js';
import { mutate } from './mutate.js';

interface Tally {
  made: number;
  caught: number;
  /** Verified still. */
  passed: number;
}

/** Writes the mutations, and gives the place and the new text of each. */
function mutateAll(root: string, site: Site): { file: string; line: number; text: string }[] {
  const mutations = Object.values(site.examples).flatMap((example) =>
    example.steps.flatMap(({ status, claim, lineOffset, source, result }) => {
      if (status !== 'verified' || !claim) return [];
      // An assertion that states no value has none to change.
      const statesValue =
        claim.kind !== 'assertion' || example.code.slice(claim.start, claim.end) === claim.text;
      const text =
        statesValue && !source.startsWith(claim.text)
          ? mutate(claim.text, result?.kind === 'thrown', claim.kind)
          : undefined;
      const { file, line } = example;
      return text === undefined ? [] : { example, claim, text, file, line: line + lineOffset };
    }),
  );
  const distinct = [
    ...new Map(
      mutations.map((each) => [`${each.file}:${each.example.line}:${each.claim.start}`, each]),
    ).values(),
  ];
  for (const [file, all] of groupBy(distinct, ({ file }) => [file])) {
    const before = readFileSync(join(root, file), 'utf8');
    const lines = linesOf(before);
    const edits = all.map(({ example, claim, text }) => editFor(example, claim, text, lines));
    writeFileSync(join(root, file), applyEdits(before, edits));
  }
  return distinct;
}

async function tallyOf(modules: string, name: string): Promise<Tally> {
  const { check } = await compiled();
  const folder = mkdtempSync(join(tmpdir(), 'shortdoc-mutants-'));
  try {
    // The copy is installed too, and finds its dependencies one level further up.
    const root = join(folder, 'copy/node_modules', name);
    cpSync(join(modules, name), root, { recursive: true });
    symlinkSync(modules, join(folder, 'node_modules'), 'junction');
    // Only the model says where in its line each claim stands.
    const { site } = await checkSite(await loadConfig(root, { cache: false }), {});
    const mutations = mutateAll(root, site);
    const { results } = await check(root, { cache: false });
    const byPlace = groupBy(results, ({ file, line }) => [`${file}:${line}`]);
    const tally = { made: mutations.length, caught: 0, passed: 0 };
    for (const { file, line, text } of mutations) {
      const there = byPlace.get(`${file}:${line}`) ?? [];
      const result = there.find(({ expected }) => expected === text) ?? there[0];
      if (result?.status === 'wrong') tally.caught++;
      else
        console.log(
          `  ${name}/${file}:${line} ${result?.unchecked ?? result?.status}: ${text.replace(/\s+/g, ' ')}`,
        );
      if (result?.status === 'verified') tally.passed++;
    }
    return tally;
  } finally {
    rmSync(folder, { recursive: true, force: true });
  }
}

/** Prints each mutation that is not called wrong, and then the table in the manual. */
export async function measureMutations(modules: string, names: string[]): Promise<void> {
  const tallies = new Map<string, Tally>();
  for (const name of names) tallies.set(name, await tallyOf(modules, name));
  const sum = (key: keyof Tally): number =>
    [...tallies.values()].reduce((total, each) => total + each[key], 0);
  tallies.set('all', { made: sum('made'), caught: sum('caught'), passed: sum('passed') });
  console.log(
    '\n| library | made false | called wrong | still verified |\n| --- | --: | --: | --: |',
  );
  for (const [name, { made, caught, passed }] of tallies) {
    const share = made > 0 ? ` (${(Math.floor((1000 * caught) / made) / 10).toFixed(1)}%)` : '';
    console.log(`| ${name} | ${made} | ${caught}${share} | ${passed} |`);
  }
}
