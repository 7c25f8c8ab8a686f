// Writes an example as a module in which each claimed type is declared beside its subject.
import type { Module } from '../../extract/type-check/modules.js';
import type { ExampleSource } from '../../model.js';
import { applyEdits, type Edit } from '../syntax/edits.js';
import { type Piece, parseExample, type Span, spanOf } from '../syntax/parse.js';
import { walk } from '../syntax/walk.js';
import type { Chosen } from './choose.js';
import type { Scope } from './scope.js';
import { type VirtualFile, writeVirtualFile } from './virtual-file.js';

export interface Asked extends VirtualFile, Module {
  /** The code of the setup and, last, that of the example with what was added to it. */
  snippets: string[];
}

/** Marks in the text outlast the changes that make it a module. */
export const subjectMark = (index: number): string => `/*shortdoc ${index}<*/`;
const endMark = (index: number): string => `/*>shortdoc ${index}*/`;
export const aliasName = (index: number): string => `__claim${index}_`;

export function writeQuestions(source: ExampleSource, claims: Chosen[], scope: Scope): Asked {
  const { pieces } = parseExample(source.code);
  const marks = claims.flatMap(({ subject }, index) => [
    inserted(subject.start, subjectMark(index)),
    inserted(subject.end, endMark(index)),
  ]);
  const aliases = claims.flatMap(({ subject, claimed }, index) =>
    claimed
      ? inserted(statementEnd(pieces, subject), `;\ntype ${aliasName(index)} = ${claimed.type};\n`)
      : [],
  );
  const code = applyEdits(source.code, [...marks, ...aliases]);
  const file = writeVirtualFile({ ...source, code }, scope);
  const questions = claims.map((_, index) => {
    const [start, claimed] = [
      file.text.indexOf(subjectMark(index)),
      file.text.indexOf(`type ${aliasName(index)}`),
    ];
    return {
      start: start + subjectMark(index).length,
      end: file.text.indexOf(endMark(index)),
      claimed: claimed < 0 ? undefined : claimed + 'type '.length,
    };
  });
  return { ...file, questions, snippets: [...source.setup.map((each) => each.code), code] };
}

const inserted = (at: number, text: string): Edit => ({ start: at, end: at, text });

/** The nearest place after the subject where a statement can stand, so that its names are in scope. */
function statementEnd(pieces: Piece[], { start, end }: Span): number {
  const covers = (span: Span): boolean => span.start <= start && end <= span.end;
  const piece = pieces.find(covers);
  let found = piece?.end ?? end;
  if (!piece?.node) return found;
  walk(piece.node, (node, parent, key) => {
    if (!covers(spanOf(node))) return false;
    const isListed =
      /Block(Statement)?$/.test(parent?.type ?? '') ||
      (parent?.type === 'SwitchCase' && key === 'consequent');
    if (isListed) found = spanOf(node).end;
    return true;
  });
  return found;
}
