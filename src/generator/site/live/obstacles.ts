import { readFileSync } from 'node:fs';
import { isBuiltin } from 'node:module';
import { basename, resolve } from 'node:path';
import type { Metafile } from 'esbuild';
import { UNBUNDLED } from '../../examples/bundle/plugins.js';
import { PRELUDE } from '../../examples/run/library.js';

type Import = Metafile['inputs'][string]['imports'][number];

/** Why `user` cannot run in a browser, given the module that it needs. */
export function needsModule(user: string, module: string): string {
  if (module.endsWith('.node')) return `${user} needs the compiled add-on ${basename(module)}`;
  return isBuiltin(module)
    ? `${user} needs Node's module '${module}', which browsers lack`
    : `${user} needs '${module}', which was not found for browsers`;
}

/** For each module of a bundle that would fail as it loads in a browser, the reason. */
export function findObstacles({ inputs }: Metafile, root: string): Record<string, string> {
  const importers = new Map<string, [importer: string, Import][]>();
  for (const [importer, { imports }] of Object.entries(inputs)) {
    for (const each of imports) {
      if (!importers.has(each.path)) importers.set(each.path, []);
      importers.get(each.path)?.push([importer, each]);
    }
  }

  // The map grows as it is walked, from each missing module up to all that load it.
  const needs = new Map(
    Object.keys(inputs)
      .filter((input) => input.startsWith(`${UNBUNDLED}:`))
      .sort()
      .map((input) => [input, input.slice(UNBUNDLED.length + 1)]),
  );
  for (const [input, module] of needs) {
    for (const [importer, how] of importers.get(input) ?? []) {
      if (!needs.has(importer) && loadsAtOnce(resolve(root, importer), how)) {
        needs.set(importer, module);
      }
    }
  }

  const obstacles: Record<string, string> = {};
  for (const { path, original = path } of inputs['<stdin>']?.imports ?? []) {
    const module = needs.get(path);
    if (!module) continue;
    obstacles[original] =
      module === original
        ? `'${module}' was not found for browsers`
        : needsModule(original === PRELUDE ? 'the prelude' : original, module);
  }
  return obstacles;
}

/** An indented `require` stands in a function, an `if` or a `try`, and may never be reached. */
function loadsAtOnce(importer: string, { kind, path, original = path }: Import): boolean {
  if (kind !== 'require-call') return kind === 'import-statement';
  const calls =
    /^(?![\s/*])(?:(?!\b(?:try|if|function)\b|=>|&&|\?).)*?\brequire\(['"](.+?)['"]\)/gm;
  return [...readFileSync(importer, 'utf8').matchAll(calls)].some(([, name]) => name === original);
}
