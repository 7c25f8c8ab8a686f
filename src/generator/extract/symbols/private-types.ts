// Reads the types that public signatures name and no entry point exports.
import { readFileSync } from 'node:fs';
import type { API } from 'typescript/sync';
import { append } from '../append.js';
import { type Glossary, learnNames, type Meanings } from '../signatures/meanings.js';
import type { Catalog } from './catalog.js';
import type { Form } from './forms.js';
import type { Reader } from './infer.js';
import { formsOf, readShapes, type Shape } from './shape.js';

/** How many steps from a public signature a private type is still read. */
const maxDepth = 4;

/** A conditional type works out a result, and the helpers that it does so with tell a caller nothing. */
export const isComputation = ({ kind, members, forms }: Shape): boolean =>
  kind === 'type' && members.length === 0 && forms.some(({ text }) => /\s\?\s/.test(text));

export function readNames(
  api: API,
  reader: Reader,
  catalog: Catalog,
  forms: Form[],
  ownFiles: string[],
): { meanings: Meanings; privateShapes: Shape[] } {
  let declaring: Map<string, string[]> | undefined;
  const glossary: Glossary = {
    catalog,
    meanings: new Map(),
    privateItems: new Map(),
    fileDeclaring(name) {
      declaring ??= typeDeclarations(ownFiles);
      const [file, other] = declaring.get(name) ?? [];
      return file && !other ? reader.program.getSourceFile(file) : undefined;
    },
  };
  const privateShapes: Shape[] = [];
  api.batch(learnNames(reader, glossary, forms));
  for (let depth = 0; depth < maxDepth; depth++) {
    const items = [...glossary.privateItems.values()].slice(privateShapes.length);
    if (items.length === 0) break;
    const shapes = readShapes(api, reader, items);
    privateShapes.push(...shapes);
    api.batch(
      learnNames(
        reader,
        glossary,
        shapes.filter((shape) => !isComputation(shape)).flatMap(formsOf),
      ),
    );
  }
  api.batch(learnNames(reader, glossary, privateShapes.filter(isComputation).flatMap(formsOf)));
  return { meanings: glossary.meanings, privateShapes };
}

const declaration =
  /^[ \t]*(?:export |declare |abstract )*(?:interface|type|class|enum) ([\w$]+)|@(?:typedef\s+\{.*\}|callback)\s+([\w$]+)/gm;

/** The files that seem to declare each name. Fetching them all from the compiler would cost more. */
function typeDeclarations(files: string[]): Map<string, string[]> {
  const found = new Map<string, string[]>();
  for (const file of files) {
    const matches = readFileSync(file, 'utf8').matchAll(declaration);
    for (const name of new Set(Array.from(matches, (match) => match[1] ?? match[2] ?? '')))
      append(found, name, file);
  }
  return found;
}
