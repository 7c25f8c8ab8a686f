import { labelsOutput } from '../../markdown/script-fences.js';
import type { FoundFence } from '../files/fence-examples.js';
import { isExempt, readForeignFence } from '../files/fence-flags.js';
import { lineAt, type MarkdownFile } from '../files/markdown-file.js';

/** The examples of a file that was written to be read: every fence of script. */
export function foundExamples(source: MarkdownFile): FoundFence[] {
  const found: FoundFence[] = [];
  for (const fence of source.isComment ? [] : source.fences) {
    const above = found.at(-1);
    if (above?.example && labelsOutput(source.text.slice(above.fence.end, fence.start))) {
      above.example.output = fence.code;
      continue;
    }
    const { language, flag } = readForeignFence(fence);
    if (!language || !fence.code.trim()) continue;
    const line = lineAt(source, fence.start) + 1;
    const mode = flag === 'setup' ? undefined : flag;
    const example = {
      ...{ file: source.file, line, code: fence.code, language, setup: [] },
      mode: mode ?? 'eval',
      implicit: (mode !== 'eval' && mode !== 'no-value') || undefined,
      isExempt: isExempt(fence),
      tab: source.lines[line - 1]?.tab,
    };
    found.push({ fence, example });
  }
  return found;
}
