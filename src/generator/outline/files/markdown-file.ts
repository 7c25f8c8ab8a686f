import type { Report } from '../../faults.js';
import { indexAt } from '../../markdown/edits.js';
import type { Scan } from '../../markdown/scan.js';
import type { Problem } from '../../problem.js';

export interface MarkdownFile extends Scan {
  /** From the package folder, with forward slashes. */
  file: string;
  /** Its path below the folder in which it was found, without the extension. */
  name: string;
  /** `found` if it was written for GitHub or another generator, and not for shortdoc. */
  origin: 'content' | 'found';
  /** It is the text of a module's doc comment, and `file` is that module. */
  isComment?: boolean;
  /** In a workspace, the package that it is about. */
  package?: string;
  /** With spaces in place of the front matter, and other generators' syntax turned into GitHub's. */
  text: string;
  /** Where each line of the file starts in `text`, and its tab if that is not the first of a set. */
  lines: { start: number; tab?: string }[];
  fields: Field[];
}

export interface Field {
  key: string;
  /** It stands below another, and its key is `outer.inner`. */
  nested?: boolean;
  /** Absent if it is neither text nor a list. */
  value?: string | string[];
  offset: number;
}

export const lineAt = ({ lines }: Pick<MarkdownFile, 'lines'>, offset: number): number =>
  indexAt(lines, offset) + 1;

/** Nothing in a file that was found fails a build. */
export const reportIn =
  (source: Pick<MarkdownFile, 'file' | 'lines' | 'origin'>, problems: Problem[]): Report =>
  (offset, fault) =>
    problems.push({
      ...fault,
      ...(source.origin === 'found' && { severity: 'warning', advisory: true }),
      file: source.file,
      line: lineAt(source, offset),
    });
