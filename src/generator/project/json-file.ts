import { readFileSync } from 'node:fs';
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
 * Reads JSON that may have comments and trailing commas. A missing file has no fields.
 * @throws {UsageError} If it does not parse.
 */
export function readJson(file: string): Fields {
  if (!isFile(file)) return {};
  const text = new TextDecoder().decode(readFileSync(file));
  const errors: ParseError[] = [];
  const value = parse(text, errors, { allowTrailingComma: true });
  if (!errors[0]) return fieldsOf(value);
  const line = text.slice(0, errors[0].offset).split('\n').length;
  const cause = printParseErrorCode(errors[0].error).replace(/\B[A-Z]/g, ' $&');
  throw new UsageError(
    `${shownPath(file)} cannot be read: ${cause.toLowerCase()} on line ${line}.`,
    'Make it valid JSON, in UTF-8.',
  );
}

/** As much as can be read, for a file whose faults are not shortdoc's to report. */
export const readJsonLeniently = (file: string): Fields => fieldsOf(parse(readTextOrNothing(file)));
