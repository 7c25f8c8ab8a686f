import { installAbsent, installPage } from './absent.js';
import { installRandom } from './chance.js';
import { type Circumstances, USUAL } from './circumstances.js';
import { createConsole } from './console.js';
import { installDates } from './dates.js';
import { installLocale } from './locale.js';
import type { Realm } from './realm.js';
import { replaceAll } from './replace.js';
import { Snapshot } from './snapshot.js';
import { installTimers } from './timers.js';
import { World } from './world.js';

/** What Node or a browser has beyond the language, for one world. */
export interface Platform {
  /** Supplies the modules that are not in a bundle, or throws. */
  require(specifier: string): unknown;
  /** Close its page, while the globals are still the world's. False if that leaves a change behind. */
  close?(): boolean;
  /** Undo what the example did to the platform. False if that cannot be done. */
  leave?(): boolean;
}

/** Objects that only syntax leads to. */
const HIDDEN = `[[].values(), new Map().keys(), new Set().keys(), ''[Symbol.iterator](),
  function* () {}, async function* () {}, async () => {}].map(Object.getPrototypeOf)`;

/** Far beyond what real work needs to wind down, once an example has been stopped. */
const WINDING_DOWN_MS = 500;

/**
 * A realm's own globals, which one world after another shares, so that what the platform makes is as
 * native to an example as it is in Node. After each world they are put back as they were.
 */
export class Globals {
  readonly realm: Realm;
  /** An example has left something behind, so no other may run here. */
  isChanged = false;
  #world: World;
  readonly #enter: (world: World) => Platform;
  readonly #snapshot: Snapshot;

  constructor(realm: Realm, enter: (world: World) => Platform) {
    const { global } = realm;
    this.realm = realm;
    this.#enter = enter;
    this.#world = new World(realm, USUAL);
    const world = (): World => this.#world;
    installTimers(realm, world);
    installDates(global, world);
    installLocale(global, world);
    installRandom(global, world);
    // Stack traces hold paths and differ between engines.
    global.Error.stackTraceLimit = 0;
    replaceAll(global, { global, console: undefined, process: undefined });
    this.#watchLazyGlobals(global);
    this.#snapshot = new Snapshot().add(global, 2).add(realm.evaluate(HIDDEN), 1);
  }

  /** Node makes classes such as `Response` at their first use, and they are put back too. */
  #watchLazyGlobals(global: object): void {
    for (const [name, field] of Object.entries(Object.getOwnPropertyDescriptors(global))) {
      const { get: make, configurable } = field;
      if (!make || !configurable || !/^[A-Z]/.test(name)) continue;
      const get = (): unknown => {
        const value = make.call(global);
        this.#snapshot.add(value, 1);
        return value;
      };
      Object.defineProperty(global, name, { ...field, get });
    }
  }

  get world(): World {
    return this.#world;
  }

  /** Do some work in a new world. */
  async within<Result>(
    circumstances: Circumstances,
    work: (world: World, require: Platform['require']) => Promise<Result>,
  ): Promise<Result> {
    const world = new World(this.realm, circumstances);
    this.#world = world;
    this.realm.setZone(circumstances.zone);
    replaceAll(this.realm.global, { console: createConsole(world) });
    if (circumstances.standIns === 'runtime') installAbsent(this.realm.global, world);
    if (circumstances.standIns === 'page') installPage(this.realm.global, world);
    const platform = this.#enter(world);
    try {
      return await work(world, platform.require);
    } finally {
      const isClosed = platform.close?.() ?? true;
      const restored = this.#snapshot.restore() && isClosed;
      world.idle ??= await new Promise((done) => this.realm.whenIdle(done, WINDING_DOWN_MS));
      const isClean = platform.leave?.() ?? true;
      this.isChanged ||= !restored || !isClean || !world.idle;
    }
  }
}
