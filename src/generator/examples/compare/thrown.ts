// Claims about errors: that one is thrown, its class and its message.
import { isVague, type ThrowClaim, wholePattern } from '../read/index.js';
import { type Comparison, DIFFERENT, SAME, type Seen, unsure } from './comparison.js';
import { type Likeness, sameIf } from './likeness.js';
import { match } from './match.js';
import { tagOf } from './print.js';
import { squeezed } from './texts.js';
import { classNames } from './values.js';

/** Each engine words its own errors in its own way, and anew from time to time. */
const ENGINE_MESSAGE =
  /^(?:Cannot (?:read|set|destructure|convert|use 'in'|assign to read|add property|delete property|define property|mix BigInt)|Invalid (?:array length|time value|count value)|Maximum call stack|Unexpected (?:token|end of JSON))|^\S+ is not (?:a function|a constructor|iterable|defined)\b/;

export const isEngineError = (error: unknown): boolean =>
  ENGINE_MESSAGE.test(`${(Object(error) as Error).message}`);

export function compareThrow(throws: ThrowClaim, seen: Seen): Comparison {
  const { claim, threw, value, output, logged, statement } = seen;
  const { errorName, message, thrown } = throws;
  if (threw) return compareError(throws, value, seen);

  // A block may catch the error and log it.
  const caught = logged.flat().find((each) => tagOf(each) === 'Error');
  if (output !== '' && !statement.logs && value === undefined) {
    if (caught) return compareError(throws, caught, seen);
    return errorName && !message && output.includes(errorName.text) ? SAME : unsure('subject');
  }
  if (!thrown) {
    const error = statement.logs ? caught : value;
    if (tagOf(error) === 'Error') return compareError(throws, error, seen);
    if (output && squeezed(output) === squeezed(claim.text)) return SAME;
  }

  // The compiler's errors are written `Error:` or `TypeError:`, and a result may hold an error.
  const isOfRunTime =
    !thrown && claim.marker && !/^(?:Type)?Error$/.test(errorName?.text ?? 'Error');
  const isPlainResult = /^(?:number|boolean|bigint)$/.test(typeof value) || Array.isArray(value);
  if (!throws.mustThrow && !(isOfRunTime && isPlainResult)) return unsure('prose');
  const actual = statement.logs ? logged.at(-1)?.[0] : value;
  return { ...DIFFERENT, mismatches: [{ kind: 'returned', actual }] };
}

function compareError(throws: ThrowClaim, error: unknown, seen: Seen): Comparison {
  const { errorName, message, mustThrow, thrown } = throws;
  const { name, message: said = error } = Object(error) as Partial<Error>;
  const classHolds =
    !errorName ||
    /^(?:Error|Exception)$/.test(errorName.text) ||
    [name, ...classNames(error)].includes(errorName.text);
  const text = typeof said === 'string' ? said : undefined;
  const messageHolds =
    !message || [text, `${name}: ${text}`].some((each) => says(each ?? '', message));
  const ofValue = compareThrownValue(throws, error, seen);
  if (classHolds && messageHolds && ofValue === 'same') return SAME;
  if (classHolds && !messageHolds && isEngineError(error)) return unsure('engine');

  // "Error: …" alone is as likely to be the compiler's, or a paraphrase.
  const isFirm = thrown
    ? mustThrow || ofValue === 'different'
    : errorName?.text !== 'Error' || seen.claim.marker || name === 'Error';
  if (!isFirm || ofValue === 'unsure' || (message && text === undefined)) return unsure('prose');
  return { ...DIFFERENT, mismatches: [{ kind: 'error', error, classHolds, messageHolds }] };
}

/** For `throws 404` and `throws /too big/`. */
function compareThrownValue({ rest }: ThrowClaim, error: unknown, { evaluate }: Seen): Likeness {
  const pattern = rest && wholePattern(rest);
  if (!pattern || isVague(pattern)) return 'same';
  if (pattern.kind !== 'code' || pattern.name !== 'RegExp') {
    return match(pattern, error, { text: rest.text });
  }
  const texts = [(Object(error) as Error).message, error].map(String);
  return sameIf(texts.some((text) => (evaluate(pattern.source) as RegExp).test(text)));
}

/** A claim may quote only part of a message, but in whole words. */
function says(real: string, { text, quoted }: NonNullable<ThrowClaim['message']>): boolean {
  const plain = (words: string): string => squeezed(words).replace(/["`]/g, "'").toLowerCase();
  const withoutRemark = quoted ? text : text.replace(/ (?:\(.*\)|\/\/.*)$/, '');
  return [text, withoutRemark].some((claimed) => {
    const parts = plain(claimed)
      .replace(/(?<!\.)[.!]$/, '')
      .split(/\.\.\.|…/);
    const escaped = parts.map((part) => part.trim().replace(/[\\^$.*+?()[\]{}|/]/g, '\\$&'));
    const [before, after] = [/^\w/.test(parts[0] ?? ''), /\w$/.test(parts.at(-1) ?? '')];
    return new RegExp(`${before ? '\\b' : ''}${escaped.join('.*')}${after ? '\\b' : ''}`).test(
      plain(real),
    );
  });
}
