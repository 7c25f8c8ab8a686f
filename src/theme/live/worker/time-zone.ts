// A page cannot choose its time zone, so local time is worked out here, for the zone of the world.
import { replaceAll } from '../../../generator/examples/run/index.js';

const UNITS = ['FullYear', 'Month', 'Date', 'Day', 'Hours', 'Minutes', 'Seconds', 'Milliseconds'];
const ISO_DATE = /^(?:\d{4}|[+-]\d{6})(?:-\d\d){0,2}$/;
const ISO_LOCAL_TIME = /\dT\d\d:[\d:.]+$/i;
const ZONE = /(?<![a-z])(?:Z|UTC?|GMT|[ECMP][SD]T)(?![a-z])|:[\d.]+\s*(?:[ap]m\s*)?[+-]\d/i;
const DAY = 86_400_000;

interface Zone {
  /** Milliseconds ahead of UTC. */
  offsetAt(time: number): number;
  nameAt(time: number): string;
}

/** Makes local time that of UTC. Gives a function that chooses another zone. */
export function simulateTimeZone(global: typeof globalThis): (zone: string) => void {
  const RealDate = global.Date;
  const { prototype, parse: parseLocally, UTC } = RealDate;
  const zoneNamed = zoneReader(global.Intl.DateTimeFormat);
  let zone = zoneNamed('UTC');

  /** Of a time that occurs twice or not at all, as the language says: by the offset before. */
  function fromLocal(local: number): number {
    const [before = 0, after = 0] = [-DAY, DAY].map((shift) => zone.offsetAt(local + shift));
    const fits = (offset: number): boolean => zone.offsetAt(local - offset) === offset;
    return local - (fits(before) || !fits(after) ? before : after);
  }

  function parse(value: unknown): number {
    const text = String(value);
    const time = parseLocally(text);
    // Words in parentheses are a comment.
    const plain = text.replace(/\([^)]*\)?/g, ' ').trim();
    if (Number.isNaN(time) || ISO_DATE.test(text) || ZONE.test(plain)) return time;
    return fromLocal(parseLocally(ISO_LOCAL_TIME.test(plain) ? `${plain}Z` : `${plain} UTC`));
  }

  function inZone(args: unknown[]): unknown[] {
    if (args.length > 1) return [fromLocal(Reflect.apply(UTC, undefined, args))];
    return args.map((only) => (typeof only === 'string' ? parse(only) : only));
  }

  const ZonedDate = new Proxy(RealDate, {
    construct: (target, args, newTarget) => Reflect.construct(target, inZone(args), newTarget),
  });
  replaceAll(RealDate, { parse });
  replaceAll(prototype, {
    constructor: ZonedDate,
    ...localMethods(RealDate, () => zone, fromLocal),
  });
  replaceAll(global, { Date: ZonedDate });
  return (name) => {
    zone = zoneNamed(name);
  };
}

function zoneReader(Format: typeof Intl.DateTimeFormat): (name: string) => Zone {
  return (timeZone) => {
    if (timeZone === 'UTC')
      return { offsetAt: () => 0, nameAt: () => 'Coordinated Universal Time' };
    const [offsets, names] = (['longOffset', 'long'] as const).map((timeZoneName) => {
      const { format } = new Format('en-US', { timeZone, timeZoneName, year: 'numeric' });
      return (time: number) => (Math.abs(time) <= 8.64e15 ? format(time).split(', ')[1] : '') ?? '';
    }) as [Zone['nameAt'], Zone['nameAt']];
    return {
      nameAt: names,
      offsetAt(time) {
        const text = offsets(time);
        const [hours = 0, minutes = 0, seconds = 0] = text.match(/\d\d/g)?.map(Number) ?? [];
        return (text.includes('+') ? 1000 : -1000) * (hours * 3600 + minutes * 60 + seconds);
      },
    };
  };
}

function localMethods(
  RealDate: DateConstructor,
  zone: () => Zone,
  fromLocal: (local: number) => number,
): Record<string, unknown> {
  const { getTime, setTime } = RealDate.prototype;
  const offsetOf = (date: Date): number => zone().offsetAt(getTime.call(date));
  /** A date whose time in UTC is the local time of this one. */
  const shifted = (date: Date): Date => new RealDate(getTime.call(date) + offsetOf(date));
  const accessors = ['get', 'set'].flatMap((verb) =>
    UNITS.flatMap((unit) => {
      const inUtc = Reflect.get(RealDate.prototype, `${verb}UTC${unit}`);
      function local(this: Date, ...args: unknown[]): number {
        const result = inUtc.apply(shifted(this), args);
        return verb === 'get' ? result : setTime.call(this, fromLocal(result));
      }
      return inUtc ? [[verb + unit, local]] : [];
    }),
  );

  function written(write: (date: string, time: string) => string): (this: Date) => string {
    return function () {
      const text = shifted(this).toUTCString();
      const [weekday, day, month, year, time] = text.split(/,? /);
      if (!time) return text;
      const digits = new RealDate(Math.abs(offsetOf(this))).toISOString().slice(11, 16);
      const offset = `${offsetOf(this) < 0 ? '-' : '+'}${digits.replace(':', '')}`;
      const name = zone().nameAt(getTime.call(this));
      return write(`${weekday} ${month} ${day} ${year}`, `${time} GMT${offset} (${name})`);
    };
  }

  return {
    ...Object.fromEntries(accessors),
    toString: written((date, time) => `${date} ${time}`),
    toDateString: written((date) => date),
    toTimeString: written((_, time) => time),
    getYear(this: Date): number {
      return shifted(this).getUTCFullYear() - 1900;
    },
    getTimezoneOffset(this: Date): number {
      return Math.trunc((getTime.call(this) - shifted(this).getTime()) / 60_000);
    },
  };
}
