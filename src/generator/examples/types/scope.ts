// The names that an example has without declaring them.

import type { Library } from '../../extract/library.js';
import { type CheckerTools, exportedNames } from '../../extract/type-check/index.js';
import type { ExampleSource } from '../../model.js';
import type { Project } from '../../project/index.js';
import { NameIndex } from '../run/library.js';

/** What an example and its setup do with names. */
export interface Usage {
  /** Every word of their code: types are in scope too, and only values have their uses listed. */
  words: Set<string>;
  /** Read but never declared, each with the property taken from it at each use. */
  free: Map<string, (string | undefined)[]>;
}

/** Gives the line that declares each such name, by name. */
export type Scope = (source: ExampleSource, usage: Usage) => Map<string, string>;

const reservedWords = new Set(
  `await break case catch class const continue debugger default delete do else enum export extends
  false finally for function if implements import in instanceof interface let new null package
  private protected public return static super switch this throw true try typeof var void while
  with yield`.split(/\s+/),
);

export function importLine(exported: string, local: string, module: string): string {
  const name = /^[\w$]+$/.test(exported) ? exported : JSON.stringify(exported);
  return `import { ${name} as ${local} } from ${JSON.stringify(module)};`;
}

export async function createScope(
  project: Project,
  library: Library,
  tools: CheckerTools,
): Promise<Scope> {
  const { prelude } = project;
  const symbolNames = new Set(library.symbols.map(({ name }) => name));
  const entries = new Map(
    library.entries.map((entry) => [
      entry.specifier,
      { ...entry, valueNames: [...entry.valueNames] },
    ]),
  );
  for (const { name, entries: specifiers, namespace } of library.symbols) {
    for (const entry of specifiers.flatMap((specifier) => entries.get(specifier) ?? [])) {
      if (!namespace && name !== entry.defaultName) entry.valueNames.push(name);
    }
  }
  const index = new NameIndex({ packageName: library.name, entries: [...entries.values()] });
  const preludeNames = new Set(prelude ? await exportedNames(prelude, project, tools) : []);

  return ({ entry, symbol = '' }, { words, free }) => {
    const lines = new Map<string, string>();
    const originOf = (name: string) => index.from(entry, name);
    /** An expression for `name` or `space.name`. */
    const read = (path: string): string | undefined => {
      const [head = '', ...rest] = path.split('.');
      const origin = originOf(head);
      if (!origin) return undefined;
      const local = `__${head.replace(/\W/g, '_')}`;
      lines.set(local, importLine(origin.exported, local, origin.specifier));
      return [local, ...rest].join('.');
    };

    const space = symbol.slice(0, symbol.lastIndexOf('.') + 1);
    for (const word of words) {
      if (reservedWords.has(word)) continue;
      // Another entry point's `isNaN` must not hide the global one.
      const origin = word in globalThis ? index.inEntry(entry, word) : originOf(word);
      if (prelude && preludeNames.has(word)) lines.set(word, importLine(word, word, prelude));
      else if (space && free.has(word) && symbolNames.has(space + word)) {
        lines.set(word, `const ${word} = ${read(space + word)};`);
      } else if (origin) lines.set(word, importLine(origin.exported, word, origin.specifier));
    }
    for (const [name, properties] of free) {
      if (lines.has(name) || name in globalThis) continue;
      const members = [...new Set(properties)].flatMap((property) => {
        const value = property && read(property);
        return value ? `${property}: ${value}` : [];
      });
      if (members.length > 0) lines.set(name, `const ${name} = { ${members.join(', ')} };`);
    }
    return lines;
  };
}
