import { refuseInstalled, updateClaims } from './examples/update/index.js';
import {
  type Compared,
  compareWithBaseline,
  findingOf,
  findOwners,
  findScope,
  readBaseline,
  type Scope,
  stopsExamples,
  writeBaseline,
} from './findings/index.js';
import type { Example, ExampleSource, Place, SymbolPage } from './model.js';
import { type Analysis, analyze } from './pipeline.js';
import type { Problem } from './problem.js';
import type { Config } from './project/config/config.js';
import type { Toolchain } from './toolchain.js';

export interface CheckTask {
  /** Rewrite wrong claims first. The analysis is then of the files as they stand afterwards. */
  update?: boolean;
  /** Record the problems that are found, so that they fail nothing. */
  updateBaseline?: boolean;
  /** Files, folders and names of exports. */
  only?: readonly string[];
  progress?(message: string): void;
}

export interface Checked extends Analysis {
  /** The examples and the exports that were asked about. */
  examples: Example[];
  symbols: SymbolPage[];
  updated: Place[];
  baseline?: Pick<Compared, 'known' | 'gone'>;
  /** The paths among `only` that lead nowhere. */
  missing: string[];
}

/** Analyze as a build does, but take every wrong claim for an error, a doc comment's too. */
export async function checkSite(
  config: Config,
  tools: Toolchain,
  { update: shouldUpdate, updateBaseline, only, progress }: CheckTask,
): Promise<Checked> {
  const { root } = config;
  if (shouldUpdate) refuseInstalled(root, '--update');
  if (updateBaseline) refuseInstalled(root, '--update-baseline');
  // To write the whole baseline anew is how a damaged one is mended.
  const recorded = updateBaseline && !only ? [] : readBaseline(root);

  const unrun = only && (await analyze(config, tools, { examples: [], live: false, progress }));
  const scope = only && unrun ? findScope(only, root, unrun.library) : undefined;
  const isAsked = scope?.holds ?? (() => true);
  const examples = scope && unrun && ((all: ExampleSource[]) => neededFor(scope, unrun, all));
  const examplesOf = ({ site }: Analysis): Example[] =>
    Object.values(site.examples).filter((each) => each.origin !== 'test' && isAsked(each));

  // A commit hook should not wait for a bundle for browsers in which no problem can show.
  const live = !only || Boolean(config.plugins || config.playground);
  const before = await analyze(config, tools, { examples, live, progress });
  const update = shouldUpdate
    ? await updateClaims(root, examplesOf(before), before.problems)
    : { value: [], problems: [] };
  const after =
    update.value.length > 0 ? await analyze(config, tools, { examples, live, progress }) : before;

  const { project, site, sources } = after;
  const ownerOf = findOwners(root, site.symbols, sources);
  const blamed = examplesOf(after).flatMap(({ steps }) =>
    steps.flatMap(({ blame }) => blame ?? []),
  );
  // What keeps an example from running concerns it, wherever that stands.
  const isTold = (problem: Problem): boolean =>
    stopsExamples(problem) ||
    blamed.some(({ file, line }) => file === problem.file && line === problem.line) ||
    isAsked({ file: problem.file, symbol: ownerOf(problem) });
  const found = after.problems
    .filter((each) => !scope || isTold(each))
    .map((each): Problem => (each.code === 'wrong-claim' ? { ...each, severity: 'error' } : each));
  const compared = compareWithBaseline({ problems: found, project }, recorded, isAsked);
  if (updateBaseline) {
    const findings = found.map((each) => ({ ...findingOf(each, project), symbol: ownerOf(each) }));
    writeBaseline(root, [...compared.unasked, ...findings]);
  }
  return {
    ...after,
    examples: examplesOf(after),
    symbols: site.symbols.filter(({ name, place }) => isAsked({ ...place, symbol: name })),
    problems: [...(updateBaseline ? [] : compared.problems), ...update.problems],
    updated: update.value,
    baseline: updateBaseline ? { known: found, gone: [] } : recorded && compared,
    missing: scope?.missing ?? [],
  };
}

/**
 * The examples that must run for a narrow check: its own, the rest of their programs, and those
 * that count for the coverage of its exports.
 */
function neededFor({ holds }: Scope, { site }: Analysis, all: ExampleSource[]): ExampleSource[] {
  const names = new Set(site.symbols.filter(({ place }) => holds(place)).map(({ name }) => name));
  const programOf = ({ program, id }: ExampleSource): string => program ?? id;
  const programs = new Set(
    all.filter((each) => holds(each) || names.has(each.symbol ?? '')).map(programOf),
  );
  return all.filter((each) => programs.has(programOf(each)));
}
