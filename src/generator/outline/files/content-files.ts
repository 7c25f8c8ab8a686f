import { join } from 'node:path';
import type { Cache } from '../../cache.js';
import type { Problem } from '../../problem.js';
import type { Config } from '../../project/config/config.js';
import { packagePath } from '../../project/paths.js';
import { error } from '../report.js';
import { inspect, listMarkdown } from './list-markdown.js';
import type { MarkdownFile } from './markdown-file.js';
import { readMarkdownFile } from './read-file.js';

export interface ContentFiles {
  groups: MarkdownFile[];
  /** The files of each file or folder that the config names. */
  manual: MarkdownFile[][];
  home?: MarkdownFile;
}

export function readContent(config: Config, cache: Cache, problems: Problem[]): ContentFiles {
  const { root, content } = config;
  const seen = new Set<string>();
  const read = (place: string): MarkdownFile[] =>
    listMarkdown(place)
      .filter(({ path }) => !seen.has(path) && seen.add(path))
      .flatMap((listed) => readMarkdownFile(listed, { root, cache, problems }) ?? []);
  for (const place of config.manual?.filter((place) => !inspect(place)) ?? []) {
    const message = `The manual's \`${packagePath(root, place)}\` does not exist.`;
    problems.push({
      ...error('missing-file', message, 'Correct the `manual` setting.'),
      file: config.file && packagePath(root, config.file),
    });
  }
  return {
    groups: read(join(content, 'groups')),
    home: read(join(content, 'index.md'))[0],
    manual: (config.manual ?? [join(content, 'manual')]).map(read),
  };
}
