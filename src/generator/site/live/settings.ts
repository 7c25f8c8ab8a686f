// Free of Node: the browser reads what the build writes here.

import { assetAddress } from '../../addresses.js';
import type { Manifest } from '../../examples/run/library.js';
import type { Address, Example } from '../../model.js';

export const liveSettingsAddress: Address = assetAddress('live.json');

/** What an example's element holds in `data-example`. `setup` is absent when there is none. */
export type ExampleData = Pick<Example, 'code' | 'entry' | 'language' | 'mode' | 'symbol'> & {
  setup?: string[];
};

export interface LiveSettings {
  /** The script that runs examples. */
  worker: Address;
  /** The modules and roots of a `Bundle`, as JSON. */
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
