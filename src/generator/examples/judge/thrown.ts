// Claims about errors: that one is thrown, its class and its message.
import type { FoundClaim } from '../claims/find-claim.js';
import { readItems } from '../claims/items.js';
import { isVague } from '../claims/pattern.js';
import { tagOf } from '../claims/tag.js';
import type { ThrowClaim } from '../claims/throw-claim.js';
import { sameIf } from '../compare/likeness.js';
import { match } from '../compare/match.js';
import { squeezed } from '../compare/texts.js';
import { classNames } from '../compare/values.js';
import { REASONS } from '../reasons.js';
import { correctError, throwsClaim } from '../update/correct-error.js';
import { printLike } from '../update/style.js';
import { type Evidence, SAME, unsure, type Verdict } from './evidence.js';

/** Each engine words its own errors in its own way, and anew from time to time. */
const ENGINE_MESSAGE =
  /^(?:Cannot (?:read|set|destructure|convert|use 'in'|assign to read|add property|delete property|define property|mix BigInt)|Invalid (?:array length|time value|count value)|Maximum call stack|Unexpected (?:token|end of JSON))|^\S+ is not (?:a function|a constructor|iterable|defined)\b/;

export function judgeThrow(claim: FoundClaim, throws: ThrowClaim, evidence: Evidence): Verdict {
  const { threw, value, output, logged, site } = evidence;
  const { errorName, message, mustThrow, thrown, rest } = throws;
  // A block may catch the error and log it.
  const caught = logged.flat().find((each) => tagOf(each) === 'Error');
  const isCaught = !threw && output !== '' && !site.shape.logs && value === undefined;
  if (isCaught && !caught) {
    return errorName && !message && output.includes(errorName.text)
      ? SAME
      : unsure(REASONS.subject);
  }
  const error = threw ? value : isCaught || (!thrown && site.shape.logs) ? caught : value;
  if (!threw && !isCaught && (thrown || tagOf(error) !== 'Error')) {
    if (!thrown && output && squeezed(output) === squeezed(claim.text)) return SAME;
    // The compiler's errors are written `Error:` or `TypeError:`, and a result may hold an error.
    const isOfRunTime =
      !thrown && claim.marker && !/^(?:Type)?Error$/.test(errorName?.text ?? 'Error');
    const isPlainResult = /^(?:number|boolean|bigint)$/.test(typeof value) || Array.isArray(value);
    if (!mustThrow && !(isOfRunTime && isPlainResult)) return unsure(REASONS.prose);
    const real = (): string => printLike(site.shape.logs ? logged.at(-1)?.[0] : value, site.source);
    return { likeness: 'different', rewrites: () => [claim.marker ? real() : `=> ${real()}`] };
  }

  const { name, message: said = error } = Object(error) as Partial<Error>;
  const classHolds =
    !errorName ||
    /^(?:Error|Exception)$/.test(errorName.text) ||
    [name, ...classNames(error)].includes(errorName.text);
  const text = typeof said === 'string' ? said : undefined;
  const messageHolds =
    !message || [text, `${name}: ${text}`].some((each) => says(each ?? '', message));
  const [item] = readItems(rest?.text.trim() ?? '');
  const thrownValue =
    item?.remark !== undefined && item.pattern && !isVague(item.pattern) ? item.pattern : undefined;
  const regExp =
    thrownValue?.kind === 'code' && thrownValue.name === 'RegExp' && thrownValue.source;
  const valueLikeness = regExp
    ? sameIf(
        (evidence.evaluate(regExp) as RegExp).test(text ?? '') ||
          (evidence.evaluate(regExp) as RegExp).test(String(error)),
      )
    : thrownValue
      ? match(thrownValue, error, { text: item?.text })
      : 'same';
  if (classHolds && messageHolds && valueLikeness === 'same') return SAME;
  if (classHolds && !messageHolds && ENGINE_MESSAGE.test(text ?? '')) return unsure(REASONS.engine);
  // "Error: …" alone is as likely to be the compiler's, or a paraphrase.
  const isFirm = thrown
    ? mustThrow || valueLikeness === 'different'
    : errorName?.text !== 'Error' || claim.marker || name === 'Error';
  if (!isFirm || valueLikeness === 'unsure' || (message && text === undefined))
    return unsure(REASONS.prose);
  const rewrites = (): string[] => [
    correctError(claim.text, throws, error, { classHolds, messageHolds }),
    ...(message || rest ? [] : [throwsClaim(error)]),
  ];
  return { likeness: 'different', rewrites };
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
