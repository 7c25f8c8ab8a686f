/** Where examples run: a sandbox process at build time, a worker in the browser. */
export interface Realm {
  global: typeof globalThis;
  /** The value of an expression, evaluated there in sloppy mode. */
  evaluate(source: string): unknown;
  /** Resolves when all pending promise callbacks have run. `task` runs then, as a timer would. */
  nextTask(task?: () => void): Promise<void>;
  /**
   * Calls back once no real work, such as reading a file, is under way, or with `false` when
   * `patienceMs` of real time are over. Gives a function that cancels this.
   */
  whenIdle(callback: (idle: boolean) => void, patienceMs?: number): () => void;
  setZone(zone: string): void;
  /** Makes a timer's callback run in the asynchronous context that is now current. */
  keepContext?<Callback extends () => void>(callback: Callback): Callback;
  /** Called at each turn of a loop, where nothing else can stop one. It may throw. */
  guardLoop?(): void;
  /** Where a file of the project lies. */
  placeOf?(file: string): ModulePlace;
}

/** What Node tells a module of itself. */
export interface ModulePlace {
  meta: object;
  filename: string;
  dirname: string;
  resolve(specifier: string): string;
}
