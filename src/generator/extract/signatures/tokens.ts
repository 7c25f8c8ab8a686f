// Type text as a tree of brackets, which is all that laying it out needs.

export interface Bracket {
  open: string;
  close: string;
  /** What stands between its commas or semicolons. */
  items: Run[];
}

/** Tokens and brackets. A space between two of them is a token too. */
export type Run = (string | Bracket)[];

export const quoted = /'(?:[^'\\\n]|\\.)*'|"(?:[^"\\\n]|\\.)*"|`(?:[^`\\]|\\[\s\S])*`/;
export const unquoted = (name: string): string => name.replace(/^(['"])(.+)\1$/, '$2');
/** Takes every sign beyond ASCII for a letter: a pattern with Unicode's classes is slow to compile. */
export const word = /[\w$\x80-\uffff]+/;
const token = new RegExp(
  `((?:\\s|//.*|/\\*[\\s\\S]*?\\*/)+)|${quoted.source}|=>|${word.source}|[\\s\\S]`,
  'g',
);
const closers = new Map([
  ['(', ')'],
  ['[', ']'],
  ['{', '}'],
  ['<', '>'],
]);

/** Drops comments, line breaks and `import('…').` prefixes. */
export function parseRun(text: string): Run {
  const source = text.replace(/\bimport\((['"])[^'"]*\1[^()]*\)\./g, '');
  let bracket: Bracket = { open: '', close: '', items: [[]] };
  const top = bracket;
  const outer: Bracket[] = [];
  let gap = '';
  for (const [next, space] of source.matchAll(token)) {
    if (space) {
      gap = space;
      continue;
    }
    if (bracket.open === '{' && gap.includes('\n') && startsMember(bracket.items.at(-1), next)) {
      bracket.items.push([]);
    }
    const run = bracket.items.at(-1) ?? [];
    const close = closers.get(next);
    if (next === bracket.close) {
      bracket.items = bracket.items.filter((item) => item.length > 0);
      bracket = outer.pop() ?? top;
    } else if (bracket !== top && (next === ',' || next === ';')) {
      bracket.items.push([]);
    } else if (next === '|' && isLeadingBar(run)) {
      continue;
    } else {
      if (gap && run.length > 0) run.push(' ');
      if (close) {
        outer.push(bracket);
        bracket = { open: next, close, items: [[]] };
      }
      run.push(close ? bracket : next);
    }
    gap = '';
  }
  return top.items[0] ?? [];
}

function isLeadingBar(run: Run): boolean {
  const last = run.at(-1);
  return last === undefined || (typeof last === 'string' && /^(=>?|:|\?|extends)$/.test(last));
}

/** Whether a line break ends a member, in code written without semicolons. */
function startsMember(run: Run | undefined, next: string): boolean {
  const last = run?.at(-1);
  if (last === undefined) return false;
  const isOpen = typeof last === 'string' && /^([=:?|&.]|=>|extends|keyof|readonly)$/.test(last);
  return !isOpen && !/^([=:?|&.,;}]|=>|extends)$/.test(next);
}

export const isBracket = (part: Run[number] | undefined, open: string): part is Bracket =>
  typeof part === 'object' && part.open === open;

export const separatorOf = ({ open }: Bracket): string => (open === '{' ? ';' : ',');

/** On one line. */
export function flat(run: Run): string {
  let text = '';
  for (const part of run) {
    if (typeof part === 'string') text += part;
    else {
      const inside = part.items.map(flat).join(`${separatorOf(part)} `);
      text += part.open + (part.open === '{' && inside ? ` ${inside} ` : inside) + part.close;
    }
  }
  return text;
}
