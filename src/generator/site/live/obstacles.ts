import { isBuiltin } from 'node:module';
import { basename, resolve } from 'node:path';
import { PRELUDE, requiredAtOnce } from '../../examples/read/index.js';
import { type Bundled, HOSTED } from '../../examples/run/bundle/index.js';
import { groupBy } from '../../group-by.js';
import { readTextOrNothing } from '../../project/decode.js';
import { memoized } from '../../project/resolve/memoized.js';

/** Why `user` cannot run in a browser, given the module that it needs. */
export function needsModule(user: string, module: string): string {
  if (module.endsWith('.node')) return `${user} needs the compiled add-on ${basename(module)}`;
  return isBuiltin(module)
    ? `${user} needs Node's module '${module}', which browsers lack`
    : `${user} needs '${module}', which was not found for browsers`;
}

/** For each root of a bundle that would fail as it loads in a browser, the reason. */
export function findObstacles(
  { imports, roots, faults }: Bundled,
  root: string,
): Record<string, string> {
  const all = Object.entries(imports).flatMap(([importer, own]) =>
    own.map((each) => ({ ...each, importer })),
  );
  const importers = groupBy(all, ({ id }) => [id]);
  // A `require` in a function, an `if` or a `try` may never be reached.
  const requiredBy = memoized((id: string) => requiredAtOnce(readTextOrNothing(resolve(root, id))));

  // The map grows as it is walked, from each module that is lacking up to all that load it.
  const hosted = [...importers.keys()].filter((id) => id.startsWith(HOSTED));
  const causes = new Map([...hosted.sort(), ...Object.keys(faults)].map((id) => [id, id]));
  for (const [id, cause] of causes) {
    for (const { importer, kind, specifier } of importers.get(id) ?? []) {
      if (causes.has(importer)) continue;
      const isRequired = kind === 'require-call' && requiredBy(importer).includes(specifier);
      if (kind === 'import-statement' || isRequired) causes.set(importer, cause);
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
    Object.entries(roots).flatMap(([specifier, { id }]) => {
      const cause = causes.get(id);
      return cause ? [[specifier, explain(specifier, cause)]] : [];
    }),
  );
}
