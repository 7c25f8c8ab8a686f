import type { Library } from '../extract/library.js';
import type { Report } from '../faults.js';
import type { Parse } from '../markdown/parse.js';
import type { Block, ExampleSource } from '../model.js';
import type { Problem } from '../problem.js';
import { type ApiNames, indexNames } from './api-names.js';
import type { ExampleDraft } from './files/fence-examples.js';
import { type MarkdownFile, reportIn } from './files/markdown-file.js';
import { mainEntryOf } from './groups/layout.js';
import { uniqueNames } from './slugs.js';

/** One reading of the content: what it looks names up in, and what it collects. */
export interface Reading {
  library: Library;
  parse: Parse;
  names: ApiNames;
  problems: Problem[];
  /** Those of the content; the library holds the rest. */
  examples: ExampleSource[];
  reportIn(source: MarkdownFile): Report;
  /** Records an example under an id that starts with `owner`. */
  addExample(
    draft: ExampleDraft,
    owner: string,
    scope?: Partial<Pick<ExampleSource, 'entry' | 'symbol' | 'origin'>>,
  ): Extract<Block, { kind: 'example' }>;
}

export function startReading(library: Library, parse: Parse): Reading {
  const problems: Problem[] = [];
  const examples: ExampleSource[] = [];
  const uniqueId = uniqueNames(library.examples.map(({ id }) => id));
  const mainEntry = mainEntryOf(library);
  return {
    library,
    parse,
    names: indexNames(library),
    problems,
    examples,
    reportIn: (source) => reportIn(source, problems),
    addExample(draft, owner, { entry = mainEntry, symbol, origin = 'content' } = {}) {
      const id = uniqueId(`${owner.replace(/[^\w-]+/g, '-')}-example`);
      // What nobody marked as an example gets no more rights than a README has.
      const program = origin === 'found' ? (draft.program ?? id) : undefined;
      examples.push({
        ...draft,
        id,
        origin: draft.implicit ? 'found' : origin,
        entry,
        symbol,
        program,
      });
      return { kind: 'example', id };
    },
  };
}
