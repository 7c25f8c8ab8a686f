import { isUnannounced } from '../../generator/output/changes/sections.js';
import { releaseNotes } from '../../generator/output/markdown/changes.js';
import { diff } from '../../generator/releases/index.js';
import { diffLines } from '../diff/report.js';
import { type ExitStatus, exitStatus } from '../exit-status.js';
import { hanging, harmless, styled } from '../lines.js';
import { withProgress } from '../progress.js';
import { reserveStdout, stderr, stdout } from '../terminal.js';

interface Flags {
  json?: boolean;
  markdown?: boolean;
  strict?: boolean;
  cache?: boolean;
}

export async function run(oldName: string, newName: string, flags: Flags): Promise<ExitStatus> {
  if (flags.json || flags.markdown) reserveStdout();
  const result = await withProgress((progress) =>
    diff(oldName, newName, { cache: flags.cache, progress }),
  );
  const { changes, from, to, problems } = result;
  for (const { message, hint } of problems) {
    stderr.print([
      ...hanging([styled('yellow', 'warning ')], message),
      ...(hint ? hanging([' '.repeat(8)], hint, 'dim') : []),
    ]);
  }

  const place = newName === '.' ? 'the working copy' : newName;
  // What came after a release is not listed under its number.
  const release = result.isUnreleased ? undefined : to;
  const [old, current] = from && to && from !== to ? [from, release ?? place] : [oldName, place];
  const title = `${result.package}: changes from ${old} to ${current}`;
  if (flags.json) {
    const listed = changes.map(({ address: _, ...change }) => change);
    stdout.write(`${harmless(JSON.stringify({ changes: listed }, null, 2))}\n`);
  } else if (flags.markdown) stdout.write(harmless(releaseNotes(title, changes, from, release)));
  else stdout.print(diffLines(title, { ...result, to: release }));

  if (!flags.strict || !isUnannounced(changes, from, to)) return exitStatus.fine;
  const step =
    from === to
      ? 'the version number is the same'
      : `${to ?? 'no version'} after ${from ?? 'no version'} does not announce them`;
  stderr.print([
    [styled('red', 'error '), `There are breaking changes, and ${step}.`],
    [styled('dim', '      Raise the version in package.json, or undo those changes.')],
  ]);
  return exitStatus.problems;
}
