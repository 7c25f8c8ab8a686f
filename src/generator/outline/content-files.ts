import { readdirSync, readFileSync, statSync } from 'node:fs';
import { basename, join } from 'node:path';
import type { Problem } from '../problem.js';
import type { Config } from '../project/config/config.js';
import { decodeText } from '../project/decode.js';
import { packagePath } from '../project/paths.js';
import type { MarkdownFile, ParsedMarkdown } from './markdown/markdown-file.js';
import { error, type Fault } from './report.js';

export interface ContentFiles {
  groups: MarkdownFile[];
  /** The files of each file or folder that the config names. */
  manual: MarkdownFile[][];
  home?: MarkdownFile;
}

const maxFileMb = 2;
/** The parser's time grows with the square of the depth of lists and quotations. */
const maxDepth = 100;
const tooDeep = new RegExp(`^(?:[ \\t]*(?:>|[-+*] |\\d+[.)] )){${maxDepth + 1}}`);
const markdownExtension = /\.(md|markdown)$/i;

/** The last parse of each file, so that `dev` parses only the one that changed. */
const lastParse = new Map<string, { source: string; parsed: ParsedMarkdown }>();

export async function readContent(config: Config, problems: Problem[]): Promise<ContentFiles> {
  const seen = new Set<string>();
  const read = async (place: string): Promise<MarkdownFile[]> => {
    const files: MarkdownFile[] = [];
    for (const { path, name } of listFiles(place, '')) {
      if (seen.has(path)) continue;
      seen.add(path);
      const file = packagePath(config.root, path);
      const parsed = await parseFile(path);
      if ('severity' in parsed) {
        problems.push({ ...parsed, file });
        continue;
      }
      files.push({ ...parsed, file, name });
      for (const { offset, fault } of parsed.faults) {
        problems.push({ ...fault, file, line: parsed.lineAt(offset) });
      }
    }
    return files;
  };
  const groups = await read(join(config.content, 'groups'));
  const [home] = await read(join(config.content, 'index.md'));
  const manual: MarkdownFile[][] = [];
  for (const place of config.manual ?? [join(config.content, 'manual')]) {
    if (config.manual && !inspect(place)) {
      const message = `The manual's \`${packagePath(config.root, place)}\` does not exist.`;
      problems.push({
        ...error('missing-file', message, 'Correct the `manual` setting.'),
        file: config.file && packagePath(config.root, config.file),
      });
    }
    manual.push(await read(place));
  }
  return { groups, manual, home };
}

function inspect(path: string): 'file' | 'folder' | undefined {
  try {
    return statSync(path).isDirectory() ? 'folder' : 'file';
  } catch {
    return undefined;
  }
}

function listFiles(path: string, name: string): { path: string; name: string }[] {
  const kind = inspect(path);
  if (kind === 'folder') {
    // Hidden names include an editor's lock files, such as `.#sorting.md`.
    return readdirSync(path)
      .filter((child) => !child.startsWith('.') && child !== 'node_modules')
      .sort()
      .flatMap((child) => listFiles(join(path, child), name ? `${name}/${child}` : child));
  }
  if (!kind || (name && !markdownExtension.test(name))) return [];
  return [{ path, name: (name || basename(path)).replace(markdownExtension, '') }];
}

async function parseFile(path: string): Promise<ParsedMarkdown | (Fault & { line?: number })> {
  try {
    if (statSync(path).size > maxFileMb * 2 ** 20) {
      return error('file-too-large', `The file is over ${maxFileMb} MB.`, 'Split it into several.');
    }
    const decoded = decodeText(readFileSync(path));
    if ('badLine' in decoded) {
      const fault = error('encoding', 'This line is not valid UTF-8.', 'Save the file as UTF-8.');
      return { ...fault, line: decoded.badLine };
    }
    const last = lastParse.get(path);
    if (last?.source === decoded.text) return last.parsed;
    const line = decoded.text.split('\n').findIndex((text) => tooDeep.test(text)) + 1;
    if (line) {
      const message = `Lists and quotations are nested over ${maxDepth} deep.`;
      return { ...error('unreadable-file', message, 'Flatten them.'), line };
    }
    const parsed = (await import('./markdown/parse.js')).parseMarkdown(decoded.text);
    lastParse.set(path, { source: decoded.text, parsed });
    return parsed;
  } catch (cause) {
    if (cause instanceof RangeError) {
      return error('unreadable-file', 'The Markdown is nested too deeply.', 'Flatten it.');
    }
    if (!(cause instanceof Error && 'syscall' in cause && 'code' in cause)) throw cause;
    const message = `The file cannot be read (${cause.code}).`;
    return error('unreadable-file', message, 'Check its permissions.');
  }
}
