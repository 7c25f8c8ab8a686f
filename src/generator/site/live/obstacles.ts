import { isBuiltin } from 'node:module';
import { basename, resolve } from 'node:path';
import type { Bundled } from '../../examples/bundle/bundle.js';
import { HOSTED, type Module } from '../../examples/bundle/load/format.js';
import { PRELUDE } from '../../examples/run/library.js';
import { groupBy } from '../../group-by.js';
import { readTextOrNothing } from '../../project/decode.js';

/** Why `user` cannot run in a browser, given the module that it needs. */
export function needsModule(user: string, module: string): string {
  if (module.endsWith('.node')) return `${user} needs the compiled add-on ${basename(module)}`;
  return isBuiltin(module)
    ? `${user} needs Node's module '${module}', which browsers lack`
    : `${user} needs '${module}', which was not found for browsers`;
}

/** For each root of a bundle that would fail as it loads in a browser, the reason. */
export function findObstacles(
  { modules, roots, faults }: Bundled,
  root: string,
): Record<string, string> {
  const imports = Object.entries(modules).flatMap(([importer, module]) =>
    Object.entries(module.imports).map(([specifier, id]) => ({ importer, module, specifier, id })),
  );
  const importers = groupBy(imports, ({ id }) => [id]);

  // The map grows as it is walked, from each module that is lacking up to all that load it.
  const hosted = [...importers.keys(), ...Object.values(roots)].filter((id) =>
    id.startsWith(HOSTED),
  );
  const causes = new Map([...hosted.sort(), ...Object.keys(faults)].map((id) => [id, id]));
  for (const [id, cause] of causes) {
    for (const { importer, module, specifier } of importers.get(id) ?? []) {
      if (!causes.has(importer) && loadsAtOnce(resolve(root, importer), module, specifier)) {
        causes.set(importer, cause);
      }
    }
  }

  function explain(specifier: string, cause: string): string {
    const user = specifier === PRELUDE ? 'the prelude' : specifier;
    const fault = faults[cause]?.[0]?.message.replace(/^.*?: /, '').replaceAll(root, '.');
    if (fault) return `${user} could not be bundled for a browser (${fault})`;
    const module = cause.slice(HOSTED.length);
    return module === specifier
      ? `'${module}' was not found for browsers`
      : needsModule(user, module);
  }
  return Object.fromEntries(
    Object.entries(roots).flatMap(([specifier, id]) => {
      const cause = causes.get(id);
      return cause ? [[specifier, explain(specifier, cause)]] : [];
    }),
  );
}

/** An indented `require` stands in a function, an `if` or a `try`, and may never be reached. */
function loadsAtOnce(file: string, { esm }: Module, specifier: string): boolean {
  if (esm) return esm.requests.includes(specifier);
  const calls =
    /^(?![\s/*])(?:(?!\b(?:try|if|function)\b|=>|&&|\?).)*?\brequire\(['"](.+?)['"]\)/gm;
  return [...readTextOrNothing(file).matchAll(calls)].some(([, name]) => name === specifier);
}
