// Puts all that tells the time on the example's clock, and notes who asks for local time.
import { type Method, replaceAll } from './replace.js';
import { LOADING, type World } from './world.js';

const LOCAL_METHOD = /^(?:[gs]et(?!UTC|Time$|Milliseconds)|to(?:Date|Time)?String$)/;
/** A date alone is in UTC. */
const HAS_ZONE = /^\d{4}(?:-\d\d){0,2}$|Z$|:\d\d(?:\.\d+)?[+-]\d\d:?\d\d$/;
const MAX_NAMED_TIMES = 4;

export function installDates(global: typeof globalThis, world: () => World): void {
  const RealDate = global.Date;
  const { prototype, parse, UTC } = RealDate;
  const { getTime } = prototype;
  function named(time: number): number {
    const { namedTimes, current } = world();
    if (current !== LOADING && time && namedTimes.size < MAX_NAMED_TIMES) namedTimes.add(time);
    return time;
  }

  const WorldDate = new Proxy(RealDate, {
    apply: () => new RealDate(world().clock.read()).toString(),
    construct(target, args, newTarget) {
      if (args.length === 0) return Reflect.construct(target, [world().clock.read()], newTarget);
      const isText = typeof args[0] === 'string';
      if (args.length > 1 || (isText && !HAS_ZONE.test(args[0]))) world().read('zone');
      const date = Reflect.construct(target, args, newTarget);
      if (args.length > 1 || isText) named(getTime.call(date));
      return date;
    },
  });
  replaceAll(RealDate, {
    now: () => world().clock.read(),
    UTC: (...args: unknown[]) => named(Reflect.apply(UTC, undefined, args)),
    parse(text: string) {
      if (!HAS_ZONE.test(text)) world().read('zone');
      return named(parse(text));
    },
  });
  for (const name of Object.getOwnPropertyNames(prototype)) {
    if (!LOCAL_METHOD.test(name)) continue;
    const watched = new Proxy(Reflect.get(prototype, name) as Method, {
      apply(target, self, args) {
        world().read('zone');
        return Reflect.apply(target, self, args);
      },
    });
    replaceAll(prototype, { [name]: watched });
  }
  replaceAll(prototype, { constructor: WorldDate });
  replaceAll(global, { Date: WorldDate });
  installFormats(global.Intl.DateTimeFormat.prototype, world);
  installPerformance(global, world);
  // Not every browser has it.
  if (global.Temporal) installTemporal(global.Temporal, world);
}

/** Formatting with no date formats the present. */
function installFormats(prototype: Intl.DateTimeFormat, world: () => World): void {
  const orNow = (date: unknown): Date | number =>
    date === undefined ? world().clock.read() : (date as Date);
  const boundFormat = Object.getOwnPropertyDescriptor(prototype, 'format')?.get;
  const { formatToParts } = prototype;
  Object.defineProperty(prototype, 'format', {
    configurable: true,
    get(this: Intl.DateTimeFormat) {
      const format = boundFormat?.call(this);
      return (date: unknown) => format(orNow(date));
    },
  });
  prototype.formatToParts = function (date) {
    return formatToParts.call(this, orNow(date));
  };
}

function installPerformance(global: typeof globalThis, world: () => World): void {
  const performance = global.performance ?? {};
  const { mark } = performance;
  const now = (): number => world().clock.elapsed();
  replaceAll(performance, {
    now,
    mark: (name: string, options?: object) =>
      mark?.call(performance, name, { startTime: now(), ...options }),
  });
  Object.defineProperty(performance, 'timeOrigin', {
    configurable: true,
    get() {
      world().read('clock');
      return world().clock.start;
    },
  });
  replaceAll(global, { performance });
}

function installTemporal({ Instant, Now }: typeof Temporal, world: () => World): void {
  const instant = () => Instant.fromEpochMilliseconds(world().clock.read());
  const timeZoneId = (): string => {
    world().read('zone');
    return world().zone;
  };
  const zoned = (zone: Temporal.TimeZoneLike = timeZoneId()) => instant().toZonedDateTimeISO(zone);
  replaceAll(Now, {
    instant,
    timeZoneId,
    zonedDateTimeISO: zoned,
    plainDateTimeISO: (zone?: Temporal.TimeZoneLike) => zoned(zone).toPlainDateTime(),
    plainDateISO: (zone?: Temporal.TimeZoneLike) => zoned(zone).toPlainDate(),
    plainTimeISO: (zone?: Temporal.TimeZoneLike) => zoned(zone).toPlainTime(),
  });
}
