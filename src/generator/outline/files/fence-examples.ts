import type { Fence } from '../../markdown/scan.js';
import type { ExampleSource, Snippet } from '../../model.js';
import type { Report } from '../report.js';
import { readFence } from './fence-flags.js';
import { lineAt, type MarkdownFile } from './markdown-file.js';

/** An example that has yet to be given an id and a scope. */
export type ExampleDraft = Omit<ExampleSource, 'id' | 'origin' | 'entry' | 'symbol'>;

export interface FoundFence {
  fence: Fence;
  example?: ExampleDraft;
}

/**
 * The fences that leave the prose: examples, each with the `setup` fences above it, and those
 * fences themselves. `isExample` judges the code of a fence that has no flag.
 */
export function findExamples(
  source: MarkdownFile,
  isExample: (code: string) => boolean,
  report: Report,
): FoundFence[] {
  let setup: Snippet[] = [];
  return source.fences.flatMap((fence) => {
    const { language, flag } = readFence(fence, report) ?? {};
    if (!language || !(flag || isExample(fence.code))) return [];
    const snippet = { file: source.file, line: lineAt(source, fence.start) + 1, code: fence.code };
    if (flag !== 'setup') {
      return [{ fence, example: { ...snippet, language, mode: flag ?? 'eval', setup } }];
    }
    setup = [...setup, snippet];
    return [{ fence }];
  });
}
