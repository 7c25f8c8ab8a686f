// The exports whose documentation lacks something: counted, or listed.
import { counted } from '../../generator/counted.js';
import type { Coverage, UncoveredExport } from '../../generator/site/coverage.js';
import { indented, type Line, spaced, styled } from '../lines.js';
import { placeOf } from './problems.js';

const NAMES_SHOWN = 8;

function gapsOf(coverage: Coverage): [missing: UncoveredExport[], total: string, what: string][] {
  const values = counted(coverage.values, 'value');
  return [
    [coverage.undocumented, counted(coverage.exports, 'export'), 'documentation'],
    [coverage.withoutExample, values, 'example that ran'],
    [coverage.withoutGroup, values, 'group'],
  ];
}

export function coverageLines(coverage: Coverage, isListed = false): Line[] {
  return gapsOf(coverage).map(([missing, total, what], index) => {
    const names = missing.slice(0, isListed ? 0 : NAMES_SHOWN).map(({ name }) => name);
    const hidden = missing.length - names.length;
    const more = hidden > 0 ? ` and ${hidden} more (--coverage lists them)` : '';
    return [
      styled('bold', (index ? '' : 'Coverage').padEnd(10)),
      `${missing.length} of ${total} with no ${what}`,
      styled('dim', names.length > 0 ? `: ${names.join(', ')}${more}` : ''),
    ];
  });
}

export function coverageList(root: string, coverage: Coverage): Line[] {
  return spaced(
    gapsOf(coverage).map(([missing, , what]) => {
      const rows = missing
        .toSorted((a, b) => Number(a.file > b.file) - Number(a.file < b.file) || a.line - b.line)
        .map((each): Line => [styled('bold', placeOf(root, each)), `: ${each.name}`]);
      const heading = [styled('yellow', `no ${what} (${rows.length})`)];
      return rows.length > 0 ? [heading, ...indented(rows)] : [];
    }),
  );
}
