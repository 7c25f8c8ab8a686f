// biome-ignore lint/suspicious/noExplicitAny: any function at all may be wrapped.
export type Method = (this: any, ...args: any[]) => unknown;

/** Define properties even where the ones in place are getters, as a browser's are. */
export function replaceAll(target: object, values: Record<string | symbol, unknown>): void {
  for (const key of Reflect.ownKeys(values)) {
    Object.defineProperty(target, key, { value: values[key], configurable: true, writable: true });
  }
}

/** Pass the arguments of a function or class through `adjust`. It keeps its name and members. */
export function intercept(
  owner: object,
  name: string,
  adjust: (args: unknown[]) => unknown[],
): void {
  const real: Method = Reflect.get(owner, name);
  const wrapped = new Proxy(real, {
    apply: (target, self, args) => Reflect.apply(target, self, adjust(args)),
    construct: (target, args, self) => Reflect.construct(target, adjust(args), self),
  });
  replaceAll(owner, { [name]: wrapped });
  if (real.prototype?.constructor === real) replaceAll(real.prototype, { constructor: wrapped });
}
