import { execFile } from 'node:child_process';
import { promisify } from 'node:util';
import type { Project } from '../../../project.js';

const PARTING = '\n-- next --\n';

/** What each piece of code prints when Node runs it as a module of the project. */
export async function printedByNode(project: Project, codes: string[]): Promise<string[]> {
  project.write(Object.fromEntries(codes.map((code, at) => [`example-${at}.mjs`, code])));
  const main = `for (let at = 0; at < ${codes.length}; at++) {
    await import('./example-' + at + '.mjs');
    process.stdout.write(${JSON.stringify(PARTING)});
  }`;
  const { stdout } = await promisify(execFile)(
    process.execPath,
    ['--input-type=module', '--eval', main],
    { cwd: project.root, env: { TZ: 'UTC', LANG: 'en_US.UTF-8' } },
  );
  return stdout
    .split(PARTING)
    .slice(0, -1)
    .map((text) => text.trimEnd());
}

/** What an example printed here, with any statement that failed. */
export const printedHere = ({ steps }): string =>
  steps
    .flatMap(({ status, output, source, result, reason }) =>
      status === 'error' || status === 'not-run'
        ? `${status}: ${source}: ${result?.text ?? reason}`
        : (output ?? []),
    )
    .join('\n');
