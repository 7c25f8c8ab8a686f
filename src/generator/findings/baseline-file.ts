// shortdoc-baseline.json: the problems that a project has agreed to live with, by file.
import { join } from 'node:path';
import writeFileAtomic from 'write-file-atomic';
import { groupBy } from '../group-by.js';
import { UsageError } from '../problem.js';
import { shownPath } from '../project/config/paths.js';
import { fieldsOf, readJson, readJsonLeniently, textOf } from '../project/json-file.js';
import { isFile } from '../project/paths.js';

export const BASELINE_FILE = 'shortdoc-baseline.json';

/** Of the file's format. A later one must still read this one. */
const VERSION = 1;

/** A problem without its line, which edits move, and its severity, which flags change. */
export interface Finding {
  /** `.` for a problem of the whole project. */
  file: string;
  /** The export whose documentation it is in. */
  symbol?: string;
  code: string;
  message: string;
}

const REMEDY =
  'Restore it from version control, or write it anew with `shortdoc check --update-baseline`.';

/**
 * Nothing, if the project has no baseline.
 * @throws {UsageError} If the file is damaged.
 */
export function readBaseline(root: string): Finding[] | undefined {
  const path = join(root, BASELINE_FILE);
  if (!isFile(path)) return undefined;
  const damaged = (fault: string): UsageError =>
    new UsageError(`${shownPath(path)} is not a baseline: ${fault}.`, REMEDY);
  refuseLaterBaseline(root);
  const { version, findings } = readJson(path, REMEDY);
  if (version !== VERSION) throw damaged('it has no `version`');
  if (typeof findings !== 'object' || !findings || Array.isArray(findings))
    throw damaged('it has no object `findings`');
  return Object.entries(findings).flatMap(([file, list]) => {
    if (!Array.isArray(list)) throw damaged(`the findings of ${file} are not a list`);
    return list.map(fieldsOf).map(({ symbol, code, message }, index): Finding => {
      if (typeof code !== 'string' || typeof message !== 'string')
        throw damaged(`finding ${index + 1} of ${file} lacks its \`code\` or its \`message\``);
      return { file, symbol: textOf(symbol), code, message };
    });
  });
}

/** To write the whole baseline anew mends a damaged one, but must not replace one from a later shortdoc. */
function refuseLaterBaseline(root: string): void {
  const path = join(root, BASELINE_FILE);
  const { version } = readJsonLeniently(path);
  if (typeof version !== 'number' || version <= VERSION) return;
  throw new UsageError(
    `${shownPath(path)} has version ${version} of the format, and this shortdoc reads version ${VERSION}.`,
    'Upgrade shortdoc.',
  );
}

/** The order owes nothing to lines or to the locale, so the file changes only when a finding does. */
export function writeBaseline(root: string, findings: Finding[]): void {
  refuseLaterBaseline(root);
  const key = ({ file, symbol = '', code, message }: Finding): string =>
    [file, symbol, code, message].join('\0');
  const sorted = findings.toSorted((a, b) => Number(key(a) > key(b)) - Number(key(a) < key(b)));
  const byFile = Array.from(
    groupBy(sorted, ({ file }) => [file]),
    ([file, all]) => [file, all.map(({ symbol, code, message }) => ({ symbol, code, message }))],
  );
  const text = JSON.stringify(
    { version: VERSION, findings: Object.fromEntries(byFile) },
    undefined,
    2,
  );
  writeFileAtomic.sync(join(root, BASELINE_FILE), `${text}\n`);
}
