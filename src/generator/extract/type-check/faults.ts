// Turns the compiler's errors into faults, and says of each how the library takes part in it.
import { isBuiltin } from 'node:module';
import { isIdentifier, type Node } from 'typescript/ast';
import type { Diagnostic } from 'typescript/proto';
import { DiagnosticCategory, flattenDiagnosticMessage, type Program } from 'typescript/sync';
import { lineAt, startOf } from '../comments/find-comments.js';
import { nodeAround } from './answer.js';
import type { Found, Inquiry } from './inquiry.js';
import { misfit } from './misfits.js';
import { missingExport, missingMember, undeclaredCall } from './missing-names.js';
import type { Fault } from './modules.js';
import type { Ownership } from './ownership.js';

const ignoredCodes = new Set([
  // `export`, `declare` and `namespace` are out of place only in the blocks that we add.
  1184, 1233, 1235, 1258,
  // A module has no types, which is no fault of the example.
  7016,
  // A project need not have set the compiler up for JSX, nor for `await` in a `.tsx` file.
  1309, 2686, 2874, 2875, 7026, 17004,
]);

export function isFault({ category, code, text }: Diagnostic): boolean {
  if (category !== DiagnosticCategory.Error || ignoredCodes.has(code)) return false;
  // Examples run in Node, whether or not the project has types for it.
  const missing = /^Cannot find (?:name|module) '([^']+)'/.exec(text)?.[1];
  if (missing === undefined) return true;
  return !(missing in globalThis || (isBuiltin(missing) && /@types\/node|find module/.test(text)));
}

/** Who looks into the errors with each of these codes. */
const LOOKS: [codes: number[], look: (node: Node, inquiry: Inquiry) => Found | undefined][] = [
  [[1192, 2305, 2459, 2460, 2613, 2614, 2694, 2724], missingExport],
  [[2339, 2341, 2445, 2551, 2576], missingMember],
  [[2304, 2552], undeclaredCall],
  [[2322, 2345, 2353, 2554, 2555, 2559, 2561, 2739, 2740, 2741, 2769, 2820], misfit],
];

const chainOf = (diagnostic: Diagnostic): Diagnostic[] => [
  diagnostic,
  ...(diagnostic.messageChain ?? []).flatMap(chainOf),
];

export function faultOf(diagnostic: Diagnostic, program: Program, own: Ownership): Fault {
  const { code, fileName = '', pos, end, startPosition } = diagnostic;
  const fault = {
    line: startPosition?.line ?? 0,
    message: flattenDiagnosticMessage(diagnostic, '\n'),
  };
  const look = LOOKS.find(([codes]) => codes.includes(code))?.[1];
  const file = look && program.getSourceFile(fileName);
  if (!look || !file) return fault;
  const inquiry = {
    program,
    checker: program.getProject().checker,
    own,
    chain: chainOf(diagnostic),
  };
  // Of several arguments too many, the first stands for all.
  const node = nodeAround(file, pos, code === 2554 ? firstEnd(file, pos, end) : end);
  let found: Found | undefined;
  try {
    found = look(node, inquiry);
  } catch {
    // The compiler refuses some questions about faulty code. Nothing is then sure of the fault.
  }
  if (!found) return fault;
  const { misuse, subject, start, isWritten } = found;
  const lines = [startOf(subject), subject.end].map((offset) => lineAt(file, offset) - 1) as [
    number,
    number,
  ];
  return { ...fault, misuse: { ...misuse, lines, root: start && rootOf(start), isWritten } };
}

function firstEnd(file: Node, pos: number, end: number): number {
  let node = nodeAround(file, pos, pos + 1);
  while (node.parent && startOf(node.parent) === pos && node.parent.end <= end) node = node.parent;
  return node.end;
}

function rootOf(node: Node): string | undefined {
  if (isIdentifier(node)) return node.text;
  const { expression } = node as { expression?: Node };
  return expression && rootOf(expression);
}
