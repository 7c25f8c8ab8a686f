// Finds and reads TypeDoc's settings, in any of the places where TypeDoc looks.
import { dirname, join, resolve } from 'node:path';
import { UsageError } from '../../problem.js';
import { type Fields, fieldsOf, readJson, readJsonLeniently, textsOf } from '../json-file.js';
import { isCode, isFile } from '../paths.js';
import { extendedFile } from '../tsconfig.js';

/** Each option, with the file that sets it: paths are relative to that. */
export type TypedocOptions = Record<string, { value: unknown; file: string }>;

const fileNames = ['', '.config/'].flatMap((folder) =>
  ['json', 'jsonc', 'config.js', 'config.cjs', 'config.mjs', 'js', 'cjs', 'mjs'].map(
    (ending) => `${folder}typedoc.${ending}`,
  ),
);

export const findTypedocFile = (folder: string): string | undefined =>
  fileNames.map((name) => join(folder, name)).find(isFile);

export const setBy = (file: string, fields: unknown): TypedocOptions =>
  Object.fromEntries(
    Object.entries(fieldsOf(fields)).map(([key, value]) => [key, { value, file }]),
  );

/** The options of a file, over those of the JSON files that it extends. */
function withBases(file: string, { extends: bases, ...own }: Fields, seen: string[] = []) {
  const inherited = textsOf(bases).map((name): TypedocOptions => {
    const base = [resolve(dirname(file), name)].find(isFile) ?? extendedFile(name, file);
    if (!base || isCode(base) || seen.includes(base)) return setBy(file, { extends: bases });
    return withBases(base, readJson(base), [...seen, file]);
  });
  return Object.assign({}, ...inherited, setBy(file, own)) as TypedocOptions;
}

/**
 * The options for a folder: `typedocOptions` in package.json and tsconfig.json, under TypeDoc's own
 * file. If that file is code, it counts only when its default export is given.
 */
export function readTypedocOptions(
  folder: string,
  file = findTypedocFile(folder),
  exported?: unknown,
): TypedocOptions {
  const embedded = ['package.json', 'tsconfig.json']
    .map((name) => join(folder, name))
    .map((holder) => setBy(holder, readJsonLeniently(holder).typedocOptions));
  const own = file && withBases(file, isCode(file) ? fieldsOf(exported) : readJson(file));
  return Object.assign({}, ...embedded, own);
}

/** As {@link readTypedocOptions}, but what cannot be read or run is a `fault`, and stops nothing. */
export async function loadTypedocOptions(
  folder: string,
  file: string | undefined,
  run?: (file: string) => Promise<unknown>,
): Promise<{ options: TypedocOptions; fault?: string }> {
  try {
    const exported = file && isCode(file) ? await run?.(file) : undefined;
    return { options: readTypedocOptions(folder, file, exported) };
  } catch (error) {
    if (!(error instanceof UsageError)) throw error;
    return { options: {}, fault: error.message };
  }
}
