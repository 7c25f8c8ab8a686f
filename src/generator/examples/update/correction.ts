import type { FoundClaim } from '../claims/find-claim.js';
import { tagOf } from '../claims/spelling.js';
import type { Outcome } from '../judge/judge.js';
import { printValue, thrownResult } from '../world/print.js';

const STRING = /'(?:[^'\\]|\\.)*'|"(?:[^"\\]|\\.)*"|`(?:[^`\\]|\\.)*`/;
const ISO_DATE = /\d{4}-\d\d-\d\dT[\d:.]{12}Z/;
const TOKENS = new RegExp(`${STRING.source}|${ISO_DATE.source}|\\[ (?=\\S)|(?<=\\S) \\]`, 'g');

/** What a wrong claim should say instead, in the style in which it is written. */
export function correctionOf(claim: FoundClaim, { threw, value }: Outcome): string {
  if (threw) {
    const [name = ''] = thrownResult(value).text.split(':', 1);
    return /^\w*(?:Error|Exception)$/.test(name) ? `throws ${name}` : 'throws';
  }
  const bracketless = Array.isArray(value) && value.length > 1 && /^[^[{('"]*,/.test(claim.text);
  const printed = printValue(value, claim.text.includes('\n') ? 'lines' : 'one-line');
  const styled = printed.replace(TOKENS, (token) => {
    if (token === '[ ' || token === ' ]') return claim.text.includes('[ ') ? token : token.trim();
    if (/^\d/.test(token))
      return /\b[A-Z][a-z]{2} \d\d? \d{4}/.test(claim.text) ? spoken(token) : token;
    const doubleQuotes = /^[^']*"/.test(claim.text) && !token.slice(1, -1).includes('"');
    return doubleQuotes ? `"${token.slice(1, -1)}"` : token;
  });
  if (bracketless && tagOf(value) === 'Array') return styled.replace(/^\[\s*|\s*\]$/g, '');
  return claim.throws && claim.bare ? `=> ${styled}` : styled;
}

/** `Thu Jul 10 2014 12:45:30`, with milliseconds if there are any. */
function spoken(iso: string): string {
  const [weekday = '', day, month, year] = new Date(iso).toUTCString().split(/,? /);
  return [weekday, month, day, year, iso.slice(11, -1).replace('.000', '')].join(' ');
}
