import stringWidth from 'string-width';
import { apropos } from '../../generator/apropos.js';
import { plainText } from '../../generator/markdown/parse.js';
import { apiPlaces } from '../../generator/output/search/names.js';
import { readDocumentation } from '../documentation.js';
import { type ExitStatus, exitStatus } from '../exit-status.js';
import { styled } from '../lines.js';
import { stderr, stdout } from '../terminal.js';

/** A longer name pushes its own summary aside, not the whole column. */
const MAX_NAME_WIDTH = 32;

export async function run(words: string[]): Promise<ExitStatus> {
  const pattern = words.join(' ');
  const { site } = await readDocumentation('.');
  const matches = apropos(pattern, apiPlaces(site, plainText));
  if (matches.length === 0) stderr.print([[`No name or summary matches ${pattern}.`]]);
  const column = Math.min(
    MAX_NAME_WIDTH,
    Math.max(...matches.map(({ name }) => stringWidth(name))),
  );
  stdout.print(
    matches.map(({ name, summary, obsolete }) => [
      styled('bold', name),
      summary || obsolete ? ' '.repeat(Math.max(0, column - stringWidth(name)) + 2) : '',
      styled('yellow', obsolete ? '(obsolete) ' : ''),
      summary,
    ]),
  );
  return exitStatus.fine;
}
