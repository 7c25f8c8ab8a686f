import { readFileSync } from 'node:fs';
import { extname } from 'node:path';
import type { BuildOptions } from 'esbuild';
import type { Bundler } from '../../bundler.js';
import { type Cache, digest } from '../../cache.js';
import { readTextOrNothing } from '../../project/decode.js';
import type { Compiled } from './load/format.js';
import { commonJsFunction, esModuleFunction } from './to-function.js';

export interface SourceFile {
  path: string;
  isEsm: boolean;
  /** From an import attribute, as in `with { type: 'text' }`. */
  type?: string;
}

const MAX_CACHED_FILES = 20_000;

export const exporting = (expression: string): Compiled =>
  commonJsFunction(`module.exports=${expression}`);

export const throwing = (message: string): Compiled =>
  commonJsFunction(
    `throw Object.assign(new Error(${JSON.stringify(message)}),{code:"MODULE_NOT_FOUND"})`,
  );

/** Compile each file alone. `settings` stands for all that `options` and their plugins depend on. */
export async function compileFiles(
  files: SourceFile[],
  options: BuildOptions,
  settings: unknown,
  { bundler, cache }: { bundler: Bundler; cache: Cache },
): Promise<Compiled[]> {
  const shelf = cache.shelf<Compiled>('modules', MAX_CACHED_FILES);
  const jobs = files.map((file) => {
    const slot = shelf([settings, file, digest(readFileSync(file.path))]);
    return { ...file, slot, compiled: slot.kept };
  });
  for (const job of jobs) {
    if (job.compiled) continue;
    job.compiled = asData(job) ?? asWritten(job);
    if (job.compiled) job.slot.keep(job.compiled);
  }
  const stale = jobs.filter(({ compiled }) => !compiled);
  if (stale.length > 0) {
    const { outputFiles = [] } = await bundler.build({
      ...options,
      entryPoints: stale.map(({ path }, at) => ({ in: path, out: String(at) })),
      outdir: '.',
      allowOverwrite: true,
      platform: 'neutral',
      keepNames: true,
      minifyWhitespace: true,
      legalComments: 'inline',
    });
    for (const { path, text } of outputFiles) {
      const job = stale[Number(/(\d+)\.js$/.exec(path)?.[1])] as (typeof jobs)[number];
      job.compiled = job.slot.keep(toFunction(text, job.isEsm));
    }
  }
  return jobs.map(({ compiled }) => compiled as Compiled);
}

/** A module in plain JavaScript needs no compiler, which takes long to start on each file. */
function asWritten({ path, isEsm }: SourceFile): Compiled | undefined {
  const text = isEsm && /\.m?js$/.test(path) && readTextOrNothing(path);
  return text ? toFunction(text, true) : undefined;
}

function toFunction(text: string, isEsm: boolean): Compiled {
  const code = text.replace(/^#!.*/, '');
  try {
    return isEsm ? esModuleFunction(code) : commonJsFunction(code);
  } catch (error) {
    if (!(error instanceof SyntaxError)) throw error;
    return throwing(`one of its files does not parse: ${error.message}`);
  }
}

function asData({ path, type = extname(path).slice(1) }: SourceFile): Compiled | undefined {
  const text = (): string => JSON.stringify(readTextOrNothing(path));
  if (type === 'json') return exporting(`JSON.parse(${text()})`);
  if (type === 'txt' || type === 'text') return exporting(text());
  if (type === 'bytes') return exporting(`new Uint8Array([${readFileSync(path).join()}])`);
  return type === 'css' ? exporting('{}') : undefined;
}
