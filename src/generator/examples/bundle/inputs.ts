import { resolve } from 'node:path';
import type { Metafile } from 'esbuild';

/** The absolute paths of what went into a bundle. Some, such as the modules left out, are no files. */
export const inputsOf = (root: string, metafile: Metafile | undefined): string[] =>
  Object.keys(metafile?.inputs ?? {}).map((input) =>
    resolve(root, input.replace(/ with \{.*/, '')),
  );
