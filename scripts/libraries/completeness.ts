// How much of what TypeDoc says of an export stands on shortdoc's page for it.
import { execFileSync } from 'node:child_process';
import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { install, libraries, TYPEDOC } from '../published.js';
import { compareWithTypeDoc, type Tally } from './completeness-tally.js';

const entries = {
  'lru-cache': 'dist/esm/index.d.ts',
  'true-myth': 'dist/index.d.ts',
  immutable: 'dist/immutable.d.ts',
  neverthrow: 'dist/index.d.ts',
};

/** Runs TypeDoc on an entry file, unless it has been run. */
function typeDocJson(entry: string, json: string): string {
  if (!existsSync(json)) {
    const tsconfig = json.replace(/\.json$/, '.tsconfig.json');
    const compilerOptions = { module: 'preserve', target: 'esnext', strict: true, types: [] };
    writeFileSync(tsconfig, JSON.stringify({ compilerOptions, files: [entry] }));
    const typedoc = join(install(TYPEDOC), 'typedoc/bin/typedoc');
    const flags = [
      '--skipErrorChecking',
      '--disableSources',
      '--excludeInternal',
      '--logLevel',
      'Error',
    ];
    execFileSync(
      process.execPath,
      [typedoc, entry, '--tsconfig', tsconfig, '--json', json, ...flags],
      { stdio: 'inherit' },
    );
  }
  return readFileSync(json, 'utf8');
}

const share = ({ total, missing }: Tally): string =>
  `${(100 - (100 * missing.length) / total).toFixed(1)}% of ${total}`;

/**
 * Prints all that is missing, and then the table in the manual.
 * @param sites The folder that holds the built site of each library, under its name.
 */
export function measureCompleteness(modules: string, sites: string): void {
  const rows = ['| library | member names | comments |', '| --- | --: | --: |'];
  for (const [name, entry] of Object.entries(entries)) {
    const json = typeDocJson(join(modules, name, entry), join(modules, `../${name}.typedoc.json`));
    const { names, comments } = compareWithTypeDoc(JSON.parse(json), join(sites, name));
    for (const missing of [...names.missing, ...comments.missing])
      console.log(`${name} lacks ${missing}`);
    const version = libraries[name as keyof typeof entries];
    rows.push(`| ${name} ${version} | ${[names, comments].map(share).join(' | ')} |`);
  }
  console.log(`\n${rows.join('\n')}`);
}
