// How much of what TypeDoc says of an export stands on shortdoc's page for it.
import { execFileSync } from 'node:child_process';
import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { build } from '../../src/generator/index.js';
import { install } from '../published.js';
import { compareWithTypeDoc, type Tally } from './completeness-tally.js';

const TYPEDOC = { typedoc: '0.28.20', typescript: '5.9.3' };

const libraries = {
  'lru-cache': { version: '11.6.2', entry: 'dist/esm/index.d.ts' },
  'true-myth': { version: '9.4.0', entry: 'dist/index.d.ts' },
  immutable: { version: '5.2.1', entry: 'dist/immutable.d.ts' },
  neverthrow: { version: '8.2.0', entry: 'dist/index.d.ts' },
};

/** Runs TypeDoc on an entry file, unless it has been run. */
function typeDocJson(entry: string, json: string): string {
  if (!existsSync(json)) {
    const tsconfig = json.replace(/\.json$/, '.tsconfig.json');
    const compilerOptions = { module: 'preserve', target: 'esnext', strict: true, types: [] };
    writeFileSync(tsconfig, JSON.stringify({ compilerOptions, files: [entry] }));
    const typedoc = join(install(TYPEDOC), 'typedoc/bin/typedoc');
    const flags = ['--skipErrorChecking', '--disableSources', '--logLevel', 'Error'];
    execFileSync(process.execPath, [typedoc, entry, '--tsconfig', tsconfig, '--json', json, ...flags], { stdio: 'inherit' });
  }
  return readFileSync(json, 'utf8');
}

const share = ({ total, missing }: Tally): string =>
  `${(100 - (100 * missing.length) / total).toFixed(1)}% of ${total}`;

/** Prints all that is missing, and then the table in the manual. */
export async function measureCompleteness(): Promise<void> {
  const modules = install(Object.fromEntries(Object.entries(libraries).map(([name, { version }]) => [name, version])));
  const rows = ['| library | member names | comments |', '| --- | --: | --: |'];
  for (const [name, { version, entry }] of Object.entries(libraries)) {
    const out = join(modules, '../sites', name);
    const { written, problems } = await build(join(modules, name), { out, cache: false });
    if (!written) throw new Error(`${name} did not build: ${JSON.stringify(problems, null, 2)}`);
    const json = typeDocJson(join(modules, name, entry), join(modules, `../${name}.typedoc.json`));
    const { names, comments } = compareWithTypeDoc(JSON.parse(json), out);
    for (const missing of [...names.missing, ...comments.missing]) console.log(`${name} lacks ${missing}`);
    rows.push(`| ${name} ${version} | ${share(names)} | ${share(comments)} |`);
  }
  console.log(`\n${rows.join('\n')}`);
}
