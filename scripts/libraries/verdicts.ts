// How many of each library's claims get a verdict, and every one that is called wrong.
import { join } from 'node:path';
import { compiled } from './compiled.js';

const statuses = ['verified', 'wrong', 'evaluated', 'varies', 'not-run', 'error'];
const oneLine = (text = ''): string => text.replace(/\s+/g, ' ');

/** Prints the wrong claims of the packages in `modules`, and then the table in the manual. */
export async function measureVerdicts(
  modules: string,
  libraries: Record<string, string>,
): Promise<void> {
  const { check } = await compiled();
  const columns = [...statuses, 'unchecked', 'claims with a verdict'];
  const table = [
    ['library', ...columns],
    ['---', ...columns.map(() => '--:')],
  ];
  for (const [name, version] of Object.entries(libraries)) {
    const { results } = await check(join(modules, name), { cache: false });
    console.log(`\n${name} ${version}`);
    for (const { status, file, line, source, expected, actual } of results) {
      if (status !== 'wrong') continue;
      console.log(`  ${file}:${line}  ${oneLine(source)}`);
      console.log(`    claimed ${oneLine(expected)}\n    actual  ${oneLine(actual)}`);
    }
    const counts = statuses.map((status) => results.filter((row) => row.status === status).length);
    const [verified = 0, wrong = 0] = counts;
    const unchecked = results.filter((row) => row.unchecked).length;
    const claims = verified + wrong + unchecked;
    const share = claims > 0 ? `${Math.floor((100 * (verified + wrong)) / claims)}%` : '';
    table.push([`${name} ${version}`, ...[...counts, unchecked].map(String), share]);
  }
  console.log(`\n${table.map((row) => `| ${row.join(' | ')} |`).join('\n')}`);
}
