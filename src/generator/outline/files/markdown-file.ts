import { indexAt, type lineStarts } from '../../markdown/edits.js';
import type { Scan } from '../../markdown/scan.js';
import type { Problem } from '../../problem.js';
import type { Report } from '../report.js';

export interface MarkdownFile extends Scan {
  /** From the package folder, with forward slashes. */
  file: string;
  /** Its path below the folder in which it was found, without the extension. */
  name: string;
  /** With spaces in place of the front matter. */
  text: string;
  /** Where each line of the file starts in `text`. */
  lines: ReturnType<typeof lineStarts>;
  fields: Field[];
}

export interface Field {
  key: string;
  /** Absent if it is neither text nor a list. */
  value?: string | string[];
  offset: number;
}

export const lineAt = ({ lines }: Pick<MarkdownFile, 'lines'>, offset: number): number =>
  indexAt(lines, offset) + 1;

export const reportIn =
  (source: Pick<MarkdownFile, 'file' | 'lines'>, problems: Problem[]): Report =>
  (offset, fault) =>
    problems.push({ ...fault, file: source.file, line: lineAt(source, offset) });
