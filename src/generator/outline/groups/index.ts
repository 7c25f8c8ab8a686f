import type { Config } from '../../project/config/config.js';
import type { MarkdownFile } from '../files/markdown-file.js';
import type { Reading } from '../reading.js';
import { applyAddition, readAdditions } from './additions.js';
import { withAutomaticGroups } from './automatic.js';
import { finishGroups, type GroupOutline } from './finish.js';
import { writtenGroups } from './written.js';

/** The written groups, then automatic ones for whatever they leave out. */
export function outlineGroups(
  files: MarkdownFile[],
  config: Config,
  reading: Reading,
): GroupOutline[] {
  const written = writtenGroups(files, reading);
  const additions = readAdditions(config, reading);
  const headings = [
    ...written.flatMap(({ sections }) => sections.flatMap(({ entries }) => entries)),
    ...additions.map(({ heading }) => heading),
  ];
  const listed = new Set(headings.map(({ target }) => target.symbol.id));
  const unlisted = reading.library.symbols.filter(({ id }) => !listed.has(id));
  const groups = withAutomaticGroups(written, unlisted, reading.library);
  for (const addition of additions) applyAddition(groups, addition, reading);
  return finishGroups(groups, reading.library);
}
