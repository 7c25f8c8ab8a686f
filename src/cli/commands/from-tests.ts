import { join } from 'node:path';
import type { Group } from '../../generator/model.js';
import { readDocumentation } from '../documentation.js';
import { type ExitStatus, exitStatus } from '../exit-status.js';
import { drawnFor, groupFile } from '../group-file.js';
import { create } from '../new-files.js';
import { stdout } from '../terminal.js';

export async function run(path: string, { cache }: { cache: boolean }): Promise<ExitStatus> {
  const { project, site } = await readDocumentation(path, { runs: true, cache });
  const drawn = new Set(
    site.symbols.filter((each) => drawnFor(each, site).length > 0).map(({ id }) => id),
  );
  const hasDrawn = ({ sections }: Group): boolean =>
    sections.some(({ entries }) =>
      entries.some(({ symbol, member }) => !member && drawn.has(symbol)),
    );
  const { automatic = [], written = [] } = Object.groupBy(site.groups.filter(hasDrawn), (group) =>
    group.written ? 'written' : 'automatic',
  );
  const files = automatic.map((group) =>
    create(join(project.content, 'groups', `${group.slug}.md`), groupFile(group, site)),
  );
  const advice = [
    drawn.size === 0 &&
      'No example was drawn from the tests. Only an export with no example that ran gets one.',
    written.length > 0 &&
      `These groups have files, which were left alone: ${written.map(({ title }) => title).join(', ')}.`,
    files.length > 0 &&
      'A group file runs with your rights and must compile. Edit these, and run `shortdoc check`.',
  ];
  stdout.print([...files, ...advice.flatMap((text) => (text ? [[text]] : []))]);
  return exitStatus.fine;
}
