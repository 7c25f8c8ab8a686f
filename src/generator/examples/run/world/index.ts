// The clock, chance, zone, locale and console that an example has.
export { authorsWorlds, type Circumstances, otherWorlds, USUAL } from './circumstances.js';
export { Globals, type Platform } from './globals.js';
export { preparePage } from './page.js';
export type { ModulePlace, Realm } from './realm.js';
export { intercept, type Method, replaceAll } from './replace.js';
export { Snapshot } from './snapshot.js';
export { promisedTimers } from './timers.js';
export { type Attempt, type Cause, LOADING, World } from './world.js';
