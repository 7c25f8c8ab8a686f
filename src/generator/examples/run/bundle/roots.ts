// The roots of a bundle: the modules that examples may ask for.
import { isBuiltin } from 'node:module';
import { dirname, resolve } from 'node:path';
import type { ImportKind, Plugin } from 'esbuild';
import type { Problem } from '../../../problem.js';
import type { Project } from '../../../project/index.js';
import { isAssertionModule, type Manifest, type Plan, PRELUDE, runs } from '../../read/index.js';
import { PRINTER } from '../display.js';
import { FRAMEWORKS } from '../frameworks/index.js';
import { type Bundle, rootKey } from '../library.js';
import type { Cause } from '../world/index.js';
import { HOSTED } from './plugins.js';

/** `specifier` and the `folder` that it starts from are there for a relative import. */
export interface Root {
  key: string;
  specifier?: string;
  folder?: string;
}

export interface Bundled extends Pick<Bundle, 'code' | 'privateFields'> {
  /** By key. An id is the path of a file from the project's root. */
  roots: Record<string, { id: string; isCommonJs: boolean }>;
  /** By id, what each module imports. */
  imports: Record<string, { id: string; specifier: string; kind: ImportKind }[]>;
  /** By id, the faults of each file that cannot be compiled. */
  faults: Record<string, Problem[]>;
  /** By id, the files that are missing or in another language. */
  standIns: Record<string, Cause>;
  /** All the style sheets that its modules import. */
  css?: string;
}

/** An id may end in what its import adds to the path, as `?raw` does. */
export const fileOf = (root: string, id: string): string =>
  resolve(root, id.replace(/(?:\?\w+)?(?: with \{.*)?$/, ''));

/** The entry points that supply a name, the prelude, and the modules that examples import. */
export function rootsOf(
  { entryPoints, printer }: Project,
  manifest: Manifest,
  plans: Plan[],
): Root[] {
  const roots = new Map<string, Root>();
  const add = (key: string): unknown => roots.set(key, { key });
  for (const { specifier } of manifest.entries) add(specifier);
  if (manifest.hasPrelude) add(PRELUDE);
  if (printer) add(PRINTER);
  for (const { blocks, file } of plans) {
    for (const { framework } of blocks.filter(runs)) {
      if (framework) FRAMEWORKS[framework]?.modules.forEach(add);
    }
    for (const { modules, hasJsx } of blocks.filter(runs).flatMap(({ statements }) => statements)) {
      if (hasJsx && manifest.jsxRuntime) add(manifest.jsxRuntime);
      for (const { specifier } of modules) {
        const key = rootKey(specifier, file);
        const isSupplied = isBuiltin(specifier) || isAssertionModule(specifier);
        if (key !== specifier) roots.set(key, { key, specifier, folder: dirname(file ?? '') });
        else if (entryPoints.some((entry) => entry.specifier === key)) add(key);
        else if (!isSupplied && /^[^./\\\s]\S*$/.test(key) && !/^(?:https?|file|data):/.test(key))
          add(key);
      }
    }
  }
  return [...roots.values()].sort((a, b) => (a.key < b.key ? -1 : 1));
}

/** An example's relative import starts from the example's folder, or else from the project's root. */
export function resolveRelative(root: string, roots: Root[]): Plugin {
  const byKey = new Map(roots.map((each) => [each.key, each]));
  return {
    name: 'resolve-relative',
    setup(build) {
      build.onResolve({ filter: /^\..* from / }, async ({ path, kind }) => {
        const { specifier, folder } = byKey.get(path) ?? {};
        if (!specifier || folder === undefined) return undefined;
        for (const resolveDir of [resolve(root, folder), root]) {
          const found = await build.resolve(specifier, { kind, resolveDir });
          const canRun = /(?<!\.d)\.(?:[cm]?[jt]sx?|json|css)$/.test(found.path);
          if (found.namespace === 'file' && canRun) return { path: found.path };
        }
        return { external: true };
      });
    },
  };
}

/** The ids of the modules that some roots lead to, their own included. */
export function reachedFrom({ roots, imports }: Bundled, keys: string[]): Set<string> {
  const reached = new Set(keys.flatMap((key) => roots[key]?.id ?? []));
  for (const id of reached) for (const next of imports[id] ?? []) reached.add(next.id);
  return reached;
}

/** What a run needs of a bundle. A root is private if it brings in a private file that the library does not. */
export function bundleOf(
  bundled: Bundled,
  { root, entryPoints }: Project,
  { jsxRuntime }: Manifest,
  isPrivate: (path: string) => boolean,
): Bundle {
  const entries = new Set(entryPoints.map(({ specifier }) => specifier));
  const library = reachedFrom(bundled, [...entries, PRELUDE, PRINTER]);
  const isSecret = (id: string): boolean =>
    !library.has(id) && !id.startsWith(HOSTED) && isPrivate(fileOf(root, id));
  const roots = Object.entries(bundled.roots).map(([key, { isCommonJs }]) => {
    const isEntry = entries.has(key);
    return [
      key,
      {
        isEntry,
        isCommonJs,
        isPrivate: !isEntry && [...reachedFrom(bundled, [key])].some(isSecret),
      },
    ];
  });
  const { code, privateFields } = bundled;
  return { code, roots: Object.fromEntries(roots), jsxRuntime, privateFields };
}
