// Free of Node: the browser reads what the build writes here.

import { assetAddress } from '../../addresses.js';
import type { Block, Manifest } from '../../examples/read/index.js';
import type { Bundle } from '../../examples/run/index.js';
import type { Address, Example } from '../../model.js';

export const liveSettingsAddress: Address = assetAddress('live.json');
export const completionsAddress: Address = assetAddress('completions.json');

/** What an example's element holds in `data-example`. `setup` is absent when there is none. */
export type ExampleData = Pick<
  Example,
  'code' | 'entry' | 'language' | 'mode' | 'symbol' | 'usesDom' | 'hasPreview'
> & {
  setup?: string[];
  /** Present if other examples of its program run before it. */
  follows?: { program: string; id: string };
};

/** What a page loads when an example is first edited. */
export interface LiveLibrary {
  bundle: Bundle;
  /** The library's style sheets, for previews. */
  css?: string;
  /** The blocks of each program that has several, so that no example has to carry those above it. */
  programs: Record<string, (Block & { id: string })[]>;
}

export interface LiveSettings {
  /** The script that runs examples. */
  worker: Address;
  /** A {@link LiveLibrary}, as JSON. */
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
