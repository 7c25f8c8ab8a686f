// Gives all that formats or compares the example's default locale and zone, not the machine's.
import { intercept } from './replace.js';
import type { World } from './world.js';

export function installLocale(global: typeof globalThis, world: () => World): void {
  const { getCanonicalLocales } = global.Intl;

  /** Wraps a function or class that takes locales at `position`, and options after them. */
  function wrap(owner: object, name: string, position = 0): void {
    const hasZone = name === 'DateTimeFormat' || owner === global.Date.prototype;
    intercept(owner, name, (given) => {
      const args = [...given];
      const { locale } = world().circumstances;
      const asked =
        args[position] === undefined ? [] : getCanonicalLocales(args[position] as string);
      if (asked.length === 0) world().read('locale');
      // A locale that is not supported falls back to the default too.
      args[position] = asked.length === 0 ? locale : [...asked, locale];
      const options = args[position + 1] as Intl.DateTimeFormatOptions | undefined;
      if (hasZone && options?.timeZone === undefined) {
        world().read('zone');
        args[position + 1] = Object.create(Object(options), { timeZone: { value: world().zone } });
      }
      return args;
    });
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
