// Makes every verified claim false in a copy of each library, and counts those that are caught.
import { cpSync, mkdtempSync, readFileSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { checkSite } from '../../src/generator/check.js';
import type { StatementResult } from '../../src/generator/check-result.js';
import { applyEdits } from '../../src/generator/examples/read/index.js';
import { editFor, linesOf } from '../../src/generator/examples/update/file-edit.js';
import { groupBy } from '../../src/generator/group-by.js';
import type { Claim, Example, Site } from '../../src/generator/model.js';
import { loadConfig } from '../../src/generator/project/config/load.js';
import { withToolchain } from '../../src/generator/toolchain.js';
import { compiled } from './compiled.js';
import { type Mutate, mutateGreatly, mutateSlightly } from './mutate.js';

interface Tally {
  made: number;
  caught: number;
  /** Verified still. */
  passed: number;
}

interface Mutation {
  example: Example;
  claim: Claim;
  text: string;
  file: string;
  line: number;
}

function mutationsOf(site: Site, mutate: Mutate): Mutation[] {
  const mutations = Object.values(site.examples).flatMap((example) =>
    example.steps.flatMap(({ status, claim, lineOffset, source, result }) => {
      if (status !== 'verified' || !claim) return [];
      // An assertion that states no value has none to change, nor has a claim in a fence of its own.
      const written = example.code.slice(claim.start, claim.end);
      const statesValue = claim.kind === 'assertion' ? written === claim.text : written !== '';
      const text =
        statesValue && !source.startsWith(claim.text)
          ? mutate(claim.text, result?.kind === 'thrown', claim.kind)
          : undefined;
      const { file, line } = example;
      return text === undefined ? [] : { example, claim, text, file, line: line + lineOffset };
    }),
  );
  return [
    ...new Map(
      mutations.map((each) => [`${each.file}:${each.example.line}:${each.claim.start}`, each]),
    ).values(),
  ];
}

/** Checks the library with these mutations alone, and gives the result at each. */
async function resultsWith(
  root: string,
  mutations: Mutation[],
): Promise<(StatementResult | undefined)[]> {
  const originals = new Map<string, string>();
  for (const [file, all] of groupBy(mutations, ({ file }) => [join(root, file)])) {
    const before = readFileSync(file, 'utf8');
    const lines = linesOf(before);
    const edits = all.map(({ example, claim, text }) => editFor(example, claim, text, lines));
    originals.set(file, before);
    writeFileSync(file, applyEdits(before, edits));
  }
  const { results } = await (await compiled()).check(root, { cache: false });
  for (const [file, before] of originals) writeFileSync(file, before);
  const byPlace = groupBy(results, ({ file, line }) => [`${file}:${line}`]);
  return mutations.map(({ file, line, text }) => {
    const there = byPlace.get(`${file}:${line}`) ?? [];
    return there.find(({ expected }) => expected === text) ?? there[0];
  });
}

/** All are tried at once. One false claim may hide another, so each miss is tried again alone in its example. */
async function missesAmong(
  root: string,
  all: Mutation[],
): Promise<Map<Mutation, StatementResult | undefined>> {
  const tryOut = async (mutations: Mutation[]) =>
    (await resultsWith(root, mutations))
      .map((result, at) => [mutations[at] as Mutation, result] as const)
      .filter(([, result]) => result?.status !== 'wrong');
  const misses = new Map<Mutation, StatementResult | undefined>();
  let waiting = (await tryOut(all)).map(([mutation]) => mutation);
  while (waiting.length > 0) {
    const round = [...new Map(waiting.map((each) => [each.example, each])).values()];
    for (const [mutation, result] of await tryOut(round)) misses.set(mutation, result);
    waiting = waiting.filter((each) => !round.includes(each));
  }
  return misses;
}

/** One tally for slight changes, and one for great ones. */
async function talliesOf(modules: string, name: string): Promise<Tally[]> {
  const folder = mkdtempSync(join(tmpdir(), 'shortdoc-mutants-'));
  try {
    // The copy is installed too, and finds its dependencies one level further up.
    const root = join(folder, 'copy/node_modules', name);
    cpSync(join(modules, name), root, { recursive: true });
    symlinkSync(modules, join(folder, 'node_modules'), 'junction');
    // Only the model says where in its line each claim stands.
    const config = await loadConfig(root, { cache: false });
    const { site } = await withToolchain(config, (tools) => checkSite(config, tools, {}));
    const tallies: Tally[] = [];
    for (const mutate of [mutateSlightly, mutateGreatly]) {
      const mutations = mutationsOf(site, mutate);
      const misses = await missesAmong(root, mutations);
      for (const [{ file, line, text }, result] of misses) {
        const outcome = result?.unchecked ?? result?.status;
        console.log(`  ${name}/${file}:${line} ${outcome}: ${text.replace(/\s+/g, ' ')}`);
      }
      const passed = [...misses.values()].filter((result) => result?.status === 'verified').length;
      tallies.push({ made: mutations.length, caught: mutations.length - misses.size, passed });
    }
    return tallies;
  } finally {
    rmSync(folder, { recursive: true, force: true });
  }
}

/** Prints each mutation that is not called wrong, and then the table in the manual. */
export async function measureMutations(modules: string, names: string[]): Promise<void> {
  const rows = new Map<string, Tally[]>();
  for (const name of names) rows.set(name, await talliesOf(modules, name));
  const totals = [0, 1].map((at): Tally => {
    const sum = (key: keyof Tally): number =>
      [...rows.values()].reduce((total, tallies) => total + (tallies[at]?.[key] ?? 0), 0);
    return { made: sum('made'), caught: sum('caught'), passed: sum('passed') };
  });
  rows.set('all', totals);
  console.log(
    '\n| library | slight changes | called wrong | great changes | called wrong | still verified |',
  );
  console.log('| --- | --: | --: | --: | --: | --: |');
  for (const [name, tallies] of rows) {
    const cells = tallies.map(({ made, caught }) => {
      const share = made > 0 ? ` (${(Math.floor((1000 * caught) / made) / 10).toFixed(1)}%)` : '';
      return `${made} | ${caught}${share}`;
    });
    const passed = tallies.reduce((sum, each) => sum + each.passed, 0);
    console.log(`| ${name} | ${cells.join(' | ')} | ${passed} |`);
  }
}
