// Puts modules to the checker. It is started only for those that it has not seen.
import { type Cache, digest } from '../../cache.js';
import type { Project } from '../../project/index.js';
import type { Compiler } from '../compiler.js';
import type { Library } from '../library.js';
import type { Finding, Job, Module, Prelude } from './modules.js';

export interface CheckerTools {
  cache: Cache;
  compiler: Compiler;
}

/** One finding for each module. */
export async function checkModules(
  job: Job,
  project: Project,
  library: Library,
  modules: Module[],
  { cache, compiler }: CheckerTools,
): Promise<Finding[]> {
  if (modules.length === 0) return [];
  const keyed = modules.map((module): [string, Module] => [digest(JSON.stringify(module)), module]);
  const settings = [project.fingerprint, library.entries, job.prelude];
  const startedAt = Date.now();
  const known = cache.recall<Record<string, Finding>>(job.name, settings);
  const unseen = new Map(keyed.filter(([key]) => !known?.value[key]));
  let findings = known?.value ?? {};
  if (unseen.size > 0) {
    const { diagnose } = await import('./diagnose.js');
    const found = await compiler.use(job.name, (api, compile) =>
      diagnose(api, compile, project, library, unseen, job),
    );
    const all = { ...findings, ...found.value };
    findings = Object.fromEntries(keyed.map(([key]) => [key, all[key] as Finding]));
    const inputs = [...new Set([...library.files, ...(known?.inputs ?? []), ...found.inputs])];
    cache.store(job.name, settings, { value: findings, inputs, ignoresDocs: true }, startedAt);
  }
  return keyed.map(([key]) => findings[key] as Finding);
}

export async function preludeOf(
  project: Project,
  { cache, compiler }: CheckerTools,
): Promise<Prelude | undefined> {
  const { fingerprint, entryPoints, prelude: file } = project;
  if (!file) return undefined;
  return cache.remember('prelude', [fingerprint, entryPoints, file], async () => {
    const { readPrelude } = await import('./diagnose.js');
    return compiler.use('prelude', (api, compile) => readPrelude(api, compile, project, file));
  });
}
