import { replaceAll } from './clock.js';

const FORMATTERS = [
  'Collator',
  'DateTimeFormat',
  'ListFormat',
  'NumberFormat',
  'RelativeTimeFormat',
] as const;

type Method = (this: unknown, ...args: unknown[]) => unknown;

/** Call `onUse` whenever code formats for the default locale, which was another for its author. */
export function watchDefaultLocale(global: typeof globalThis, onUse: () => void): void {
  const note = ([locale]: unknown[]): void => {
    if (locale === undefined || (Array.isArray(locale) && locale.length === 0)) onUse();
  };
  const handler: ProxyHandler<Method> = {
    apply(target, receiver, args) {
      note(args);
      return Reflect.apply(target, receiver, args);
    },
    construct(target, args, newTarget) {
      note(args);
      return Reflect.construct(target, args, newTarget);
    },
  };
  const watch = (owner: object, names: readonly string[]): void => {
    for (const name of names)
      replaceAll(owner, { [name]: new Proxy(Reflect.get(owner, name), handler) });
  };
  watch(global.Intl, FORMATTERS);
  watch(global.Number.prototype, ['toLocaleString']);
  watch(global.Date.prototype, ['toLocaleString', 'toLocaleDateString', 'toLocaleTimeString']);
}
