import { readFileSync, realpathSync, statSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { error, type Fault } from '../../faults.js';
import { lineStarts } from '../../markdown/edits.js';
import type { Parse } from '../../markdown/parse.js';
import { scanMarkdown } from '../../markdown/scan.js';
import type { Problem } from '../../problem.js';
import { isWithin } from '../../project/config/paths.js';
import { decodeText } from '../../project/decode.js';
import { isFile, packagePath } from '../../project/paths.js';
import type { Line } from '../dialects/boxes.js';
import { asOnGithub } from '../dialects/index.js';
import { splitFrontMatter } from './front-matter.js';
import type { ListedFile } from './list-markdown.js';
import { type MarkdownFile, reportIn } from './markdown-file.js';

const maxFileMb = 2;
/** The parser's time grows with the square of the depth of lists and quotations. */
const maxDepth = 100;
const tooDeep = new RegExp(`^(?:[ \\t]*(?:>|[-+*] |\\d+[.)] )){${maxDepth + 1}}`);
/** Where `#` is typed with the Option key, the space after it often comes out as a no-break space. */
const strayNoBreak = /^(#{1,6})\u00a0/gm;

/** Whom a file was written for: shortdoc, GitHub, or another generator. */
export type Source = 'content' | 'readme' | 'docs';

/** Reads each file once. Asked for it again, under any name, it gives nothing. */
export function fileReader(
  root: string,
  problems: Problem[],
  parse: Parse,
): (listed: ListedFile, source: Source) => MarkdownFile | undefined {
  const seen = new Set<string>();
  return ({ path, name }, source) => {
    if (seen.has(realpathSync(path))) return undefined;
    seen.add(realpathSync(path));
    const origin = source === 'content' ? source : 'found';
    const place = { file: packagePath(root, path), origin } as const;
    const refuse = (fault: Fault & { line?: number }): undefined => {
      const leniency = origin === 'found' && ({ severity: 'warning', advisory: true } as const);
      problems.push({ ...fault, ...leniency, file: place.file });
    };
    const written = readText(path);
    if (typeof written !== 'string') return refuse(written);
    const report = reportIn({ ...place, lines: lineStarts(written) }, problems);
    const { fields, body } = splitFrontMatter(written.replace(strayNoBreak, '$1 '), report);
    const dialect = /\.mdx$/i.test(path) ? 'mdx' : source === 'docs' ? 'site' : 'github';
    const partial = (to: string): string | undefined => readPartial(join(dirname(path), to), root);
    const { text, lines } = joined(asOnGithub(body, dialect, report, parse, partial));
    return { ...scanMarkdown(text, parse), ...place, name, text, lines, fields };
  };
}

/** Nothing outside the project is published. */
function readPartial(path: string, root: string): string | undefined {
  const text = isFile(path) && isWithin(realpathSync(path), realpathSync(root)) && readText(path);
  return typeof text === 'string' ? splitFrontMatter(text, () => {}).body : undefined;
}

function joined(parts: Line[]): Pick<MarkdownFile, 'text' | 'lines'> {
  let text = '';
  const lines = parts.map((part) => {
    const start = text.length;
    text += part.text;
    return { start, tab: part.tab };
  });
  return { text: text.slice(0, -1), lines };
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
