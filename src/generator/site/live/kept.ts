import { statSync } from 'node:fs';
import { resolve } from 'node:path';
import type { Metafile } from 'esbuild';

/** Bundles from earlier renderings, by their job. */
export type KeptBundles = Map<
  string,
  { key: string; files: string[]; stamp: string; made: unknown }
>;

/** These steer a bundle without being in it. */
const SETTINGS_FILES = ['package.json', 'tsconfig.json'];

/** What `make` gave last time, if `key` and every file that went into it are unchanged. */
export async function keepBundle<Made extends { metafile?: Metafile }>(
  kept: KeptBundles | undefined,
  { job, key, root }: { job: string; key: string; root: string },
  make: () => Promise<Made>,
): Promise<Made> {
  const last = kept?.get(job);
  if (last?.key === key && changeTimes(last.files).join() === last.stamp) return last.made as Made;
  kept?.delete(job);
  const started = Date.now();
  const made = await make();
  if (!kept || !made.metafile) return made;
  const inputs = Object.keys(made.metafile.inputs).map((input) => input.replace(/ with \{.*/, ''));
  const files = [...inputs, ...SETTINGS_FILES].map((file) => resolve(root, file));
  const times = changeTimes(files);
  // A file saved meanwhile may have been read before the change.
  if (times.every((time) => time < started))
    kept.set(job, { key, files, stamp: times.join(), made });
  return made;
}

function changeTimes(files: string[]): number[] {
  return files.map((file) => {
    try {
      return statSync(file).ctimeMs;
    } catch {
      // Some inputs, such as the modules left out, are not files.
      return 0;
    }
  });
}
