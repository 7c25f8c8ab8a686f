import type { WrittenDate } from './pattern.js';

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
