// Puts modules to the checker. It is started only for those that it has not seen.
import { type Cache, digest } from '../../cache.js';
import type { Project } from '../../project/index.js';
import type { Compiler } from '../compiler.js';
import type { Library } from '../library.js';
import type { Finding, Job, Module } from './modules.js';

export interface CheckerTools {
  cache: Cache;
  compiler: Compiler;
}

/** One finding for each module. */
export async function checkModules(
  { name: job, strictest = false }: Job,
  project: Project,
  library: Library,
  modules: Module[],
  { cache, compiler }: CheckerTools,
): Promise<Finding[]> {
  if (modules.length === 0) return [];
  const keyed = modules.map((module): [string, Module] => [digest(JSON.stringify(module)), module]);
  const settings = [project.fingerprint, library.entries];
  const startedAt = Date.now();
  const known = cache.recall<Record<string, Finding>>(job, settings);
  const unseen = new Map(keyed.filter(([key]) => !known?.value[key]));
  let findings = known?.value ?? {};
  if (unseen.size > 0) {
    const { diagnose } = await import('./diagnose.js');
    const found = await compiler.use(job, (api, compile) =>
      diagnose(api, compile, project, unseen, strictest),
    );
    const all = { ...findings, ...found.value };
    findings = Object.fromEntries(keyed.map(([key]) => [key, all[key] as Finding]));
    const inputs = [...new Set([...library.files, ...(known?.inputs ?? []), ...found.inputs])];
    cache.store(job, settings, { value: findings, inputs }, startedAt);
  }
  return keyed.map(([key]) => findings[key] as Finding);
}

/** The names that a file of the project exports, those of types included. */
export function exportedNames(
  file: string,
  project: Project,
  { cache, compiler }: CheckerTools,
): Promise<string[]> {
  const job = 'exported-names';
  return cache.remember(job, [project.fingerprint, project.entryPoints, file], async () => {
    const { readExportedNames } = await import('./diagnose.js');
    return compiler.use(job, (api, compile) => readExportedNames(api, compile, project, file));
  });
}
