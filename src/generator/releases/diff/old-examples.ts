import type { Site } from '../../examples/syntax/site.js';
import { readExample } from '../../examples/syntax/split.js';
import type { ExampleSource } from '../../model.js';

/** An earlier release's examples, as they are run on it and on the next. */
export function oldExamples(sources: ExampleSource[]): ExampleSource[] {
  // Whoever wrote its group files, they get no more rights than a doc comment.
  const restricted = sources.map(
    (source): ExampleSource =>
      source.origin === 'content' ? { ...source, origin: 'found' } : source,
  );
  return [...restricted, ...restricted.flatMap(unseenDeclarations)];
}

const PART = '~';

/** The id of the example that this one is a part of, or else its own. */
export const wholeOf = (id: string): string => id.split(PART, 1)[0] as string;

/**
 * A declaration shows its value only if it has a claim or comes last. One that nothing uses would
 * change unseen, so it is run again as an example's last statement.
 */
function unseenDeclarations(source: ExampleSource): ExampleSource[] {
  const { id, code, file, line, mode, setup } = source;
  if (mode !== 'eval' || !/\b(const|let|var)\b/.test(code)) return [];
  const statements = readExample(code).sites.filter(({ role }) => role === 'statement');
  return statements.slice(0, -1).flatMap(({ shape, claim, start, end, lineOffset }) => {
    if (
      shape.kind !== 'variable' ||
      !shape.calls ||
      (claim && claim.kind !== 'type' && !claim.tentative)
    )
      return [];
    const isUsed = (later: Site): boolean =>
      later.start >= end && shape.names.declared.some((name) => later.shape.names.used.has(name));
    if (statements.some(isUsed)) return [];
    return {
      ...source,
      id: `${id}${PART}${start}`,
      code: code.slice(start, end),
      line: line + lineOffset,
      setup: [...setup, { file, line, code: code.slice(0, start) }],
    };
  });
}
