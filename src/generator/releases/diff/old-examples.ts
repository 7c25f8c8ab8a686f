import type { ExampleSource } from '../../model.js';
import type { AnalyzeOptions } from '../../pipeline.js';

/** How an earlier release's examples are run, on it and on the next. By default they are the site's own. */
export function asOldExamples(sources?: ExampleSource[]): AnalyzeOptions {
  // Whoever wrote its group files, they get no more rights than a doc comment.
  const restricted = (all: ExampleSource[]): ExampleSource[] =>
    all.map((source) => (source.origin === 'content' ? { ...source, origin: 'found' } : source));
  return {
    examples: sources ? restricted(sources) : restricted,
    fromTests: !sources,
    showsUnused: true,
  };
}
