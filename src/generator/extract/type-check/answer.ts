import type { Node } from 'typescript/ast';
import { type Checker, type Program, type Type, TypeFormatFlags } from 'typescript/sync';
import type { Answer, Question } from './modules.js';
import { isSameType } from './same-type.js';

const ONE_LINE =
  TypeFormatFlags.NoTruncation |
  TypeFormatFlags.UseSingleQuotesForStringLiteralType |
  TypeFormatFlags.UseAliasDefinedOutsideCurrentScope;
const LINE_WIDTH = 80;

/** The type at each place that is asked about, and how it compares with the one claimed. */
export function answerQuestions(
  program: Program,
  path: string,
  questions: Question[],
): (Answer | null)[] {
  const file = questions.length > 0 ? program.getSourceFile(path) : undefined;
  const { checker } = program.getProject();
  return questions.map(({ start, end, claimed }) => {
    const node = file && nodeAround(file, start, end);
    const type = node && checker.getTypeAtLocation(node);
    if (!type || type.isErrorType()) return null;
    const answer = printed(checker, type, node.getText());
    const claim = claimed === undefined ? undefined : checker.getTypeAtPosition(path, claimed);
    if (!claim) return answer;
    const same = isSameType(checker, type, claim);
    return { ...answer, same, admits: !same && checker.isTypeAssignableTo(claim, type) };
  });
}

/** The smallest node that covers the range. */
export function nodeAround(node: Node, start: number, end: number): Node {
  const child = node.forEachChild((each) =>
    each.pos <= start && end <= each.end ? each : undefined,
  );
  return child ? nodeAround(child, start, end) : node;
}

function printed(checker: Checker, type: Type, subject: string): Answer {
  // To say of `type A` that it is `A` says nothing, but a value is best known by its type's name.
  const isNamed = type.getAliasSymbol()?.name === subject;
  const flags = ONE_LINE | (isNamed ? TypeFormatFlags.InTypeAlias : 0);
  const print = (more = 0): string => checker.typeToString(type, undefined, flags | more);
  const line = print();
  const isLong = line.length > LINE_WIDTH;
  return { type: line, shown: isLong ? print(TypeFormatFlags.MultilineObjectLiterals) : line };
}
