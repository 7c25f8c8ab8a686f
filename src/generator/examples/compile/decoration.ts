// Calls the decorators of one class, as the standard says or as `experimentalDecorators` does.

// biome-ignore lint/suspicious/noExplicitAny: decorators take and give values of any shape.
type Loose = any;
type Callable = (...args: Loose[]) => Loose;

interface Member {
  kind: 'method' | 'getter' | 'setter' | 'accessor' | 'field' | 'constructor';
  name: PropertyKey;
  static: boolean;
  decorators: Callable[];
  parameters: Callable[][];
}

const SLOTS = { method: 'value', getter: 'get', setter: 'set' } as const;

export class Decoration {
  readonly #isLegacy: boolean;
  readonly #decorators: Callable[];
  readonly #members: Member[];
  readonly #metadata = {};
  /** What makes a field's first value, by member. */
  readonly #makers = new Map<Member, Callable[]>();
  /** What `addInitializer` was given, by the field that it follows, or by when it runs. */
  readonly #initializers = new Map<unknown, Callable[]>();

  constructor(isLegacy: boolean, decorators: Callable[], members: Member[]) {
    this.#isLegacy = isLegacy;
    this.#decorators = decorators;
    this.#members = members;
  }

  /** Before the static fields are set. */
  apply(type: Loose): void {
    if (this.#isLegacy) return;
    const rank = (member: Member): number => (member.kind === 'field' ? 2 : 0) + +!member.static;
    for (const member of this.#members.toSorted((a, b) => rank(a) - rank(b))) {
      const owner = member.static ? type : type.prototype;
      for (const decorator of member.decorators.toReversed())
        this.#decorate(member, owner, decorator);
    }
    this.#run('static', type);
  }

  start(instance: object): void {
    this.#run('instance', instance);
  }

  field(index: number, self: object, first: unknown): unknown {
    const makers = this.#makers.get(this.#members[index] as Member) ?? [];
    return makers.reduce((value, make) => make.call(self, value), first);
  }

  defined(index: number, self: object): void {
    this.#run(this.#members[index], self);
  }

  finish(original: Loose): unknown {
    if (this.#isLegacy) this.#applyLegacy(original);
    const context = { kind: 'class', name: original.name, ...this.#shared('class') };
    const type = this.#decorators.reduceRight(
      (each, decorator) => (this.#isLegacy ? decorator(each) : decorator(each, context)) ?? each,
      original,
    );
    const { metadata } = Symbol as Loose;
    if (metadata && !this.#isLegacy)
      Object.defineProperty(type, metadata, { value: this.#metadata });
    this.#run('class', type);
    return type;
  }

  #decorate(member: Member, owner: object, decorator: Callable): void {
    const { kind, name } = member;
    const isField = kind === 'field' || kind === 'accessor';
    const access = {
      has: (self: object) => name in self,
      get: (self: object) => Reflect.get(self, name),
      set: (self: object, value: unknown) => Reflect.set(self, name, value),
    };
    const when = isField ? member : member.static ? 'static' : 'instance';
    const context = {
      kind,
      name,
      static: member.static,
      private: false,
      access,
      ...this.#shared(when),
    };
    const old = Object.getOwnPropertyDescriptor(owner, name) ?? {};
    let make: Callable | undefined;
    if (kind === 'field') {
      make = decorator(undefined, context);
    } else if (kind === 'accessor') {
      const {
        get = old.get,
        set = old.set,
        init,
      } = decorator({ get: old.get, set: old.set }, context) ?? {};
      Object.defineProperty(owner, name, { get, set });
      make = init;
    } else if (kind !== 'constructor') {
      const slot = SLOTS[kind];
      Object.defineProperty(owner, name, { [slot]: decorator(old[slot], context) ?? old[slot] });
    }
    if (make) this.#makers.set(member, [make, ...(this.#makers.get(member) ?? [])]);
  }

  #applyLegacy(type: Loose): void {
    const rank = (member: Member): number => (member.kind === 'constructor' ? 2 : +member.static);
    for (const member of this.#members.toSorted((a, b) => rank(a) - rank(b))) {
      const { kind, decorators, parameters } = member;
      const owner = rank(member) > 0 ? type : type.prototype;
      const name = kind === 'constructor' ? undefined : member.name;
      for (const [at, each] of [...parameters.entries()].reverse()) {
        for (const decorator of each.toReversed()) decorator(owner, name, at);
      }
      if (name === undefined) continue;
      const descriptor = decorators.reduceRight(
        (old, decorator) => decorator(owner, name, old) ?? old,
        kind === 'field' ? undefined : Object.getOwnPropertyDescriptor(owner, name),
      );
      if (descriptor) Object.defineProperty(owner, name, descriptor);
    }
  }

  #shared(when: unknown): object {
    const addInitializer = (initializer: Callable): void =>
      void this.#initializers.set(when, [...(this.#initializers.get(when) ?? []), initializer]);
    return { addInitializer, metadata: this.#metadata };
  }

  #run(when: unknown, self: object): void {
    for (const initializer of this.#initializers.get(when) ?? []) initializer.call(self);
  }
}
