// Carries a correction from an example's code over to the file that the example stands in.
import type { Claim, Example } from '../../model.js';
import type { Edit } from '../syntax/edits.js';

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
  const [start, end] = [locate(example, claim.start, lines), locate(example, claim.end, lines)];
  const spell = example.origin === 'comment' ? escapeCommentEnd : String;
  const span = { start: start.offset, end: end.offset };
  const before = claim.text.split('\n');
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

/** Where an offset of an example's code lies in its file. */
function locate(
  { code, line: firstLine }: Example,
  offset: number,
  lines: FileLine[],
): { row: number; offset: number } {
  const above = code.slice(0, offset).split('\n');
  const before = (above.at(-1) as string).trimStart();
  const whole = (before + code.slice(offset).split('\n', 1)[0]).trimEnd();
  const row = firstLine + above.length - 2;
  const line = lines[row];
  for (const spell of [String, escapeCommentEnd]) {
    const column = line?.[0].lastIndexOf(spell(whole)) ?? -1;
    if (line && column >= 0) return { row, offset: line.index + column + spell(before).length };
  }
  throw new Error(`line ${row + 1} does not hold the example as it was run.`);
}

function escapeCommentEnd(text: string): string {
  return text.replaceAll('*/', '*\\/');
}
