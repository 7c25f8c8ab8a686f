// The files that doc comments name with `{@include}`, `{@includeCode}` and `@document`.
import { readFileSync, realpathSync } from 'node:fs';
import { dirname, extname, isAbsolute, resolve } from 'node:path';
import type { Problem } from '../../problem.js';
import { folderHolding } from '../../project/config/locate.js';
import { isFile, isInstalled, packagePath } from '../../project/paths.js';
import { type DocComment, dedent } from './doc-comment.js';
import { outsideCode } from './prose.js';

export type Source = Pick<DocComment, 'file' | 'line'>;

export interface Repository {
  /** The absolute path of a file that a comment names, if it may be published. */
  locate(path: string, from: Source): string | undefined;
  /** The text with each `{@include}` and `{@includeCode}` replaced. */
  include(text: string, from: Source): string;
  filesRead(): string[];
  problems(): Problem[];
}

const includeTag = outsideCode(/\{@include(Code)?\s+([^{}#:]+?)(?:([#:])([^{}]*?))?\s*\}/);

export function repositoryOf(root: string): Repository {
  const top = realpathSync((!isInstalled(root) && folderHolding('.git', root)) || root);
  const files = new Set<string>();
  const problems = new Map<string, Problem>();

  function refuse(path: string, { file, line }: Source, cause: string, hint: string): undefined {
    const message = `This comment names ${path}, which ${cause}.`;
    const place = { file: packagePath(root, file), line };
    problems.set(`${file}:${line}:${path}`, {
      severity: 'warning',
      code: 'bad-include',
      ...place,
      message,
      hint,
    });
  }

  function locate(path: string, from: Source): string | undefined {
    const file = resolve(dirname(from.file), path);
    files.add(file);
    if (!isFile(file))
      return refuse(
        path,
        from,
        'is not a file',
        'Give its path from the file that the comment is in.',
      );
    const within = packagePath(top, realpathSync(file));
    if (!isAbsolute(within) && !/^\.\.\/|(^|\/)\.git\//.test(within)) return file;
    files.delete(file);
    return refuse(path, from, 'is outside the repository', 'Copy it into the repository.');
  }

  function include(text: string, from: Source, within: string[] = []): string {
    if (!text.includes('{@include')) return text;
    return text.replace(
      includeTag,
      (whole, _fence, _ticks, isCode, path?: string, mark?: string, parts = '') => {
        if (!path) return whole;
        const file = locate(path, from);
        if (!file) return '';
        if (within.includes(file))
          return refuse(path, from, 'includes itself', 'Remove one of the tags.') ?? '';
        const lines = readFileSync(file, 'utf8')
          .replace(/^\uFEFF/, '')
          .split(/\r\n?|\n/);
        const chosen = mark
          ? parts
              .split(/\s*,\s*/)
              .map((part: string) => (mark === '#' ? region : range)(lines, part))
          : [lines];
        if (chosen.some((part: string[]) => part.length === 0)) {
          return (
            refuse(
              path,
              from,
              `has no ${mark === '#' ? 'region' : 'lines'} ${parts}`,
              'Correct what follows the path.',
            ) ?? ''
          );
        }
        const content = chosen.flatMap(dedent).join('\n').trimEnd();
        return isCode
          ? fenced(content, extname(file).slice(1))
          : include(content, { file, line: 1 }, [...within, file]);
      },
    );
  }

  return { locate, include, filesRead: () => [...files], problems: () => [...problems.values()] };
}

/** `3` or `3-5`. */
function range(lines: string[], text: string): string[] {
  const [first = 0, last = first] = text.split('-').map(Number);
  return first >= 1 ? lines.slice(first - 1, last) : [];
}

/** What stands between `#region name` and its `#endregion`. */
function region(lines: string[], name: string): string[] {
  const markOf = (line: string) => /#(end)?region\b[ \t]*(.*?)\s*(?:-->|\*\/)?\s*$/.exec(line);
  const start = lines.findIndex((line) => !markOf(line)?.[1] && markOf(line)?.[2] === name);
  const found: string[] = [];
  let depth = 1;
  for (const line of start < 0 ? [] : lines.slice(start + 1)) {
    const mark = markOf(line);
    if (!mark) found.push(line);
    else depth += mark[1] ? -1 : 1;
    if (depth === 0) break;
  }
  return found;
}

export function fenced(code: string, language: string): string {
  const longest = Math.max(2, ...Array.from(code.matchAll(/`{3,}/g), ([run]) => run.length));
  const marks = '`'.repeat(longest + 1);
  return `\n${marks}${language}\n${code}\n${marks}\n`;
}
