// The usual world, and the others in which an example is tried.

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
  standIns?: 'runtime' | 'page';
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

const DAY = 86_400_000;

/** Between them, they differ from the usual world in every unit of time, and to both sides. */
const FAR_APART: Circumstances[] = [
  {
    ...USUAL,
    start: Date.UTC(2003, 7, 31, 3, 47, 38, 519),
    tick: 13,
    seed: 1,
    luck: 'low',
    zone: 'America/Adak',
    machine: { name: 'ada', platform: 'darwin', arch: 'arm64' },
  },
  {
    ...USUAL,
    start: Date.UTC(2044, 1, 29, 21, 8, 54, 273),
    tick: 7,
    seed: 2,
    luck: 'high',
    zone: 'Pacific/Chatham',
    machine: { name: 'grace', platform: 'linux', arch: 'x64' },
  },
];

/** Where a result is tried before it is taken for the same everywhere. */
export function otherWorlds(readings: ReadonlySet<Reading>): Circumstances[] {
  // A claim that holds in the usual locale and set-up is taken to be about those.
  const matters = [...readings].some((reading) => reading !== 'locale' && reading !== 'set-up');
  const seeds = readings.has('chance') ? [3, 4] : [];
  return matters ? [...FAR_APART, ...seeds.map((seed) => ({ ...USUAL, seed }))] : [];
}

const ZONES = ['Europe/Berlin', 'America/New_York', 'Asia/Kolkata', 'America/Sao_Paulo'];
const LOCALES = ['de-DE', 'en-GB', 'ja-JP', 'sv-SE', 'tr-TR', 'en-IN'];
const PLATFORMS = ['win32', 'darwin', 'linux'];
const MONTHS = Array.from({ length: 12 }, (_, month) => month);

/** Where the author of a claim may have been, tried before the claim is called wrong. */
export function authorsWorlds(readings: ReadonlySet<Reading>, named: number[]): Circumstances[] {
  if (readings.size === 0) return [];
  const pick = (list: string[], at: number): string => list[at % list.length] as string;
  // Every month and every day of the week, on a slow machine.
  const spread = MONTHS.map((at) => ({
    start: Date.UTC(2010 + at, at, 1 + 2 * at + (at % 3), 2 * at, 5 * at, 5 * at, 83 * at),
    tick: 3000,
    seed: 5 + at,
    zone: pick(ZONES, at),
    locale: pick(LOCALES, at),
    machine: { name: 'alan', platform: pick(PLATFORMS, at), arch: 'ia32', setUpOtherwise: true },
  }));
  // `isToday(new Date(2014, 9, 6))` holds on one day only, which is the day that it names.
  const around = (readings.has('clock') ? named : []).flatMap((time) =>
    [0, -DAY, DAY].map((shift) => ({ ...USUAL, start: time + shift })),
  );
  return [...around, ...spread];
}
