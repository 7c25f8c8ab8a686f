/** A module that has begun to run, in one copy of the library. */
export class Instance {
  /** What CommonJS knows as `module`. */
  readonly module: { exports: unknown; id: string; filename?: string };
  getters: Record<string, () => unknown> = {};
  /** Set while its top-level `await` is waiting. */
  waiting?: Promise<unknown>;
  failure?: { error: unknown };
  readonly #importers = new Map<string, ((value: unknown) => void)[]>();

  constructor(id: string, filename?: string) {
    this.module = { exports: {}, id, filename };
  }

  /** An importer holds a variable of its own, and is told of each new value. */
  bind(variable: string, set: (value: unknown) => void): void {
    const setters = this.#importers.get(variable) ?? [];
    this.#importers.set(variable, setters);
    setters.push(set);
    this.#tell(variable, [set]);
  }

  changed(variables: Iterable<string> = this.#importers.keys()): void {
    for (const variable of variables) this.#tell(variable, this.#importers.get(variable) ?? []);
  }

  #tell(variable: string, setters: ((value: unknown) => void)[]): void {
    try {
      for (const set of setters) set(this.getters[variable]?.());
    } catch {
      // In a cycle of imports, it may not have been declared yet.
    }
  }
}
