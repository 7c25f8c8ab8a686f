// Free of Node: the browser reads what the build writes here.
import type { Manifest } from '../../examples/run/library.js';
import type { Address } from '../../model.js';
import { assetAddress } from '../../output/files.js';
import type { ExampleData } from '../../output/html/pages/outcome.js';

export const liveSettingsAddress: Address = assetAddress('live.json');

export interface LiveSettings {
  /** The script that runs examples. */
  worker: Address;
  /** Holds a `LibraryFactory`. */
  library: Address;
  manifest: Manifest;
  timeMs: number;
  /** Why a module cannot be loaded in a browser, by its specifier. */
  obstacles: Record<string, string>;
  /** Why no code at all can run with the library in scope. */
  unavailable?: string;
  /** What the default playground opens on, and the scope of code that belongs to no example. */
  starter: ExampleData;
  playground?: CustomPlayground;
}

export interface CustomPlayground {
  script: Address;
  style?: Address;
}
