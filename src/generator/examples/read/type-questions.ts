// Which claims go to the compiler, and what of the example each is about.
import type { Node } from '@babel/types';
import { readClaimedType } from './claimed-type.js';
import type { ParsedClaim, Span } from './claims/index.js';
import type { Located } from './compile.js';
import { partsOfStatement } from './form.js';
import { spanOf } from './parse.js';
import type { TypeQuestion } from './plan.js';
import { walk } from './walk.js';

interface Subject extends Span {
  /** False if the claim could as well be about something else. */
  isClear: boolean;
}

/**
 * `//=> x` after a value may state the value or its type. It is asked about when it can be nothing
 * but a type, or the block is about types.
 */
export function typeQuestionOf(
  code: string,
  { statement: { claim }, node }: Located,
  tops: Located[],
  isAboutTypes = false,
): TypeQuestion | undefined {
  if (!claim || claim.illustrative || !(claim.query || claim.marker?.kind === 'arrow')) {
    return undefined;
  }
  const claimed = readClaimedType(claim.text);
  const mayBeType = claimed && (claimed.form === 'type' || isAboutTypes);
  if (claim.kind !== 'type' && !mayBeType) return undefined;
  const subject =
    claim.query === 'query' ? pointedAt(code, claim, node, tops, claimed?.name) : subjectOf(node);
  if (!subject) return undefined;
  const { start, end, isClear } = subject;
  const isAlias = partsOfStatement(node).node?.type === 'TSTypeAliasDeclaration';
  return {
    subject: { start, end },
    after: statementEnd(tops, subject),
    claimed,
    isBinding: isAboutTypes && isClear && claimed?.form !== 'loose',
    isSketch: claim.query === 'query' && !claimed?.label && !isAlias,
  };
}

/** Of a name, without its annotation. */
function clearly(node: Node): Subject {
  const { start, end } = spanOf(node);
  return { start, end: node.type === 'Identifier' ? start + node.name.length : end, isClear: true };
}

function subjectOf(node: Node | null | undefined): Subject | undefined {
  if (!node) return undefined;
  if (node.type === 'ExportNamedDeclaration') return subjectOf(node.declaration);
  if (node.type === 'ExpressionStatement') return subjectOf(node.expression);
  if (node.type === 'ReturnStatement') return subjectOf(node.argument);
  if (node.type === 'VariableDeclaration') {
    const { id, init } = node.declarations.at(-1) ?? {};
    if (id?.type === 'Identifier') return clearly(id);
    // After `const { a } = b`, a claim speaks of `a`. With more names it could speak of anything.
    const parts = id && ('properties' in id ? id.properties : 'elements' in id && id.elements);
    const [part, second] = parts || [];
    const only = part?.type === 'ObjectProperty' ? part.value : part;
    if (only?.type === 'Identifier' && !second) return clearly(only);
    return init ? { ...spanOf(init), isClear: false } : undefined;
  }
  const name = 'key' in node ? node.key : 'id' in node ? node.id : undefined;
  if (name) return clearly(name);
  return /(?:Statement|Declaration)$/.test(node.type) ? undefined : clearly(node);
}

/** Carets drift when code is indented anew, so the name in the claim counts for more than the column. */
function pointedAt(
  code: string,
  claim: ParsedClaim,
  node: Node | undefined,
  tops: Located[],
  name?: string,
): Subject | undefined {
  const lines = code.slice(0, code.indexOf('^?', claim.comments?.start)).split('\n');
  const column = lines.pop()?.length ?? 0;
  const row = lines.findLastIndex((line) => !/^\s*(?:\/\/|$)/.test(line));
  const line = lines[row];
  if (line === undefined) return undefined;
  const start = lines.slice(0, row).reduce((length, each) => length + each.length + 1, 0);
  const offset = start + Math.min(column, line.length - 1);

  // Under the name in a call, any other claim than a function's type is about the result.
  const call = callNamedAt(node, offset);
  const isOfFunction = /=>|^\(|^(?:const|let|var|function|typeof)\b|^$/.test(claim.text);
  if (call && !isOfFunction) return clearly(call);

  const words: (Subject & { text: string; isDeclared: boolean })[] = [];
  for (const root of tops.flatMap((top) => top.node ?? [])) {
    walk(root, (each, parent, key) => {
      const span = spanOf(each);
      if (span.end <= start || span.start >= start + line.length) return false;
      const isDeclared = key === 'id' && /Declarator|TypeAlias/.test(parent?.type ?? '');
      const isWord = each.type === 'Identifier' && span.start >= start;
      if (isWord) words.push({ ...clearly(each), text: each.name, isDeclared });
      return true;
    });
  }
  words.sort((a, b) => a.start - b.start);
  const under = words.find((word) => word.start <= offset && offset < word.end);
  const declared = words.find(({ isDeclared }) => isDeclared);
  const named = under?.text === name ? under : words.find(({ text }) => text === name);
  const word = named ?? under ?? declared;
  const isClear = name ? Boolean(named) : Boolean(word) && word === (declared ?? under);
  return { start: word?.start ?? offset, end: word?.end ?? offset, isClear };
}

function callNamedAt(statement: Node | undefined, offset: number): Node | undefined {
  const call = statement?.type === 'ExpressionStatement' ? statement.expression : undefined;
  if (call?.type !== 'CallExpression') return undefined;
  const { callee } = call;
  const { start, end } = spanOf(callee.type === 'MemberExpression' ? callee.property : callee);
  return start <= offset && offset < end ? call : undefined;
}

/** The end of the innermost statement of a block that holds the subject, so that its names are in scope. */
function statementEnd(tops: Located[], { start, end }: Span): number {
  const covers = (span: Span): boolean => span.start <= start && end <= span.end;
  const top = tops.find(({ statement }) => covers(statement));
  let found = top?.statement.end ?? end;
  if (!top?.node) return found;
  walk(top.node, (node, parent, key) => {
    if (!covers(spanOf(node))) return false;
    const isListed =
      /Block(Statement)?$/.test(parent?.type ?? '') ||
      (parent?.type === 'SwitchCase' && key === 'consequent');
    if (isListed) found = spanOf(node).end;
    return true;
  });
  return found;
}
