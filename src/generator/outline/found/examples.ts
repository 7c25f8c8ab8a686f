import { statesResult } from '../../examples/claims/states-result.js';
import type { Fence } from '../../markdown/scan.js';
import type { FoundFence } from '../files/fence-examples.js';
import { readForeignFence } from '../files/fence-flags.js';
import { lineAt, type MarkdownFile } from '../files/markdown-file.js';
import type { Reading } from '../reading.js';
import { type Part, partsOf, setupFor } from './setup.js';

const keptFiles = 2000;
/** How many fences above it an example may draw on. */
const reach = 500;

/** The examples of a file that was written to be read: the fences that state a result. */
export function foundExamples(source: MarkdownFile, { names, cache }: Reading): FoundFence[] {
  const shelf = cache.shelf<FoundFence[]>('found-examples', keptFiles);
  const exports = new Set(source.text.match(/[\w$]+/g)?.filter((word) => names.has(word)));
  const { kept, keep } = shelf([source.file, source.text, source.lines, [...exports]]);
  return kept ?? keep(readExamples(source, (name) => exports.has(name)));
}

function readExamples(source: MarkdownFile, isExport: (name: string) => boolean): FoundFence[] {
  if (source.isComment) return [];
  const scripts = source.fences.flatMap((fence: Fence) => {
    const { language, flag } = readForeignFence(fence);
    if (!language || flag === 'no-eval' || flag === 'depends') return [];
    const snippet = { file: source.file, line: lineAt(source, fence.start) + 1, code: fence.code };
    const mode = flag === 'setup' ? undefined : flag;
    return [
      { fence, snippet, language, mode, runs: mode !== undefined || statesResult(fence.code) },
    ];
  });
  const above: { tab?: string; parts: Part[] }[] = [];
  const needed = scripts.slice(0, scripts.findLastIndex(({ runs }) => runs) + 1);
  return needed.flatMap(({ fence, snippet, language, mode = 'eval', runs }) => {
    const parts = partsOf(snippet);
    // Tabs are alternatives: the text goes on from the first, and each other from its namesakes.
    const { tab } = source.lines[snippet.line - 1] ?? {};
    const earlier = above
      .slice(-reach)
      .flatMap((own) => (!own.tab || own.tab === tab ? own.parts : []));
    const setup = runs ? setupFor(parts, earlier, isExport) : undefined;
    // A fence that states a result changes a setting only to show what it does.
    above.push({
      tab,
      parts: runs ? parts.map((part) => ({ ...part, configures: undefined })) : parts,
    });
    return setup ? [{ fence, example: { ...snippet, language, mode, setup } }] : [];
  });
}
