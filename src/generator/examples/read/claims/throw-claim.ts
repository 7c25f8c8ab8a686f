import { hedges, type Item, type Quoted, readItems } from './items.js';
import { cook, TOKEN } from './tokens.js';

/** A claim that speaks of an error. */
export interface ThrowClaim {
  /** It has the verb. "TypeError: …" may also be an error that is returned, or the compiler's. */
  thrown: boolean;
  /** It has the verb and no condition, as "throws if …" has. */
  mustThrow: boolean;
  errorName?: Quoted;
  message?: Quoted & { quoted: boolean };
  /** The words after the verb, where they are neither a class nor a message. */
  rest?: Item;
}

const VERB =
  /^(?:[^\w\s'"`[{]+ )?(?:(?:this|it) )?(?:(?:will|should|would) )?(?:throws?|raises?|rejects?(?: with)?)\b:?/i;
const ERROR_NAME = /(?:[A-Z]\w*)?(?:Error|Exception)\b/;
const MENTIONS_ERROR = new RegExp(
  `^(?:Uncaught )?${ERROR_NAME.source}(?=[:!]|$| [a-z])|^[A-Z][^'"=]*\\berror is thrown`,
);
const CLASS = new RegExp(
  String.raw`^\s*(?:an? |new |Uncaught )?\`?(?:(${ERROR_NAME.source})|error\b|exception\b)?\`?`,
  'd',
);
const BEFORE_MESSAGE = /^\s*(?:[(:,]|with(?: the)?(?: message)?:?|saying)?\s*/;

export function readThrowClaim(line: string): ThrowClaim | undefined {
  const verb = VERB.exec(line)?.[0];
  if (!verb && !MENTIONS_ERROR.test(line)) return undefined;
  const quote = (start: number, end: number): Quoted => ({
    start,
    end,
    text: line.slice(start, end),
  });
  const from = verb?.length ?? 0;
  const head = CLASS.exec(line.slice(from)) as RegExpExecArray;
  const name = head.indices?.[1];
  const errorName = name && quote(from + name[0], from + name[1]);
  const afterClass = from + head[0].length;
  const lead = BEFORE_MESSAGE.exec(line.slice(afterClass))?.[0] ?? '';
  const start = afterClass + lead.length;
  const claim = { thrown: Boolean(verb), errorName };
  const firm = (remark: string): boolean => claim.thrown && !hedges(remark);

  const literal = new RegExp(`^(?:${TOKEN.string.source})`).exec(line.slice(start))?.[0];
  if (literal) {
    const end = start + literal.length;
    const message = { start, end, text: cook(literal.slice(1, -1)), quoted: true };
    return { ...claim, message, mustThrow: firm(line.slice(end)) };
  }
  const words = quote(start, line.length);
  if (
    errorName &&
    lead.includes(':') &&
    words.text &&
    !/^(?:because|since|if|when)\b/.test(words.text)
  ) {
    return { ...claim, message: { ...words, quoted: false }, mustThrow: claim.thrown };
  }
  const isRemark = /^\s*(?:$|[(:,.;!]|[-–—] |because\b|since\b)/.test(line.slice(afterClass));
  const [rest] = !errorName && !isRemark ? readItems(words.text.trim()) : [];
  return { ...claim, rest, mustThrow: isRemark && firm(words.text) };
}
