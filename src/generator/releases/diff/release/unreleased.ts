import { resolve } from 'node:path';
import type { Analysis } from '../../../pipeline.js';
import { runTool } from './run-tool.js';

/**
 * Whether a working copy still carries the number of a release that it has moved on from: git has a
 * tag for that number, and the library's sources differ from the tag's.
 */
export async function isUnreleased({ project: { root }, library }: Analysis): Promise<boolean> {
  const { name, version, files } = library;
  if (!version) return false;
  const git = (...args: string[]): Promise<string> =>
    runTool('git', args, root).then(
      ({ ok, output }) => (ok ? output : ''),
      // Without git there is no telling.
      () => '',
    );
  const names = [`${name}@`, `${name}@v`, `${name}-v`, 'v', ''].map((start) => start + version);
  const tags = (await git('tag', '--list', '--', ...names)).split(/\r?\n/);
  const tag = names.find((each) => tags.includes(each));
  if (!tag) return false;
  const changed = await git('diff', '--name-only', '--relative', '-z', `refs/tags/${tag}`, '--');
  const sources = new Set(files.map((file) => resolve(file)));
  return changed.split('\0').some((file) => sources.has(resolve(root, file)));
}
