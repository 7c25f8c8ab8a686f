// Gives everything that formats or compares the build's defaults, en-US and UTC, not the reader's.
import { replaceAll } from '../../../generator/examples/world/clock.js';

type Method = (...args: unknown[]) => unknown;

export function fixLocale(global: typeof globalThis): void {
  /** Wraps a function or class that takes locales at `position`, and options after them. */
  function wrap(owner: object, name: string, position = 0): void {
    const hasZone = name === 'DateTimeFormat' || owner === global.Date.prototype;
    function withDefaults(given: unknown[]): unknown[] {
      const args = [...given];
      // A locale that is not supported falls back to the default too.
      args[position] = [...global.Intl.getCanonicalLocales(args[position] as string), 'en-US'];
      const options = args[position + 1] as Intl.DateTimeFormatOptions | undefined;
      if (hasZone && options?.timeZone === undefined) {
        args[position + 1] = Object.create(Object(options), { timeZone: { value: 'UTC' } });
      }
      return args;
    }
    const real: Method = Reflect.get(owner, name);
    const wrapped = new Proxy(real, {
      apply: (target, self, args) => Reflect.apply(target, self, withDefaults(args)),
      construct: (target, args, self) => Reflect.construct(target, withDefaults(args), self),
    });
    replaceAll(owner, { [name]: wrapped });
    if (real.prototype) replaceAll(real.prototype, { constructor: wrapped });
  }

  for (const name of Object.getOwnPropertyNames(global.Intl)) {
    if ('supportedLocalesOf' in Reflect.get(global.Intl, name)) wrap(global.Intl, name);
  }
  for (const part of ['', 'Date', 'Time']) wrap(global.Date.prototype, `toLocale${part}String`);
  for (const part of ['Lower', 'Upper']) wrap(global.String.prototype, `toLocale${part}Case`);
  wrap(global.String.prototype, 'localeCompare', 1);
  wrap(global.Number.prototype, 'toLocaleString');
  wrap(global.BigInt.prototype, 'toLocaleString');
}
