// Builds and checks published libraries with no config, and prints the table in the manual.
import { join } from 'node:path';
import { build, check } from '../../src/generator/index.js';
import { install, libraries } from '../published.js';

const statuses = ['verified', 'wrong', 'evaluated', 'varies', 'not-run', 'error'];
const oneLine = (text = ''): string => text.replace(/\s+/g, ' ');
const modules = install(libraries);
const table = [
  ['library', 'exports', ...statuses],
  ['---', '--:', ...statuses.map(() => '--:')],
];

for (const [name, version] of Object.entries(libraries)) {
  const { symbols, results } = await check(join(modules, name), { cache: false });
  const out = join(modules, '../sites', name);
  const { written, pages, problems } = await build(join(modules, name), { out, cache: false });
  if (!written) throw new Error(`${name} did not build: ${JSON.stringify(problems, null, 2)}`);

  console.log(`\n${name} ${version}: ${pages} pages in ${out}`);
  for (const { status, file, line, source, expected, actual } of results) {
    if (status !== 'wrong') continue;
    console.log(`  ${file}:${line}  ${oneLine(source)}`);
    console.log(`    claimed ${oneLine(expected)}\n    actual  ${oneLine(actual)}`);
  }
  const counts = statuses.map((status) => results.filter((row) => row.status === status).length);
  table.push([`${name} ${version}`, ...[symbols.length, ...counts].map(String)]);
}
console.log(`\n${table.map((row) => `| ${row.join(' | ')} |`).join('\n')}`);
