import { readFileSync } from 'node:fs';
import { basename } from 'node:path';
import { type ParseError, parse, printParseErrorCode } from 'jsonc-parser';
import { UsageError } from '../problem.js';
import { shownPath } from './config/paths.js';
import { readTextOrNothing } from './decode.js';
import { isFile } from './paths.js';

/** The fields of an object that somebody else wrote, and that may hold anything. */
export type Fields = Record<string, unknown>;

export const fieldsOf = (value: unknown): Fields =>
  typeof value === 'object' && !Array.isArray(value) ? { ...value } : {};

export const textOf = (value: unknown): string | undefined =>
  typeof value === 'string' && value !== '' ? value : undefined;

/** The strings of a list, or a lone string as a list. */
export const textsOf = (value: unknown): string[] =>
  [value].flat().flatMap((item) => textOf(item) ?? []);

/**
 * Reads JSON that may have comments and trailing commas, unless it is a package.json, in which
 * neither Node nor the bundler takes them. A missing file has no fields.
 * @throws {UsageError} If it does not parse.
 */
export function readJson(file: string, remedy = 'Make it valid JSON, in UTF-8.'): Fields {
  if (!isFile(file)) return {};
  const text = new TextDecoder().decode(readFileSync(file));
  const errors: ParseError[] = [];
  const isStrict = basename(file) === 'package.json';
  const value = parse(text, errors, { allowTrailingComma: !isStrict, disallowComments: isStrict });
  if (!errors[0]) return fieldsOf(value);
  const [{ offset, error }] = errors;
  const comma = /^[\]}]/.test(text.slice(offset)) ? text.slice(0, offset).search(/,\s*$/) : -1;
  const line = text.slice(0, comma < 0 ? offset : comma).split('\n').length;
  const cause =
    comma < 0 ? printParseErrorCode(error).replace(/\B[A-Z]/g, ' $&') : 'trailing comma';
  throw new UsageError(
    `${shownPath(file)} cannot be read: ${cause.toLowerCase()} on line ${line}.`,
    remedy,
  );
}

/** As much as can be read, for a file whose faults are not shortdoc's to report. */
export const readJsonLeniently = (file: string): Fields => fieldsOf(parse(readTextOrNothing(file)));
