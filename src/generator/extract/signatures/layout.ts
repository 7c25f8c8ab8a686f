// Breaks signatures into lines, whichever way their authors did.
import { type Bracket, flat, isBracket, parseRun, type Run, separatorOf } from './tokens.js';

const width = 80;
const maxLines = 40;
const maxLineLength = 240;
/** No more than this could be shown, so no more is read. */
const maxSourceLength = 50_000;
const maxDepth = 12;
const step = '  ';

const cut = (line: string): string =>
  line.length > maxLineLength
    ? `${line.slice(0, maxLineLength).replace(/[\w$]{1,40}$/, '')}…`
    : line;

/** Most signatures are short and plain, and need not be taken apart. */
const isTidy = (text: string): boolean =>
  text.length <= width && !/[\n\r{/]|import\(|[=:] \|/.test(text);

/** A type on one line, without comments. */
export const tidyType = (text: string): string =>
  isTidy(text) ? text : cut(flat(parseRun(text.slice(0, maxSourceLength))));

/** A declaration on as many lines as it needs, without comments, and cut if it is huge. */
export function tidySignature(text: string): string {
  if (isTidy(text)) return text;
  const lines = layOut(parseRun(text.slice(0, maxSourceLength)), '', 0)
    .split('\n')
    .map(cut);
  if (lines.length <= maxLines) return lines.join('\n');
  const closing = /^[)}\]>]/.test(lines.at(-1) ?? '') ? lines.slice(-1) : [];
  return [...lines.slice(0, maxLines - 2), `${step}// …`, ...closing].join('\n');
}

function layOut(run: Run, indent: string, column: number): string {
  const line = flat(run);
  if (column + line.length <= width || indent.length > maxDepth * step.length) return line;
  // A type starts after the `=` or `:` that ends its name, the `is` of a guard, or a constraint's `extends`.
  const starts = run.includes('?') ? ['=', 'is'] : ['=', 'is', 'extends'];
  const start =
    run.findLastIndex(
      (part, index) =>
        starts.some((word) => word === part) || (part === ':' && run[index - 1] !== ' '),
    ) + 1;
  const branches = splitBranches(run.slice(start + Number(start > 0)));
  const isReturnType = start > 0 && run.slice(0, start).some((part) => isBracket(part, '('));
  const shortest = isReturnType ? width - step.length : width / 2;
  if (!branches || flat(run.slice(start)).length < shortest)
    return breakBrackets(run, indent, column);
  const inner = indent + step;
  const lines = branches.map((branch) => layOutBranch(branch, inner));
  if (start === 0) return lines.join(`\n${indent}`);
  return [breakBrackets(run.slice(0, start), indent, column), ...lines].join(`\n${inner}`);
}

const isOperator = (run: Run, index: number, operator: string): boolean =>
  run[index - 1] === ' ' && run[index] === operator;

/** The cases of a conditional type, or else the members of a union or an intersection. */
function splitBranches(run: Run): Run[] | undefined {
  if (run.includes('=>')) return undefined;
  const operator = [':', '|', '&'].find((each) =>
    run.some((_, index) => isOperator(run, index, each)),
  );
  if (!operator) return undefined;
  const [first = [], ...rest] = splitBefore(run, operator);
  // `Base & { … }` reads best with only its braces broken.
  if (operator === '&' && rest.length === 1 && isBracket(run.at(-1), '{')) return undefined;
  return [operator === ':' ? first : [operator, ' ', ...first], ...rest];
}

function layOutBranch(branch: Run, indent: string): string {
  if (indent.length + flat(branch).length <= width) return flat(branch);
  const inner = indent + step;
  return splitBefore(branch, '?')
    .map((part, index) => breakBrackets(part, index > 0 ? inner : indent, inner.length))
    .join(`\n${inner}`);
}

function splitBefore(run: Run, operator: string): Run[] {
  const runs: Run[] = [[]];
  for (const [index, part] of run.entries()) {
    if (isOperator(run, index + 1, operator)) runs.push([]);
    else runs.at(-1)?.push(part);
  }
  return runs;
}

function breakBrackets(run: Run, indent: string, start: number): string {
  let text = '';
  let column = start;
  let remaining = flat(run).length;
  for (const part of run) {
    let piece = flat([part]);
    const { length } = piece;
    if (typeof part !== 'string' && part.items.length > 0) {
      // Parameters and members break to make room for what follows; type arguments only for themselves.
      const needed = '({'.includes(part.open) ? remaining : length + 1;
      const isWorthIt = length > 20 || part.open === '(' || part.open === '{';
      if (column + needed > width && isWorthIt) piece = breakBracket(part, indent);
    }
    remaining -= length;
    text += piece;
    const lineStart = piece.lastIndexOf('\n') + 1;
    column = lineStart > 0 ? piece.length - lineStart : column + piece.length;
  }
  return text;
}

function breakBracket(bracket: Bracket, indent: string): string {
  const [only, ...others] = bracket.items;
  const last = only?.at(-1);
  // A lone object type shares the lines of the brackets around it.
  if (
    only &&
    others.length === 0 &&
    bracket.open !== '{' &&
    only.length <= 5 &&
    isBracket(last, '{')
  ) {
    return bracket.open + flat(only.slice(0, -1)) + breakBracket(last, indent) + bracket.close;
  }
  const inner = indent + step;
  const lines = bracket.items.map((item) => inner + layOut(item, inner, inner.length));
  const separator = separatorOf(bracket);
  const end = bracket.open === '{' ? separator : '';
  return `${bracket.open}\n${lines.join(`${separator}\n`)}${end}\n${indent}${bracket.close}`;
}
