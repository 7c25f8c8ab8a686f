// Writes an example as a module that means to the compiler what the example means when it runs.
import type { ImportDeclaration } from '@babel/types';
import type { ExampleSource } from '../../model.js';
import { namesOf } from '../syntax/names.js';
import { parseExample, spanOf } from '../syntax/parse.js';
import { importLine, type Scope, type Usage } from './scope.js';

/** A line of an example. Its setup snippets are counted from 0, and its own code comes last. */
export interface Position {
  snippet: number;
  lineOffset: number;
}

export interface VirtualFile {
  text: string;
  /** Where each line of the text comes from. A line of our own making has no position. */
  positions: (Position | undefined)[];
}

interface Line {
  text: string;
  position?: Position;
}

interface Draft extends Usage {
  /** Imports can stand only at the top. By local name, so that a later one replaces an earlier. */
  imports: Map<string, Line>;
  /** A name that is declared again opens a block, as each snippet does. */
  openBlocks: number;
  declared: Set<string>;
}

type Hoist = (local: string, text: string, offset: number) => void;

export function writeVirtualFile(source: ExampleSource, scope: Scope): VirtualFile {
  const draft: Draft = {
    words: new Set(),
    free: new Map(),
    imports: new Map(),
    openBlocks: 0,
    declared: new Set(),
  };
  const body = [...source.setup, source].flatMap(({ code }, index) =>
    writeSnippet(code, index, draft),
  );
  for (const name of draft.declared) draft.free.delete(name);
  const provided = [...scope(source, draft)].filter(([name]) => !draft.imports.has(name));
  const lines: Line[] = [
    { text: 'export {};' },
    ...provided.map(([, text]) => ({ text })),
    ...draft.imports.values(),
    ...body,
    { text: '}'.repeat(draft.openBlocks) },
  ];
  return {
    text: lines.map(({ text }) => text).join('\n'),
    positions: lines.map(({ position }) => position),
  };
}

export const wordsOf = (code: string): string[] =>
  code.match(/[\p{ID_Start}$_][\p{ID_Continue}$]*/gu) ?? [];

/** Overloads and interfaces may repeat a name. */
const mayRepeat = /^(TSDeclareFunction|TSInterface)/;

function writeSnippet(code: string, snippet: number, draft: Draft): Line[] {
  for (const word of wordsOf(code)) draft.words.add(word);
  const hoist: Hoist = (local, text, offset) => {
    const lineOffset = code.slice(0, offset).split('\n').length - 1;
    draft.imports.set(local, { text, position: { snippet, lineOffset } });
  };
  const inBlock = new Set<string>();
  let [text, copiedUpTo] = ['', 0];
  draft.openBlocks++;
  for (const { node, start, end } of parseExample(code).pieces) {
    const statement = code.slice(start, end);
    text += code.slice(copiedUpTo, start);
    copiedUpTo = end;
    if (node?.type === 'ImportDeclaration') hoistImports(node, hoist);
    // What does not parse is reported when the example runs.
    if (!node || node.type === 'ImportDeclaration') {
      text += statement.replace(/[^\n]/g, '');
      continue;
    }
    const { declared, used, modules } = namesOf(node);
    const exclusive = mayRepeat.test(node.type) ? [] : declared;
    if (exclusive.some((name) => inBlock.has(name))) {
      text += '{';
      draft.openBlocks++;
      inBlock.clear();
    }
    for (const name of exclusive) inBlock.add(name);
    for (const name of declared) draft.declared.add(name);
    for (const [name, uses] of used)
      draft.free.set(name, [...(draft.free.get(name) ?? []), ...uses]);
    text += `${hoistRequires(statement, start, modules, hoist)};`;
  }
  // The compiler would count these two signs as line ends.
  const lines = (text + code.slice(copiedUpTo)).replace(/[\u2028\u2029]/g, ' ').split('\n');
  return [
    { text: '{' },
    ...lines.map((each, lineOffset) => ({ text: each, position: { snippet, lineOffset } })),
  ];
}

function hoistImports({ specifiers, source }: ImportDeclaration, hoist: Hoist): void {
  for (const specifier of specifiers) {
    const local = specifier.local.name;
    const { start } = spanOf(specifier);
    if (specifier.type === 'ImportSpecifier') {
      const { imported } = specifier;
      const exported = imported.type === 'Identifier' ? imported.name : imported.value;
      hoist(local, importLine(exported, local, source.value), start);
    } else {
      const star = specifier.type === 'ImportNamespaceSpecifier' ? '* as ' : '';
      hoist(local, `import ${star}${local} from ${JSON.stringify(source.value)};`, start);
    }
  }
}

/** In TypeScript a call of `require` has no type, but `import x = require(…)` has. */
function hoistRequires(statement: string, start: number, modules: string[], hoist: Hoist): string {
  return statement.replace(
    /\brequire\((['"])([^'"\n]+)\1\)/g,
    (call, _quote, module: string, offset: number) => {
      if (!modules.includes(module)) return call;
      const local = `__required_${Buffer.from(module).toString('hex')}`;
      hoist(local, `import ${local} = ${call};`, start + offset);
      return local;
    },
  );
}
