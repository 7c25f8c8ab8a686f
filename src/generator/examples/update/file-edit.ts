// Carries a correction from an example's code over to the file that the example stands in.
import type { Claim, Example } from '../../model.js';
import type { Edit } from '../read/index.js';

/** A line of a file: its text, and its line end. */
type FileLine = RegExpExecArray;

export function linesOf(text: string): FileLine[] {
  return [...text.matchAll(/([^\r\n]*)(\r*\n|\r|$)/g)];
}

export function editFor(
  example: Example,
  claim: Claim,
  correction: string,
  lines: FileLine[],
): Edit {
  checkUnchanged(example, lines);
  const [start, end] = [locate(example, claim.start, lines), locate(example, claim.end, lines)];
  const spell = example.origin === 'comment' ? escapeCommentEnd : String;
  const span = { start: start.offset, end: end.offset };
  const before = claim.text.split('\n');
  if (claim.text === '') {
    // The space that an author may have left after the arrow goes before the value.
    const { 1: line = '', index } = lines[start.row] as FileLine;
    const isLast = line.slice(span.end - index).trim() === '';
    const text = ` ${spell(correction.replace(/\n\s*/g, ' '))}`;
    return { start: span.start, end: isLast ? index + line.length : span.end, text };
  }
  if (start.row === end.row) return { ...span, text: spell(correction.replace(/\n\s*/g, ' ')) };

  // What stands before the claim's text on each line: the marks of the comments around it.
  const leads = before.map((text, at) => {
    const { 1: line = '', index } = lines[start.row + at] as FileLine;
    const upToEnd = at === before.length - 1 ? line.slice(0, end.offset - index) : line.trimEnd();
    const content = [String, escapeCommentEnd]
      .map((each) => each(text))
      .find((each) => upToEnd.endsWith(each));
    return upToEnd.slice(0, upToEnd.length - (content ?? text.trimStart()).length);
  });
  const after = correction.split('\n');
  const leadOf = (text: string, at: number): string => {
    const fromEnd = before.length - (after.length - at);
    const row = fromEnd > 0 && before[fromEnd] === text ? fromEnd : Math.min(at, before.length - 1);
    return leads[row] as string;
  };
  const lineEnd = lines[start.row]?.[2] as string;
  const written = after.map((text, at) => (at === 0 ? '' : leadOf(text, at)) + spell(text));
  return { ...span, text: written.join(lineEnd) };
}

/** All that may stand around a line of an example: the marks of a comment, a tag or a string. */
const BEFORE = /(?:^[\s\ufeff>*/]*|@examples?\s+|<\/caption>\s*|['"`])$/i;
const AFTER = /^(?:\s*(?:\*\/.*)?$|['"`])/;

/** Where the text of a line of code starts in a line of the file, and how it is spelled there. */
function find(
  code: string,
  line = '',
): { column: number; spell(text: string): string } | undefined {
  for (const spell of [String, escapeCommentEnd]) {
    const text = spell(code.trim());
    const column = line.lastIndexOf(text);
    const [before, after] = [line.slice(0, column), line.slice(column + text.length)];
    if (column >= 0 && BEFORE.test(before) && AFTER.test(after)) return { column, spell };
  }
  return undefined;
}

/** Its author may have saved the file while the examples ran. */
function checkUnchanged({ code, line }: Example, lines: FileLine[]): void {
  const changed = code.split('\n').findIndex((text, at) => !find(text, lines[line - 1 + at]?.[1]));
  if (changed >= 0)
    throw new Error(`line ${line + changed} does not hold the example as it was run.`);
}

/** Where an offset of an example's code lies in its file. */
function locate(
  { code, line: firstLine }: Example,
  offset: number,
  lines: FileLine[],
): { row: number; offset: number } {
  const above = code.slice(0, offset).split('\n');
  const before = (above.at(-1) as string).trimStart();
  const row = firstLine + above.length - 2;
  const { 1: text, index } = lines[row] as FileLine;
  const { column = 0, spell = String } =
    find(before + code.slice(offset).split('\n', 1)[0], text) ?? {};
  return { row, offset: index + column + spell(before).length };
}

function escapeCommentEnd(text: string): string {
  return text.replaceAll('*/', '*\\/');
}
