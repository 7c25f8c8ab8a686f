// Gathers examples into programs, and reads the plan of each.
import type { Bundler } from '../bundler.js';
import { type Cache, digest } from '../cache.js';
import type { Library } from '../extract/library.js';
import { groupBy } from '../group-by.js';
import type { ExampleSource, Snippet } from '../model.js';
import type { Project } from '../project/index.js';
import {
  type Block,
  Exports,
  type FrameworkFacts,
  JSX_NAMES,
  type Manifest,
  type Plan,
  type Program,
  readPlan,
  type Statement,
} from './read/index.js';
import { frameworkHomes, syntaxOptionsOf } from './run/bundle/index.js';
import { FRAMEWORKS } from './run/index.js';
import type { Rights } from './run/sandbox/index.js';

export interface Planned {
  manifest: Manifest;
  /** In the order of the site. */
  sources: readonly ExampleSource[];
  programs: PlannedProgram[];
}

export interface PlannedProgram {
  plan: Plan;
  /** Changes whenever the plan may. Where it stands in its file is no part of it. */
  key: string;
  rights: Rights;
  /** Where each block of the plan is written: the setup, and then the examples. */
  setup: Snippet[];
  examples: ExampleSource[];
}

const MAX_PLANS = 50_000;

export async function planExamples(
  project: Project,
  library: Library,
  sources: readonly ExampleSource[],
  { bundler, cache }: { bundler: Bundler; cache: Cache },
  showsUnused?: boolean,
): Promise<Planned> {
  const syntax = syntaxOptionsOf(project);
  const manifest = manifestOf(
    project,
    library,
    sources,
    `${syntax?.jsxImportSource ?? 'react'}/jsx-runtime`,
  );
  const exports = new Exports(manifest);
  const types = new Set(library.symbols.filter(isType).map(({ name }) => name));
  const settings = digest(JSON.stringify([manifest, syntax]));
  const shelf = cache.shelf<Plan>('plans', MAX_PLANS);

  const groups = groupBy([...sources.entries()], ([at, { program }]) => [program ?? `${at}`]);
  const programs = [...groups.values()].map(async (group): Promise<PlannedProgram> => {
    const examples = group.map(([, source]) => source).sort((a, b) => a.line - b.line);
    const [{ setup, entry, symbol, file, origin }] = examples as [ExampleSource];
    const blocks = [
      ...setup.map(({ code }): Block => ({ code, role: 'setup', mode: 'eval' })),
      ...examples.map(blockOf),
    ];
    const program: Program = {
      blocks,
      entry,
      symbol,
      file,
      documentsType: types.has(symbol ?? ''),
      showsUnused,
      isTrial: origin === 'test',
    };
    const key = digest(JSON.stringify([settings, program]));
    const { kept, keep } = shelf(key);
    const plan = kept ?? readPlan(program, exports);
    if (!kept) {
      const statements = plan.blocks.flatMap((block) => block.statements);
      const lowered = statements.filter(({ needsBundler }) => needsBundler);
      await Promise.all(
        lowered.map((each) => lower(each, syntax?.experimentalDecorators, bundler)),
      );
      keep(plan);
    }
    // Whoever trusts their documentation has not read what is cut from their tests.
    const rights =
      (project.trust && origin !== 'test') || origin === 'content' ? 'trusted' : 'guarded';
    return { plan, key, rights, setup, examples };
  });
  return { manifest, sources, programs: await Promise.all(programs) };
}

export function blockOf({ code, mode, implicit, tab, output }: ExampleSource): Block {
  return { code, role: 'example', mode, implicit, tab, output };
}

const isType = ({ kind }: { kind: string }): boolean => kind === 'type' || kind === 'interface';

/** A package may have hundreds of sub-paths that only repeat its main entry. Those are left out. */
function manifestOf(
  project: Project,
  library: Library,
  sources: readonly ExampleSource[],
  jsxRuntime: string,
): Manifest {
  const homes = new Set([
    ...library.symbols.map((symbol) => symbol.entries[0]),
    ...sources.map((source) => source.entry),
  ]);
  const types = groupBy(
    library.symbols.filter((symbol) => !symbol.namespace),
    ({ entries }) => entries,
  );
  const frameworkOf = frameworkFinder(project, jsxRuntime);
  const entries = library.entries
    .filter(({ specifier }) => homes.has(specifier))
    .map(({ specifier, valueNames, defaultName, package: name }) => {
      const values = new Set([...valueNames, defaultName]);
      const typeNames = (types.get(specifier) ?? []).flatMap((each) =>
        values.has(each.name) ? [] : each.name,
      );
      const framework = frameworkOf(specifier, name ?? library.name);
      return { specifier, valueNames, typeNames, defaultName, package: name, framework };
    });
  return {
    packageName: library.name,
    entries,
    hasPrelude: project.prelude !== undefined,
    jsxRuntime,
  };
}

/** An entry point's is one that its package needs, or else that is installed. Its name settles a doubt. */
function frameworkFinder(
  project: Project,
  jsxRuntime: string,
): (specifier: string, packageName: string) => FrameworkFacts | undefined {
  const installed = frameworkHomes(project);
  const all = Object.entries(FRAMEWORKS)
    .filter(([, { draws }]) => draws?.test(jsxRuntime) ?? true)
    .map(([name, { lends, draws }]) => ({ name, lends: lends.source, draws: Boolean(draws) }));
  return (specifier, packageName) => {
    const needs = project.workspace.packages.flatMap(({ manifest }) =>
      manifest.name === packageName ? (manifest.dependencies ?? []) : [],
    );
    const needed = all.filter(({ name }) => needs.includes(name));
    const likely = needed.length > 0 ? needed : all.filter(({ name }) => installed.has(name));
    return likely.find(({ name }) => specifier.includes(name)) ?? likely[0];
  };
}

/** Decorators, namespaces and `using` are more than types to erase, and esbuild has them. */
async function lower(
  statement: Statement,
  experimentalDecorators: boolean | undefined,
  { build }: Bundler,
): Promise<void> {
  try {
    const { outputFiles } = await build({
      stdin: { contents: statement.compiled ?? '', loader: statement.hasJsx ? 'tsx' : 'ts' },
      write: false,
      target: 'es2022',
      jsxFactory: JSX_NAMES.factory,
      jsxFragment: JSX_NAMES.fragment,
      // Decorators of the older kind define accessors that a field must not hide.
      tsconfigRaw: {
        compilerOptions: {
          experimentalDecorators,
          useDefineForClassFields: !experimentalDecorators,
        },
      },
      logLevel: 'silent',
    });
    statement.compiled = outputFiles[0]?.text;
  } catch (error) {
    statement.syntaxError =
      (error as { errors?: { text: string }[] }).errors?.[0]?.text ?? `${error}`;
  }
}
