import { type Circumstances, USUAL } from './circumstances.js';
import { installAbsent } from './globals/absent.js';
import { createConsole } from './globals/console.js';
import { installDates } from './globals/dates.js';
import { installLocale } from './globals/locale.js';
import { installRandom } from './globals/random.js';
import { installTimers } from './globals/timers.js';
import type { Realm } from './realm.js';
import { replaceAll } from './replace.js';
import { Snapshot } from './snapshot.js';
import { World } from './world.js';

/** What a platform has beyond the language, for one world. */
export interface Furniture {
  /** Supplies the modules that are not in a bundle, or throws. */
  require(specifier: string): unknown;
  /** Undo what the example did to the platform. False if that cannot be done. */
  remove?(): boolean;
}

/** Objects that only syntax leads to. */
const HIDDEN = `[[].values(), new Map().keys(), new Set().keys(), ''[Symbol.iterator](),
  function* () {}, async function* () {}, async () => {}].map(Object.getPrototypeOf)`;

/** Far beyond what real work needs to wind down, once an example has been stopped. */
const WINDING_DOWN_MS = 500;

/**
 * Holds one world after another. They share the realm's own globals, so that what the platform makes
 * is as native to an example as it is in Node; after each, the globals are put back as they were.
 */
export class Stage {
  readonly realm: Realm;
  /** An example has left something behind, so no other may run here. */
  spoiled = false;
  #world: World;
  readonly #furnish: (world: World) => Furniture;
  readonly #snapshot: Snapshot;

  constructor(realm: Realm, furnish: (world: World) => Furniture) {
    const { global } = realm;
    this.realm = realm;
    this.#furnish = furnish;
    this.#world = new World(realm, USUAL);
    const world = (): World => this.#world;
    installTimers(realm, world);
    installDates(global, world);
    installLocale(global, world);
    installRandom(global, world);
    // Stack traces hold paths and differ between engines.
    global.Error.stackTraceLimit = 0;
    replaceAll(global, { global, console: undefined, process: undefined });
    this.#snapshot = new Snapshot().add(global, 2).add(realm.evaluate(HIDDEN), 1);
  }

  get world(): World {
    return this.#world;
  }

  /** Do some work in a new world. */
  async within<Result>(
    circumstances: Circumstances,
    work: (world: World, require: Furniture['require']) => Promise<Result>,
  ): Promise<Result> {
    const world = new World(this.realm, circumstances);
    this.#world = world;
    this.realm.setZone(circumstances.zone);
    replaceAll(this.realm.global, { console: createConsole(world) });
    if (circumstances.hasStandIns) installAbsent(this.realm.global, world);
    const furniture = this.#furnish(world);
    try {
      return await work(world, furniture.require);
    } finally {
      const restored = this.#snapshot.restore();
      world.idle ??= await new Promise((done) => this.realm.whenIdle(done, WINDING_DOWN_MS));
      const removed = furniture.remove?.() ?? true;
      this.spoiled ||= !restored || !removed || !world.idle;
    }
  }
}
