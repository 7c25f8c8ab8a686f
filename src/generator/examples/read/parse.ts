import { type ParserPlugin, parse } from '@babel/parser';
import type { Statement } from '@babel/types';
import type { Span } from './claims/index.js';
import { holds, isFunction, isJsx } from './walk.js';

/** A top-level statement, or a stretch of code that is none with the reason why and the offset of the fault. */
export type Piece = Span &
  ({ node: Statement } | { node?: undefined; syntaxError: string; faultAt: number });

export interface Parsed {
  pieces: Piece[];
  comments: Span[];
}

/** JavaScript would glue such a line to the one above; nobody who lists calls means that. */
const LOOKS_LIKE_A_CONTINUATION = /^(?:[([`]|\/(?![/*\s]))/gm;
const MAY_START_A_STATEMENT =
  /^(?!else\b|catch\b|finally\b)(?:[\w$'"([`{<@]|\.\.\.|\/(?![/*\s]))/gm;
/** Bounds the search for statement boundaries in code that does not parse. */
const MAX_FAILED_PARSES = 300;

/** Find the statements of an example. What does not parse costs only its own lines. */
export function parseExample(code: string): Parsed {
  const whole = parseSpan(code, 0, code.length);
  const pattern = 'pieces' in whole ? LOOKS_LIKE_A_CONTINUATION : MAY_START_A_STATEMENT;
  const cuts = [...code.matchAll(pattern)].map((match) => match.index).filter((cut) => cut > 0);
  if ('pieces' in whole && cuts.length === 0) return whole;
  return parseBetween(code, [0, ...cuts, code.length]);
}

/** A whole file, as the language has it. Nothing if any of it does not parse. */
export function parseFile(
  code: string,
  file: string,
): { nodes: Statement[]; comments: Span[] } | undefined {
  const plugins: ParserPlugin[] = /\.[cm]?ts$/.test(file) ? PLUGINS : [...PLUGINS, 'jsx'];
  const parsed = parseWith(plugins, code, 0, code.length);
  if (!('pieces' in parsed)) return undefined;
  return { nodes: parsed.pieces.flatMap(({ node }) => node ?? []), comments: parsed.comments };
}

function parseBetween(code: string, cuts: number[]): Parsed {
  const parsed: Parsed = { pieces: [], comments: [] };
  const last = cuts.length - 1;
  let failures = 0;
  for (let from = 0; from < last; ) {
    const start = cuts[from] as number;
    let to = from;
    let attempt: Parsed | Failure;
    do {
      to = failures < MAX_FAILED_PARSES ? to + 1 : last;
      attempt = parseSpan(code, start, cuts[to] as number);
      if (!('pieces' in attempt)) failures++;
    } while (!('pieces' in attempt) && attempt.unfinished && to < last);
    if ('pieces' in attempt) {
      parsed.pieces.push(...attempt.pieces);
      parsed.comments.push(...attempt.comments);
    } else {
      const { end, comments } = trimComments(code, { start, end: cuts[to] as number });
      const faultAt = Math.min(attempt.offset, end);
      if (end > start) parsed.pieces.push({ start, end, syntaxError: attempt.message, faultAt });
      parsed.comments.push(...comments);
    }
    from = to;
  }
  return parsed;
}

/** Where unparsed code ends and, by the look of them, the line comments after it begin. */
function trimComments(code: string, span: Span): { end: number; comments: Span[] } {
  const comments: Span[] = [];
  let text = code.slice(span.start, span.end).trimEnd();
  for (;;) {
    const lineStart = text.lastIndexOf('\n') + 1;
    const column = text.slice(lineStart).search(/(?<=^|[\s;])\/\//);
    if (column < 0) return { end: span.start + text.length, comments: comments.reverse() };
    comments.push({ start: span.start + lineStart + column, end: span.start + text.length });
    text = text.slice(0, lineStart + column).trimEnd();
  }
}

interface Failure {
  message: string;
  offset: number;
  /** More lines might complete it. */
  unfinished: boolean;
}

const PLUGINS: ParserPlugin[] = ['typescript', 'decorators', 'decoratorAutoAccessors'];
/** Examples often declare `result` again and again, and TypeScript decorates parameters too. */
const TOLERATED = ['VarRedeclaration', 'UnsupportedParameterDecorator'];

/** `<T>x` is a cast without JSX and an element with it, so both readings are tried. */
function parseSpan(code: string, start: number, end: number): Parsed | Failure {
  const plain = parseWith(PLUGINS, code, start, end);
  if ('pieces' in plain || !/<[\w>]/.test(code.slice(start, end))) return plain;
  const withJsx = parseWith([...PLUGINS, 'jsx'], code, start, end);
  return 'pieces' in withJsx || withJsx.unfinished ? withJsx : plain;
}

function parseWith(
  plugins: ParserPlugin[],
  code: string,
  start: number,
  end: number,
): Parsed | Failure {
  try {
    const file = parse(code.slice(start, end), {
      sourceType: 'module',
      plugins,
      startIndex: start,
      startColumn: 0,
      attachComment: false,
      allowUndeclaredExports: true,
      errorRecovery: true,
    });
    // The body of a component is often shown without the function around it.
    const tolerated = plugins.includes('jsx') ? [...TOLERATED, 'IllegalReturn'] : TOLERATED;
    const fault = file.errors?.find((error) => !tolerated.includes(error.reasonCode));
    const { directives, body } = file.program;
    if (fault) throw fault;
    if (file.errors?.length && body.some(returnsEarly))
      throw new SyntaxError("'return' outside of function");
    // A leading string is a directive to the parser, and a value to us.
    const strings = directives.map((directive) => ({
      ...directive,
      type: 'ExpressionStatement',
      expression: { ...directive.value, type: 'StringLiteral' },
    })) as Statement[];
    return {
      pieces: [...strings, ...body]
        .filter((node) => node.type !== 'EmptyStatement')
        .map((node) => ({ ...spanOf(node), node })),
      comments: (file.comments ?? []).map(spanOf),
    };
  } catch (error) {
    const { message, pos = start } = error as Error & { pos?: number };
    return {
      message:
        'missingPlugin' in (error as Error)
          ? 'it uses syntax that is only proposed'
          : message.replace(/\.? \(\d+:\d+\)$/, ''),
      offset: pos,
      unfinished: pos >= end || /^Unterminated (template|comment|JSX)/.test(message),
    };
  }
}

const returnsEarly = (node: Statement): boolean =>
  node.type === 'ReturnStatement'
    ? !holds(node, isJsx)
    : holds(node, ({ type }) => type === 'ReturnStatement', isFunction);

export function spanOf(node: { start?: number | null; end?: number | null }): Span {
  return { start: node.start ?? 0, end: node.end ?? 0 };
}
