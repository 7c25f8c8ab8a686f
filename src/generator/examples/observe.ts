// Runs each program in a sandbox, unless the cache holds what that would give.
import { dirname, join } from 'node:path';
import type { Bundler } from '../bundler.js';
import { type Cache, digest } from '../cache.js';

import type { Problem, Staged } from '../problem.js';
import { stateOf } from '../project/config/paths.js';
import { layoutOf } from '../project/entries/locate.js';
import type { Project } from '../project/index.js';
import { packagePath } from '../project/paths.js';
import type { Planned, PlannedProgram } from './programs.js';
import { modulesOf, type Plan, PRELUDE, runs } from './read/index.js';
import {
  type Bundled,
  bundleLibrary,
  bundleOf,
  installedDom,
  reachedFrom,
  rootsOf,
} from './run/bundle/index.js';
import { type Cause, type Job, PRINTER } from './run/index.js';
import {
  findPrivateFiles,
  isPrivate,
  type PrivateFiles,
  type Report,
  type Sandboxes,
  stateOfFile,
} from './run/sandbox/index.js';
import { describe, type Evidence, gatherEvidence, isQuiet } from './verdict/index.js';

const MAX_RESULTS = 50_000;

/** The evidence on each program, in their order. */
export async function observeExamples(
  project: Project,
  { manifest, programs }: Planned,
  tools: { bundler: Bundler; cache: Cache; sandboxes: Sandboxes },
  progress?: (message: string) => void,
): Promise<Staged<Evidence[]>> {
  const running = programs.filter(({ plan }) =>
    plan.blocks.some((block) => block.role === 'example' && runs(block)),
  );
  const results = new Map<string, Evidence>();
  const keyOf = ({ key, rights }: PlannedProgram): string => `${rights} ${key}`;
  const evidence = (): Evidence[] =>
    programs.map((each) => results.get(keyOf(each)) ?? { runs: { usual: {} }, alone: {} });
  const [first] = running;
  if (!first) return { value: evidence(), problems: [] };

  const { root, limits } = project;
  const plans = running.map(({ plan }) => plan);
  const blocks = plans.flatMap((plan) => plan.blocks);
  const bundled = await bundleLibrary(
    project,
    rootsOf(project, manifest, plans),
    first.examples[0]?.origin === 'test' ? 'tests' : 'node',
    tools,
    () => tools.sandboxes.start(first.rights, blocks.length),
  );
  const privateFiles = privateFilesOf(project);
  const bundle = bundleOf(bundled, project, manifest, (path) => isPrivate(path, privateFiles));
  const dom = installedDom(project);
  const workload = { root, bundle, limits, privateFiles, dom };

  const shelf = tools.cache.shelf<{ evidence: Evidence; files: Record<string, string> }>(
    'results',
    MAX_RESULTS,
  );
  const settings = digest(
    JSON.stringify([root, limits, bundle, dom && stateOf(join(dom, 'package.json'))]),
  );
  // The same example may stand in many places, and runs once.
  const stale = [...new Map(running.map((each) => [keyOf(each), each]))].flatMap(
    ([key, program]) => {
      const { kept, keep } = shelf([settings, key]);
      const isFresh =
        kept &&
        Object.entries(kept.files).every(
          ([path, state]) => stateOfFile(path, privateFiles) === state,
        );
      if (isFresh) results.set(key, kept.evidence);
      return isFresh ? [] : { ...program, keep, reports: [] as Report[] };
    },
  );

  const total = stale.reduce((sum, { examples }) => sum + examples.length, 0);
  let finished = 0;
  const onRun = (done: Job[]): void => {
    const counted = done.filter(({ confirms, stops, hasDom }) => !confirms && !stops && !hasDom);
    finished += counted.flatMap(({ plan }) =>
      plan.blocks.filter(({ role }) => role === 'example'),
    ).length;
    if (counted.length > 0) progress?.(`Running examples: ${finished} of ${total}`);
  };
  for (const rights of new Set(stale.map((each) => each.rights))) {
    const batch = stale.filter((each) => each.rights === rights);
    const gathered = await gatherEvidence(
      batch.map(({ plan }) => plan),
      async (jobs) => {
        const reports = await tools.sandboxes.run(
          workload,
          rights,
          jobs.map(({ job }) => job),
          onRun,
        );
        for (const [at, { of }] of jobs.entries()) batch[of]?.reports.push(reports[at] as Report);
        return reports.map((report) => report.runs);
      },
      dom !== undefined,
    );
    for (const [at, program] of batch.entries()) {
      const files = program.reports.map((report) => report.files);
      results.set(keyOf(program), gathered[at] as Evidence);
      if (files.every(Boolean))
        program.keep({ evidence: gathered[at] as Evidence, files: Object.assign({}, ...files) });
    }
  }

  // A file that only an example imports is that example's concern.
  const entries = manifest.entries.map((entry) => entry.specifier);
  const own = reachedFrom(bundled, [...entries, PRELUDE, PRINTER]);
  const used = new Set(plans.flatMap(modulesUsedBy));
  const needed = reachedFrom(bundled, [
    ...entries.filter((key) => used.has(key)),
    PRELUDE,
    PRINTER,
  ]);
  // An entry point that no example loads, such as a plugin that needs a build, costs no result.
  const faults = [...(used.size > 0 ? own : [])].flatMap((id) =>
    (bundled.faults[id] ?? []).map(
      (fault): Problem => (needed.has(id) ? fault : { ...fault, severity: 'warning' }),
    ),
  );
  return {
    value: evidence(),
    problems: [
      ...faults,
      ...standInProblems(bundled, own),
      ...printerProblems(project, evidence()),
      ...domProblems(evidence()),
    ],
  };
}

/** Those of the blocks that raise an alarm if they cannot run. */
const modulesUsedBy = ({ entry, blocks }: Plan): string[] =>
  blocks
    .filter((block) => runs(block) && !isQuiet(block))
    .flatMap(({ statements, meanings }) => [
      entry,
      ...statements.flatMap((statement) => modulesOf(statement, meanings)),
    ]);

const MAX_NAMED = 3;

/** One for all the files of the library that are missing or in another language. */
function standInProblems({ standIns }: Bundled, own: Set<string>): Problem[] {
  const faults = Object.keys(standIns)
    .filter((id) => own.has(id))
    .sort()
    .map((id) => describe(standIns[id] as Cause));
  if (faults.length === 0) return [];
  const more = faults.length > MAX_NAMED ? `, and so on for ${faults.length - MAX_NAMED} more` : '';
  const gist = 'Examples cannot use some files of the library';
  const message = `${gist}: ${faults.slice(0, MAX_NAMED).join(', ')}${more}.`;
  const hint = 'If they are generated, generate them first. Other examples run all the same.';
  return [{ severity: 'warning', code: 'file-left-out', message, gist, hint, advisory: true }];
}

function domProblems(evidence: Evidence[]): Problem[] {
  const faults = new Set(evidence.flatMap(({ withDom }) => withDom?.runs.domFault ?? []));
  return [...faults].map((fault) => ({
    severity: 'warning',
    code: 'dom-failed',
    message: `The project's DOM cannot be loaded: ${fault}`,
    hint: 'Install jsdom or happy-dom again, in a release that runs on this Node.',
  }));
}

function printerProblems({ root, printer = '' }: Project, evidence: Evidence[]): Problem[] {
  const faults = new Set(
    evidence.flatMap(({ runs, withDom }) => runs.printerFault ?? withDom?.runs.printerFault ?? []),
  );
  return [...faults].map((fault) => ({
    severity: 'error',
    code: 'printer-failed',
    file: packagePath(root, printer),
    message: `The printer ${fault}.`,
    hint: 'Export by default a function that takes any object, and gives a string or `undefined`.',
  }));
}

export function privateFilesOf({ root, workspace }: Project): PrivateFiles {
  const builds = workspace.packages.flatMap(({ folder }) => [
    ...['dist', 'build', 'out', 'lib'].map((name) => join(folder, name)),
    ...layoutOf(folder).builds.flatMap(({ outDir }) =>
      dirname(outDir).startsWith(folder) ? outDir : [],
    ),
  ]);
  return findPrivateFiles(root, workspace.top, builds);
}
