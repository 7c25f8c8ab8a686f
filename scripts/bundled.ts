// The packages whose code is compiled into lib/, and which a user's own audit therefore never sees.
import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';

export interface Bundled {
  folder: string;
  name: string;
  version: string;
  license: string;
}

/** The packages that the bundled `files` belong to, each version once. */
export function packagesOf(files: string[]): Bundled[] {
  const folders = files.flatMap(
    (file) =>
      /^[^\0:]*node_modules\/(?:@[^/]+\/)?[^/]+/.exec(file.replaceAll('\\', '/'))?.[0] ?? [],
  );
  const packages = [...new Set(folders)].map((folder): [string, Bundled] => {
    const { name, version, license } = JSON.parse(
      readFileSync(join(folder, 'package.json'), 'utf8'),
    );
    return [`${name} ${version}`, { folder, name, version, license }];
  });
  return [...new Map(packages.sort(([a], [b]) => (a < b ? -1 : 1))).values()];
}

/** Write a manifest and a lock file that list just these packages, for `npm audit --prefix FOLDER`. */
export function writeLockFile(folder: string, bundled: Bundled[]): void {
  // Aliases let two versions of a package stand side by side.
  const aliased = bundled.map(({ name, version }) => ({
    alias: `${name}-${version}`,
    name,
    version,
  }));
  const dependencies = Object.fromEntries(
    aliased.map(({ alias, name, version }) => [alias, `npm:${name}@${version}`]),
  );
  const manifest = { name: 'shortdoc-bundled', private: true, dependencies };
  const packages = Object.fromEntries([
    ['', { name: manifest.name, dependencies }],
    ...aliased.map(({ alias, ...installed }) => [`node_modules/${alias}`, installed]),
  ]);
  const files = {
    'package.json': manifest,
    'package-lock.json': { name: manifest.name, lockfileVersion: 3, packages },
  };
  mkdirSync(folder, { recursive: true });
  for (const [name, content] of Object.entries(files)) {
    writeFileSync(join(folder, name), `${JSON.stringify(content, undefined, 2)}\n`);
  }
}
