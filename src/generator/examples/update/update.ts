import { readFile, writeFile } from 'node:fs/promises';
import { resolve } from 'node:path';
import { groupBy } from '../../group-by.js';
import type { Claim, Example, Place } from '../../model.js';
import { type Problem, type Staged, UsageError } from '../../problem.js';
import { detectEncoding } from '../../project/decode.js';
import { applyEdits } from '../read/index.js';
import { editFor, linesOf } from './file-edit.js';
import { whyNotEdited } from './refusals.js';

interface Repair {
  example: Example;
  claim: Claim;
  correction: string;
  place: Place;
}

const IN_THE_SOURCE = 'Correct the claims in the source, and build again.';

/** Rewrite each wrong or empty claim in its file, touching no other byte. Gives the places that changed. */
export async function updateClaims(
  root: string,
  examples: readonly Example[],
  found: readonly Problem[] = [],
): Promise<Staged<Place[]>> {
  // What a stale example gives is breakage, and no result to write down.
  const stale = groupBy(found, ({ code, file = '' }) =>
    /^(?:stale-example|type-error)$/.test(code) ? [file] : [],
  );
  const fits = ({ file, line, code }: Example): boolean =>
    !stale.get(file)?.some((each) => {
      const offset = (each.line ?? 0) - line;
      return offset >= 0 && offset < code.split('\n').length;
    });
  const files = [...groupBy(repairsOf(examples.filter(fits)), ({ place }) => [place.file])].map(
    ([file, repairs]) => ({
      file,
      repairs,
      refusal: whyNotEdited(root, file),
    }),
  );
  const [first] = files;
  if (first && files.every(({ refusal }) => refusal)) {
    throw new UsageError(`--update does not edit ${first.file}: ${first.refusal}.`, IN_THE_SOURCE);
  }
  const updated: Place[] = [];
  const problems: Problem[] = [];
  for (const { file, repairs, refusal } of files) {
    try {
      if (refusal) throw new Error(`${refusal}.`);
      await repairFile(resolve(root, file), repairs);
      updated.push(...repairs.map(({ place }) => place));
    } catch (error) {
      problems.push({
        severity: 'error',
        code: 'update-failed',
        ...repairs[0]?.place,
        message: `The claims of ${file} were left as they are: ${(error as Error).message}`,
        hint: refusal
          ? IN_THE_SOURCE
          : 'Run the command again once that is fixed, or edit the claims by hand.',
      });
    }
  }
  return { value: updated, problems };
}

/** One comment may document several exports. It is corrected only if all call for the same text. */
function repairsOf(examples: readonly Example[]): Repair[] {
  const all = examples.flatMap((example) =>
    example.steps.flatMap(({ claim, lineOffset, status }) => {
      const place = { file: example.file, line: example.line + lineOffset };
      return claim && (status === 'wrong' || status === 'verified' || claim.correction)
        ? { example, claim, place }
        : [];
    }),
  );
  const byComment = groupBy(all, ({ example, claim }) => [
    `${example.file}:${example.line}:${claim.start}`,
  ]);
  return [...byComment.values()].flatMap(([first, ...others]) => {
    const correction = first?.claim.correction;
    if (!first || correction === undefined) return [];
    return others.every(({ claim }) => claim.correction === correction)
      ? { ...first, correction }
      : [];
  });
}

async function repairFile(path: string, repairs: Repair[]): Promise<void> {
  const bytes = await readFile(path);
  const encoding = detectEncoding(bytes);
  const text = new TextDecoder(encoding, { fatal: true, ignoreBOM: true }).decode(bytes);
  const lines = linesOf(text);
  const edits = repairs.map(({ example, claim, correction }) =>
    editFor(example, claim, correction, lines),
  );
  const output = Buffer.from(applyEdits(text, edits), encoding === 'utf-8' ? 'utf8' : 'utf16le');
  const { default: writeAtomically } = await import('write-file-atomic');
  if (encoding === 'utf-16be') output.swap16();
  // The library writes once and takes a short write, as on a nearly full disk, for success.
  await writeAtomically(path, '', { tmpfileCreated: (temporary) => writeFile(temporary, output) });
}
