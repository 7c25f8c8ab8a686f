import type { Node } from '@babel/types';
import type { Step } from '../../model.js';
import { pendingStep } from '../judge/steps.js';
import { type Span, spanOf } from '../syntax/parse.js';
import type { Site } from '../syntax/site.js';
import { readExample } from '../syntax/split.js';

/** A claim that may be put to the type checker. */
export interface TypeClaim {
  /** Of its step among the example's. */
  index: number;
  /** That step before any verdict. */
  pending: Step;
  spelling: 'arrow' | 'query' | 'expect-type';
  /** The name of a type or variable, an expression, or the offset that `^?` points at. */
  subject: Span & { kind: 'type' | 'variable' | 'expression' | 'position' };
  /** False for an arrow that may state a value as well as a type. */
  certain: boolean;
}

export function typeClaimsOf(code: string): TypeClaim[] {
  return readExample(code).sites.flatMap((site) => {
    const { claim, index } = site;
    if (!claim || claim.illustrative || !(claim.query || claim.marker?.kind === 'arrow')) return [];
    const subject = claim.query === 'query' ? caretTarget(code, site) : subjectOf(site.node);
    if (!subject) return [];
    const { unchecked: _, ...pending } = pendingStep(site);
    return {
      index,
      pending: { ...pending, text: site.text },
      spelling: claim.query ?? 'arrow',
      subject,
      certain: claim.kind === 'type',
    };
  });
}

/** The character above the caret, past any comment lines between them. */
function caretTarget(code: string, { claim, node }: Site): TypeClaim['subject'] | undefined {
  const lines = code.slice(0, code.indexOf('^?', claim?.comments?.start)).split('\n');
  const column = lines.pop()?.length ?? 0;
  const row = lines.findLastIndex((line) => !/^\s*(?:\/\/|$)/.test(line));
  if (row < 0) return undefined;
  const above = lines.slice(0, row).reduce((length, line) => length + line.length + 1, 0);
  const start = above + Math.min(column, (lines[row] as string).length - 1);
  const call = callNamedAt(node, start);
  // Under the name in a call, any other claim than a function's type is about the result.
  const isOfFunction = /=>|^\(|^(?:const|let|var|function|typeof)\b|^$/.test(claim?.text ?? '');
  if (call && !isOfFunction) return { kind: 'expression', ...spanOf(call) };
  return { kind: 'position', start, end: start };
}

function callNamedAt(statement: Node | undefined, offset: number): Node | undefined {
  const call = statement?.type === 'ExpressionStatement' ? statement.expression : undefined;
  if (call?.type !== 'CallExpression') return undefined;
  const { callee } = call;
  const { start, end } = spanOf(callee.type === 'MemberExpression' ? callee.property : callee);
  return start <= offset && offset < end ? call : undefined;
}

function subjectOf(node: Node | null | undefined): TypeClaim['subject'] | undefined {
  if (!node) return undefined;
  if (node.type === 'ExportNamedDeclaration') return subjectOf(node.declaration);
  if (node.type === 'ExpressionStatement') return subjectOf(node.expression);
  if (node.type === 'ReturnStatement') return subjectOf(node.argument);
  if (node.type === 'VariableDeclaration') {
    const { id, init } = node.declarations.at(-1) ?? {};
    if (id?.type !== 'Identifier') return subjectOf(init);
    const { start } = spanOf(id);
    return { kind: 'variable', start, end: start + id.name.length };
  }
  if (node.type === 'TSTypeAliasDeclaration' || node.type === 'TSInterfaceDeclaration') {
    return { kind: 'type', ...spanOf(node.id) };
  }
  const name = 'key' in node ? node.key : 'id' in node ? node.id : undefined;
  if (name) return { kind: 'variable', ...spanOf(name) };
  if (/(?:Statement|Declaration)$/.test(node.type)) return undefined;
  return { kind: 'expression', ...spanOf(node) };
}
