// Writes a real value in the style of the claim that it replaces.

import { printValue } from '../compare/index.js';
import { cook, dateAt, MONTHS, TOKEN, WEEKDAYS } from '../read/index.js';

const PARTS =
  /'(?:[^'\\]|\\.)*'|"(?:[^"\\]|\\.)*"|`(?:[^`\\]|\\.)*`|\d{4}-\d\d-\d\dT[\d:.]{12}Z|[[{] (?=\S)|(?<=\S) [\]}]|(?<=[{,]\s+)[\w$]+(?=: )/g;

/** A value as the console prints it, with the quotes, spaces and dates of the `models`. */
export function printLike(
  value: unknown,
  claim: string,
  source = '',
  layout: 'lines' | 'one-line' = 'one-line',
): string {
  const quote = quoteIn(claim) ?? quoteIn(source) ?? "'";
  return printValue(value, layout).replace(PARTS, (part) => {
    if (/^['"`]/.test(part)) return quoted(cook(part.slice(1, -1)), quote);
    if (/^\d{4}-/.test(part))
      return /\b[A-Z][a-z]{2} \d\d?,? \d{4}/.test(claim) ? spoken(Date.parse(part)) : part;
    if (/^[\w$]/.test(part)) return keyLike(part, claim, source);
    const isTight = /[[\]]/.test(part) ? !claim.includes('[ ') : /\{[^\s}]/.test(claim);
    return isTight ? part.trim() : part;
  });
}

function quoteIn(text: string): string | undefined {
  const quote = new RegExp(TOKEN.string.source).exec(text)?.[0][0];
  return quote === '`' ? undefined : quote;
}

export function keyLike(key: string, claim: string, source: string): string {
  const isBare =
    /^(?:[A-Za-z_$][\w$]*|0|[1-9]\d{0,8})$/.test(key) && !/[{,]\s*(['"])[a-z]\w*\1:/i.test(claim);
  return isBare ? key : quoted(key, quoteIn(claim) ?? quoteIn(source) ?? "'");
}

/** A literal with nothing in it that ends a line. */
export function quoted(text: string, quote: string): string {
  const escaped = JSON.stringify(text)
    .slice(1, -1)
    .replace(/\\.|['`$]/g, (part) => {
      const character = part.at(-1);
      if (part === '\\"') return quote === '"' ? part : '"';
      return part.length === 1 && (character === quote || (quote === '`' && part === '$'))
        ? `\\${part}`
        : part;
    })
    .replace(
      /[\u007f-\u009f\u2028\u2029\ufeff]/g,
      (unit) => `\\u${unit.charCodeAt(0).toString(16).padStart(4, '0')}`,
    );
  return quote + escaped + quote;
}

const padded = (unit = 0, width = 2): string => String(unit).padStart(width, '0');

/** The time of day in `count` units from the hour on. */
function timeOfDay([, , , hour, minute, second, milli]: number[], count: number): string {
  const clock = [hour, minute, second].slice(0, count).map((unit) => padded(unit));
  return clock.join(':') + (count > 3 ? `.${padded(milli, 3)}` : '');
}

/** `Thu Jul 10 2014 12:45:30`, in `count` units from the year on. */
export function spoken(time: number, count = time % 1000 ? 7 : 6, offset?: number): string {
  const { units, weekday } = dateAt(time, offset);
  const [year, month = 1, day] = units;
  const date = `${WEEKDAYS[weekday]} ${MONTHS[month - 1]} ${padded(day)} ${padded(year, 4)}`;
  return count > 3 ? `${date} ${timeOfDay(units, count - 3)}` : date;
}

/** `2014-07-10T12:45:30`, likewise. */
export function numeric(time: number, count: number, offset?: number): string {
  const { units } = dateAt(time, offset);
  const date = `${padded(units[0], 4)}-${padded(units[1])}-${padded(units[2])}`;
  return count > 3 ? `${date}T${timeOfDay(units, count - 3)}` : date;
}
