import { readFile, writeFile } from 'node:fs/promises';
import { resolve } from 'node:path';
import type { Claim, Example, Place } from '../../model.js';
import type { Problem, Staged } from '../../problem.js';
import type { Config } from '../../project/config/config.js';
import { detectEncoding } from '../../project/decode.js';

interface Repair {
  example: Example;
  claim: Claim;
  correction: string;
  place: Place;
}

/** Rewrite each wrong claim in its file, touching no other byte. Gives the places that changed. */
export async function updateClaims(
  config: Config,
  examples: readonly Example[],
): Promise<Staged<Place[]>> {
  const byFile = new Map<string, Repair[]>();
  for (const example of examples) {
    for (const { claim, lineOffset } of example.steps) {
      if (claim?.correction === undefined) continue;
      const { file, line } = example;
      const repairs = byFile.get(file) ?? [];
      const place = { file, line: line + lineOffset };
      byFile.set(file, repairs);
      repairs.push({ example, claim, correction: claim.correction, place });
    }
  }
  const updated: Place[] = [];
  const problems: Problem[] = [];
  for (const [file, repairs] of byFile) {
    try {
      await repairFile(resolve(config.root, file), repairs);
      updated.push(...repairs.map(({ place }) => place));
    } catch (error) {
      problems.push({
        severity: 'error',
        code: 'update-failed',
        ...repairs[0]?.place,
        message: `The claims of ${file} were left as they are: ${(error as Error).message}`,
        hint: 'Run the command again once that is mended, or edit the claims by hand.',
      });
    }
  }
  return { value: updated, problems };
}

async function repairFile(path: string, repairs: Repair[]): Promise<void> {
  const bytes = await readFile(path);
  const encoding = detectEncoding(bytes);
  let text = new TextDecoder(encoding, { fatal: true, ignoreBOM: true }).decode(bytes);
  const lines = [...text.matchAll(/([^\r\n]*)(\r*\n|\r|$)/g)];
  const edits = new Map(repairs.map((repair) => editFor(repair, lines)).map((e) => [e.start, e]));
  for (const edit of [...edits.values()].sort((a, b) => b.start - a.start)) {
    text = text.slice(0, edit.start) + edit.text + text.slice(edit.end);
  }
  const output = Buffer.from(text, encoding === 'utf-8' ? 'utf8' : 'utf16le');
  const { default: writeAtomically } = await import('write-file-atomic');
  if (encoding === 'utf-16be') output.swap16();
  // The library writes once and takes a short write, as on a nearly full disk, for success.
  await writeAtomically(path, '', { tmpfileCreated: (temporary) => writeFile(temporary, output) });
}

function editFor(
  { example, claim, correction }: Repair,
  lines: RegExpExecArray[],
): { start: number; end: number; text: string } {
  const [start, end] = [locate(example, claim.start, lines), locate(example, claim.end, lines)];
  const [, lastLine = '', lineEnd] = end.line;
  // Further lines begin as the claim's last line does, comment marks and all.
  const lead = start.line === end.line ? undefined : /^[\s*>]*\/\/\s*/.exec(lastLine)?.[0];
  const text = lead
    ? correction.replaceAll('\n', () => (lineEnd || start.line[2]) + lead)
    : correction.replace(/\n\s*/g, ' ');
  const inComment = example.origin === 'comment' || !start.line[0].includes('//');
  return { start: start.offset, end: end.offset, text: inComment ? escapeCommentEnd(text) : text };
}

/** Where an offset of an example's code lies in its file. */
function locate(
  { code, line: firstLine }: Example,
  offset: number,
  lines: RegExpExecArray[],
): { line: RegExpExecArray; offset: number } {
  const above = code.slice(0, offset).split('\n');
  const before = (above.at(-1) as string).trimStart();
  const whole = (before + code.slice(offset).split('\n', 1)[0]).trimEnd();
  const line = lines[firstLine + above.length - 2];
  for (const spell of [String, escapeCommentEnd]) {
    const column = line?.[0].lastIndexOf(spell(whole)) ?? -1;
    if (line && column >= 0) return { line, offset: line.index + column + spell(before).length };
  }
  throw new Error(`line ${firstLine + above.length - 1} does not hold the example as it was run.`);
}

function escapeCommentEnd(text: string): string {
  return text.replaceAll('*/', '*\\/');
}
