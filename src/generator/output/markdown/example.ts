import type { Example, GroupEntry } from '../../model.js';
import { isOnlyShown, isUnmarked, type Outcome, outcomesOf } from '../html/examples/outcome.js';

/** A line of an example: code as typed, or a comment that says what came of it. */
export interface ExampleLine {
  kind: 'code' | 'result';
  text: string;
  /** How far a result is indented, inside a block. */
  column?: number;
}

/** An entry's one-line heading, as in `chunk(list, size)`. */
export const entryHeading = ({ name, args }: Pick<GroupEntry, 'name' | 'args'>): string =>
  args ? `${name}(${args.join(', ')})` : name;

/** The statements of an example, each followed by its output and result. Its setup is left out. */
export function exampleLines(example: Example): ExampleLine[] {
  const { steps, mode, shown: code = example.code } = example;
  const linesOf = (kind: ExampleLine['kind'], text: string): ExampleLine[] =>
    text.split('\n').map((line) => ({ kind, text: line }));
  if (steps.length === 0) return linesOf('code', code);
  if (isOnlyShown(example)) {
    return [
      ...linesOf('code', code.trimEnd()),
      ...(isUnmarked(example) ? [] : linesOf('result', '(not run)')),
    ];
  }
  return outcomesOf(steps, mode).flatMap((outcome, index) => {
    const { text, column } = steps[index] ?? {};
    const results = outcomeParts(outcome).flatMap((part) => linesOf('result', part));
    return [
      ...(text ? linesOf('code', text) : []),
      ...results.map((line) => ({ ...line, column })),
    ];
  });
}

function outcomeParts({ output, arrow, value, remark }: Outcome): string[] {
  const labelled = (label: string, text: string): string =>
    `${label} ${text.replaceAll('\n', `\n${' '.repeat(label.length + 1)}`)}`;
  return [
    ...(output ? [labelled('logs', output)] : []),
    ...(arrow && value ? [labelled(arrow, value.text)] : []),
    ...(remark ? [`(${remark.label}${remark.detail ? `: ${remark.detail}` : ''})`] : []),
  ];
}

/** An example as code that can be pasted, with its results in comments. */
export function exampleText(example: Example): string {
  return exampleLines(example)
    .map(({ kind, text, column = 0 }) =>
      kind === 'result' ? `${' '.repeat(column)}// ${text}`.trimEnd() : text,
    )
    .join('\n');
}
