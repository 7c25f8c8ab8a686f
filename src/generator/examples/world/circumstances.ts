/** All that an example can learn of the world, other than from its own code and the library's. */
export interface Circumstances {
  /** The time at which it starts. */
  start: number;
  /** How many microseconds it takes to read the clock, so that a loop which waits for it ends. */
  tick: number;
  seed: number;
  /** The first draws are all very near 0, or very near 1. */
  luck?: 'low' | 'high';
  zone: string;
  locale: string;
  /** Absent for the machine that it really runs on. */
  machine?: Machine;
  /** What only other runtimes have is there too, so as to see whether it is called. */
  hasStandIns?: boolean;
}

export interface Machine {
  /** Of its user and its host, and so part of its paths. */
  name: string;
  platform: string;
  arch: string;
  /** It also has other files, other environment variables and another version of Node. */
  setUpOtherwise?: boolean;
}

/** What an example can read. `set-up` is what {@link Machine.setUpOtherwise} changes. */
export type Reading = 'clock' | 'chance' | 'zone' | 'locale' | 'machine' | 'set-up';

/** The world whose results are shown. */
export const USUAL: Circumstances = {
  start: Date.UTC(2025, 0, 15, 12),
  tick: 1,
  seed: 0,
  zone: 'UTC',
  locale: 'en-US',
};
