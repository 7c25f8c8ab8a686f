// The words and signs of which a claimed value is made.
import type { WrittenDate } from './pattern.js';

const NAME = String.raw`[\p{L}_$][\p{L}\d_$]*`;

export const TOKEN = {
  space: /\s+|\/\/.*|\/\*.*?\*\/|<ref \*\d+>/y,
  string: /'(?:[^'\\\n]|\\.)*'|"(?:[^"\\\n]|\\.)*"|`(?:[^`\\$]|\\.|\$(?!\{))*`/y,
  number:
    /([+-]?(?:0[xob][\da-f_]+|(?:\d[\d_]*(?:\.\d+)?|\.\d+)(?:e[+-]?\d+)?)n?)(?![\w%]|[.:/-]\d)(?:(?<=\.\d+)(?:\.{3}|…))?/iy,
  keyword: /(?:true|false|null|undefined|NaN|-?Infinity)\b/y,
  gap: /(?:\.{3}|…)(?: ?(\d+) more \w+|[a-z]\w*)?/y,
  /** In a comment inside a value. */
  elision: /(?:\/\/|\/\*)\s*(?:\.{3}|…|etc\b|and so on)/,
  holes: /(?=,)|<(\d{1,4}) empty \w+>|empty(?: [×x] (\d{1,4}))?\b/y,
  mark: /\[(?:\w*Function|class|\w*Error)(?:[: ][^\]]*)?\]|\[(?:Object|Array|Circular[^\]]*|[GS]etter[^\]]*)\](?! *[{[])|Array\[\d+\]|Invalid Date|Symbol\([^()'"]*\)|<Buffer[^>]*>|<pending>/y,
  label:
    /(?:\[(?:Object: null prototype|Arguments)\]|(?=[A-Z(])([A-Z]\w*)?(?:\((\d+)\))?(?: \[[A-Z]\w*\](?= [{[]))?) *(?=\{|\[(?!\])|(?<=[ )])\[)/y,
  key: new RegExp(String.raw`(?:(${NAME})|\[[^\]]*\]|Symbol\([^)]*\))(?=\s*:)`, 'uy'),
  path: new RegExp(String.raw`${NAME}(?:\.${NAME})*`, 'uy'),
  regExp: /\/(?:[^/\\\n]|\\.)+\/[dgimsuvy]*(?!\w)/y,
};

const KEYWORDS: Record<string, boolean | number | null | undefined> = {
  true: true,
  false: false,
  null: null,
  undefined,
  NaN: Number.NaN,
  Infinity: Number.POSITIVE_INFINITY,
  '-Infinity': Number.NEGATIVE_INFINITY,
};

/** The value of a keyword, or of a big integer. */
export const literalOf = (text: string): boolean | bigint | number | null | undefined =>
  text in KEYWORDS ? KEYWORDS[text] : BigInt(text.slice(0, -1));

const ESCAPES: Record<string, string> = {
  n: '\n',
  t: '\t',
  r: '\r',
  b: '\b',
  f: '\f',
  v: '\v',
  0: '\0',
};

/** The string that the inside of a literal stands for. */
export function cook(raw: string): string {
  return raw.replace(
    /\\(?:x([\da-f]{2})|u([\da-f]{4})|u\{(10[\da-f]{4}|[\da-f]{1,5})\}|(.))/gi,
    (_, byte?: string, unit?: string, point?: string, character = '') => {
      const hex = byte ?? unit ?? point;
      if (hex) return String.fromCodePoint(Number.parseInt(hex, 16));
      return ESCAPES[character] ?? character;
    },
  );
}

export const MONTHS = 'Jan Feb Mar Apr May Jun Jul Aug Sep Oct Nov Dec'.split(' ');
export const WEEKDAYS = 'Sun Mon Tue Wed Thu Fri Sat'.split(' ');

const TIME = String.raw`(\d\d):(\d\d)(?::(\d\d)(?:\.(\d{3}))?)?`;
const SPOKEN = new RegExp(
  String.raw`^(${WEEKDAYS.join('|')})[a-z]*,? (${MONTHS.join('|')})[a-z]* (\d\d?),? (\d{4})(?: ${TIME})?(?: GMT([+-]\d{4})(?: \([^)]*\))?)?`,
);
const ISO = new RegExp(String.raw`^(\d{4})-(\d\d)-(\d\d)(?:T${TIME}(Z|[+-]\d\d:\d\d)?)?`);

/** Read a date as `Date#toString` or `Date#toISOString` writes it from the start of `text`. */
export function readDate(text: string): { date: WrittenDate; length: number } | undefined {
  const spoken = SPOKEN.exec(text);
  const match = spoken ?? ISO.exec(text);
  if (!match) return undefined;
  const [weekday = '', month = '', day, year] = spoken?.slice(1) ?? [];
  const calendar = spoken ? [year, MONTHS.indexOf(month) + 1, day] : match.slice(1, 4);
  const units = [...calendar, ...match.slice(-5, -1)].filter((unit) => unit !== undefined);
  const zone = match.at(-1);
  const hhmm = Number(zone?.replace(/[Z:]/, ''));
  return {
    date: {
      units: units.map(Number),
      offset: zone ? Math.trunc(hhmm / 100) * 60 + (hhmm % 100) : undefined,
      weekday: spoken ? WEEKDAYS.indexOf(weekday) : undefined,
    },
    length: match[0].length,
  };
}

/** How a moment reads at an offset from Greenwich, or else in local time. */
export function dateAt(time: number, offset?: number): { units: number[]; weekday: number } {
  const date = new Date(time + (offset ?? 0) * 60_000);
  const zone = offset === undefined ? '' : 'UTC';
  const read = (unit: string): number => Reflect.get(date, `get${zone}${unit}`).call(date);
  const clock = ['Date', 'Hours', 'Minutes', 'Seconds', 'Milliseconds'].map(read);
  return { units: [read('FullYear'), read('Month') + 1, ...clock], weekday: read('Day') };
}
