// A page cannot choose its time zone, so local time is made to mean UTC, as it does in the build.
import { replaceAll } from '../../../generator/examples/world/clock.js';

const UNITS = ['FullYear', 'Month', 'Date', 'Day', 'Hours', 'Minutes', 'Seconds', 'Milliseconds'];
const ISO_DATE = /^(?:\d{4}|[+-]\d{6})(?:-\d\d){0,2}$/;
const ISO_LOCAL_TIME = /\dT\d\d:[\d:.]+$/i;
const ZONE = /(?<![a-z])(?:Z|UTC?|GMT|[ECMP][SD]T)(?![a-z])|:[\d.]+\s*(?:[ap]m\s*)?[+-]\d/i;

export function fixTimeZone(global: typeof globalThis): void {
  const RealDate = global.Date;
  const { prototype, parse: parseLocally, UTC } = RealDate;

  function parse(value: unknown): number {
    const text = String(value);
    const time = parseLocally(text);
    // Words in parentheses are a comment.
    const plain = text.replace(/\([^)]*\)?/g, ' ').trim();
    if (Number.isNaN(time) || ISO_DATE.test(text) || ZONE.test(plain)) return time;
    return parseLocally(ISO_LOCAL_TIME.test(plain) ? `${plain}Z` : `${plain} UTC`);
  }

  function inUtc(args: unknown[]): unknown[] {
    if (args.length > 1) return [Reflect.apply(UTC, undefined, args)];
    return args.map((only) => (typeof only === 'string' ? parse(only) : only));
  }

  const UtcDate = new Proxy(RealDate, {
    construct: (target, args, newTarget) => Reflect.construct(target, inUtc(args), newTarget),
  });
  replaceAll(RealDate, { parse });
  replaceAll(prototype, { constructor: UtcDate, ...localMethods(prototype) });
  replaceAll(global, { Date: UtcDate });
}

function localMethods(prototype: Date): Record<string, unknown> {
  const accessors = ['get', 'set']
    .flatMap((verb) =>
      UNITS.map((unit) => [verb + unit, Reflect.get(prototype, `${verb}UTC${unit}`)]),
    )
    .filter(([, method]) => method);
  const { toUTCString, getTime, getUTCFullYear } = prototype;

  function written(write: (date: string, time: string) => string): (this: Date) => string {
    return function () {
      const text = toUTCString.call(this);
      const [weekday, day, month, year, time] = text.split(/,? /);
      if (!time) return text;
      const zone = 'GMT+0000 (Coordinated Universal Time)';
      return write(`${weekday} ${month} ${day} ${year}`, `${time} ${zone}`);
    };
  }

  return {
    ...Object.fromEntries(accessors),
    toString: written((date, time) => `${date} ${time}`),
    toDateString: written((date) => date),
    toTimeString: written((_, time) => time),
    getYear(this: Date): number {
      return getUTCFullYear.call(this) - 1900;
    },
    getTimezoneOffset(this: Date): number {
      return Number.isNaN(getTime.call(this)) ? Number.NaN : 0;
    },
  };
}
