import { readFileSync, statSync } from 'node:fs';
import type { Cache } from '../../cache.js';
import { lineStarts } from '../../markdown/edits.js';
import { scanOnce } from '../../markdown/scan.js';
import type { Problem } from '../../problem.js';
import { decodeText } from '../../project/decode.js';
import { packagePath } from '../../project/paths.js';
import { error, type Fault } from '../report.js';
import { splitFrontMatter } from './front-matter.js';
import type { ListedFile } from './list-markdown.js';
import { type MarkdownFile, reportIn } from './markdown-file.js';

const maxFileMb = 2;
/** The parser's time grows with the square of the depth of lists and quotations. */
const maxDepth = 100;
const tooDeep = new RegExp(`^(?:[ \\t]*(?:>|[-+*] |\\d+[.)] )){${maxDepth + 1}}`);
/** Where `#` is typed with the Option key, the space after it often comes out as a no-break space. */
const strayNoBreak = /^(#{1,6})\u00a0/gm;

export function readMarkdownFile(
  { path, name }: ListedFile,
  { root, cache, problems }: { root: string; cache: Cache; problems: Problem[] },
): MarkdownFile | undefined {
  const file = packagePath(root, path);
  const refuse = (fault: Fault & { line?: number }): undefined => {
    problems.push({ ...fault, file });
  };
  const source = readText(path);
  if (typeof source !== 'string') return refuse(source);
  const lines = lineStarts(source);
  const report = reportIn({ file, lines }, problems);
  const { fields, body: text } = splitFrontMatter(source.replace(strayNoBreak, '$1 '), report);
  try {
    return { ...scanOnce(text, cache), file, name, text, lines, fields };
  } catch (cause) {
    if (!(cause instanceof RangeError)) throw cause;
    return refuse(error('unreadable-file', 'The Markdown is nested too deeply.', 'Flatten it.'));
  }
}

function readText(path: string): string | (Fault & { line?: number }) {
  try {
    if (statSync(path).size > maxFileMb * 2 ** 20) {
      return error('file-too-large', `The file is over ${maxFileMb} MB.`, 'Split it into several.');
    }
    const decoded = decodeText(readFileSync(path));
    if ('badLine' in decoded) {
      const fault = error('encoding', 'This line is not valid UTF-8.', 'Save the file as UTF-8.');
      return { ...fault, line: decoded.badLine };
    }
    const line = decoded.text.split('\n').findIndex((text) => tooDeep.test(text)) + 1;
    const message = `Lists and quotations are nested over ${maxDepth} deep.`;
    return line ? { ...error('unreadable-file', message, 'Flatten them.'), line } : decoded.text;
  } catch (cause) {
    if (!(cause instanceof Error && 'syscall' in cause && 'code' in cause)) throw cause;
    const message = `The file cannot be read (${cause.code}).`;
    return error('unreadable-file', message, 'Check its permissions.');
  }
}
