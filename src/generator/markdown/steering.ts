// Comments in a fence that steer a tool, and are not meant for readers.

/** What Twoslash cuts: all above or below a mark, or between two. */
const CUT = /^[ \t>]*\/\/ ---cut(?:-(before|after|start|end))?---[ \t]*$\n?/gm;

/** These ask for a line to be highlighted, or set an option of Twoslash. */
const MARK =
  /^[ \t>]*\/\/ (?:highlight-(?:next-line|start|end)|@noErrors|@errors: [\d ]+)$\n?| *\/\/ \[!code (?:highlight|hl|focus|word)[^\]\n]*\]/gm;

/** Sets a statement aside, from the line above it or from the end of its own. */
const IGNORE_ABOVE = /^[ \t>]*\/\/ ?shortdoc-ignore(?![\w-]).*\n?/gm;
export const IGNORE = /[ \t]*\/\/ ?shortdoc-ignore(?![\w-])[ \t:]*(.*)/g;

/** The stretches of a fence's code that readers do not see. They may overlap, and the code may be quoted. */
export function steeringSpans(code: string): { start: number; end: number }[] {
  const marks = [MARK, IGNORE_ABOVE, IGNORE].flatMap((mark) => [...code.matchAll(mark)]);
  return [...cutSpans(code), ...marks.map(spanOf)];
}

const spanOf = ({ index, 0: text }: RegExpExecArray): { start: number; end: number } => ({
  start: index,
  end: index + text.length,
});

function cutSpans(code: string): { start: number; end: number }[] {
  let opened: number | undefined;
  return Array.from(code.matchAll(CUT)).flatMap((mark) => {
    const { start, end } = spanOf(mark);
    if (mark[1] === 'start') opened = start;
    if (mark[1] === 'end' && opened !== undefined) return { start: opened, end };
    if (mark[1] === 'after') return { start, end: code.length };
    return { start: mark[1] === 'start' || mark[1] === 'end' ? start : 0, end };
  });
}
