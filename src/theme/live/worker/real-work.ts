import type { Realm } from '../../../generator/examples/run/index.js';
import { type Method, replaceAll } from '../../../generator/examples/run/index.js';

/** A browser does not tell when it is idle, so the promises of what works in the background are counted. */
export function watchRealWork(global: typeof globalThis): Realm['whenIdle'] {
  const [setTimeout, clearTimeout] = [
    global.setTimeout.bind(global),
    global.clearTimeout.bind(global),
  ];
  const waiting = new Set<() => void>();
  let pending = 0;

  function apply(target: Method, self: unknown, args: unknown[]): unknown {
    const result = target.apply(self, args);
    const finish = (): void => {
      // What follows on the result may start more.
      setTimeout(() => {
        if (--pending === 0) for (const tell of waiting) tell();
      });
    };
    if (result instanceof Promise) {
      pending++;
      result.then(finish, finish);
    }
    return result;
  }
  const classes = ['Blob', 'Request', 'Response'].map((name) => Reflect.get(global, name));
  for (const owner of [
    ...classes.map((each) => each?.prototype),
    Reflect.get(global, 'WebAssembly'),
  ]) {
    for (const [name, { value }] of Object.entries(Object.getOwnPropertyDescriptors(owner ?? {}))) {
      const isMethod = typeof value === 'function' && !value.prototype;
      if (isMethod) replaceAll(owner, { [name]: new Proxy(value, { apply }) });
    }
  }

  return (callback, patienceMs) => {
    // Something that is not counted may yet settle a promise, so only the time limit can end this.
    if (patienceMs === undefined) return () => {};
    if (pending === 0) {
      callback(true);
      return () => {};
    }
    const cancel = (): void => {
      clearTimeout(timer);
      waiting.delete(onIdle);
    };
    const answer = (idle: boolean) => (): void => {
      cancel();
      callback(idle);
    };
    const onIdle = answer(true);
    const timer = setTimeout(answer(false), patienceMs);
    waiting.add(onIdle);
    return cancel;
  };
}
