import type { Span } from './pattern.js';

/** One line of comment text: `start` and `end` leave out the comment marks. */
export interface Line extends Span {
  text: string;
  /** The spaces between the marks and the text. */
  indent: number;
  comment: Span;
}

export function commentLines(code: string, comment: Span): Line[] {
  const whole = code.slice(comment.start, comment.end).replace(/^(\/\*.*?)\s*\*\/$/s, '$1');
  const marks = whole.startsWith('//')
    ? /^(\/\/+)([ \t]*)(.*)/g
    : /^(\/\*+|[ \t]*\*|)([ \t]*)(.*)/gm;
  const lines = [...whole.matchAll(marks)].map(
    ({ index, 1: mark = '', 2: space = '', 3: rest = '' }) => {
      const [start, text] = [comment.start + index + mark.length + space.length, rest.trimEnd()];
      return { start, end: start + text.length, text, indent: space.length, comment };
    },
  );
  return lines.length > 1 && lines[0]?.text === '' ? lines.slice(1) : lines;
}

/** The line without its first `count` characters. */
export function dropStart(line: Line, count: number): Line {
  return { ...line, start: line.start + count, text: line.text.slice(count) };
}

/** The text of the lines, keeping the indentation that they have within the comment. */
export function joinLines(lines: Line[]): string {
  const [first = 0, ...others] = lines.filter(({ text }) => text).map(({ indent }) => indent);
  // In `//=> [`, the arrow takes the place of a space.
  const least = Math.min(Math.max(first, 1), ...others);
  const indented = ({ text, indent }: Line, index: number): string =>
    index === 0 || !text ? text : ' '.repeat(indent - least) + text;
  return lines.map(indented).join('\n');
}
