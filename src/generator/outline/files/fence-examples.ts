import { holdsMarkedClaim } from '../../examples/read/index.js';
import type { Report } from '../../faults.js';
import type { Fence } from '../../markdown/scan.js';
import type { ExampleSource, Snippet } from '../../model.js';
import { isExempt, isForComponents, readFence } from './fence-flags.js';
import { lineAt, type MarkdownFile } from './markdown-file.js';

/** An example that has yet to be given an id and a scope. */
export type ExampleDraft = Omit<ExampleSource, 'id' | 'origin' | 'entry' | 'symbol'>;

export interface FoundFence {
  fence: Fence;
  example?: ExampleDraft;
}

/**
 * The fences that leave the prose: examples, each with the `setup` fences above it, and those fences
 * themselves. A fence with no flag is an example as it is in a group file, or by a marked claim. Any
 * other is implicit, and runs as a block of a README does.
 */
export function findExamples(
  source: MarkdownFile,
  kind: 'group' | 'manual',
  report: Report,
): FoundFence[] {
  let setup: Snippet[] = [];
  return source.fences.flatMap((fence) => {
    const { language, flag } = readFence(fence, report) ?? {};
    if (!language) return [];
    const snippet = { file: source.file, line: lineAt(source, fence.start) + 1, code: fence.code };
    if (flag === 'setup') {
      setup = [...setup, snippet];
      return [{ fence }];
    }
    const isMarked =
      flag || (kind === 'group' && !isForComponents(fence)) || holdsMarkedClaim(fence.code);
    const implicit = !isMarked || undefined;
    const example = { ...snippet, language, mode: flag ?? 'eval', setup, implicit };
    return [{ fence, example: { ...example, isExempt: isExempt(fence) } }];
  });
}
