import { readFileSync } from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import type { Message } from 'esbuild';
import type { Bundler } from '../../bundler.js';
import type { Cache, Computed } from '../../cache.js';
import type { Problem } from '../../problem.js';
import type { Project } from '../../project/index.js';
import { isFile, packagePath } from '../../project/paths.js';
import { compileFiles, exporting, type SourceFile, throwing } from './compile.js';
import { settleEagerness } from './eagerness.js';
import { type Bundle, type Compiled, HOSTED } from './load/format.js';
import { UNBUNDLED } from './plugins.js';
import { type Survey, survey } from './survey.js';
import type { Wanted } from './wanted-modules.js';

export interface Bundled extends Omit<Bundle, 'manifest'> {
  /** The ids of the files that cannot be compiled, each with its faults. */
  faults: Record<string, Problem[]>;
}

type Tools = { bundler: Bundler; cache: Cache };

/** Bundle the library, the prelude and whatever else the examples import. */
export function bundleLibrary(
  project: Project,
  wanted: Wanted['modules'],
  platform: 'node' | 'browser',
  tools: Tools,
  onStale?: () => void,
): Promise<Bundled> {
  const { fingerprint, entryPoints, prelude } = project;
  const key = [fingerprint, entryPoints, prelude, wanted];
  return tools.cache.remember(`${platform}-bundle`, key, async () => {
    onStale?.();
    return assemble(project, await survey(project, wanted, platform, tools.bundler), tools);
  });
}

async function assemble(
  project: Project,
  { inputs, effectful, faults, options }: Survey,
  tools: Tools,
): Promise<Computed<Bundled>> {
  const { root } = project;
  const compiled = new Map<string, Compiled>();
  const files = new Map<string, SourceFile>();
  const bundled: Bundled = { modules: {}, roots: {}, faults: {} };
  for (const [id, { format, with: attributes }] of Object.entries(inputs)) {
    const path = resolve(root, id.replace(/ with \{.*/, ''));
    const problems = faults.get(path)?.map((fault) => toProblem(root, fault));
    if (problems) {
      bundled.faults[id] = problems;
      compiled.set(id, throwing(`${id} cannot be compiled`));
    } else if (id.startsWith('(disabled):')) compiled.set(id, exporting('{}'));
    else if (isFile(path)) files.set(id, { path, isEsm: format === 'esm', type: attributes?.type });
  }
  const done = await compileFiles([...files.values()], options, project.fingerprint, tools);
  for (const [at, id] of [...files.keys()].entries()) compiled.set(id, done[at] as Compiled);

  const importsOf = (id: string): Record<string, string> =>
    Object.fromEntries(
      (inputs[id]?.imports ?? [])
        .filter(({ external }) => !external)
        .map(({ path, original = path }) => [original, path.replace(`${UNBUNDLED}:`, HOSTED)]),
    );
  const types = new Map<string, boolean>();
  for (const id of [...compiled.keys()].sort()) {
    const { code, esm } = compiled.get(id) as Compiled;
    const native = Boolean(esm) && isNative(resolve(root, id), types);
    const eager = effectful.has(id);
    bundled.modules[id] = { code, esm, imports: importsOf(id), eager, needs: [], native };
  }
  settleEagerness(bundled.modules);
  bundled.roots = importsOf('<stdin>');
  const paths = [...files.values()].map(({ path }) => path);
  // A fault may lie in a file that was then never reached, so such a bundle is not kept.
  return { value: bundled, inputs: faults.size > 0 ? [] : paths };
}

/** Whether Node takes a file for an ES module by its name, or by the nearest package.json. */
function isNative(path: string, known: Map<string, boolean>): boolean {
  const extension = /\.([cm])[jt]s$/.exec(path)?.[1];
  if (extension) return extension === 'm';
  const folder = dirname(path);
  if (!known.has(folder)) {
    const manifest = join(folder, 'package.json');
    const isModule = isFile(manifest)
      ? /"type"\s*:\s*"module"/.test(readFileSync(manifest, 'utf8'))
      : folder !== path && isNative(folder, known);
    known.set(folder, isModule);
  }
  return known.get(folder) as boolean;
}

function toProblem(root: string, { text, location }: Message): Problem {
  return {
    severity: 'error',
    code: 'bundle-failed',
    file: packagePath(root, resolve(root, location?.file ?? '')),
    line: location?.line,
    message: `The library cannot be loaded to run its examples: ${text}`,
    hint: 'Fix the code, or name other entry points with the `entries` setting.',
  };
}

/** The ids of the modules that these lead to, themselves included. */
export function reachedFrom({ modules }: Pick<Bundle, 'modules'>, ids: string[]): Set<string> {
  const reached = new Set(ids);
  for (const id of reached) {
    for (const next of Object.values(modules[id]?.imports ?? {})) reached.add(next);
  }
  return reached;
}
