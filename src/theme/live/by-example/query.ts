import { parseExample, spanOf } from '../../../generator/examples/read/index.js';

export interface Query {
  /** Each argument as it was typed. */
  args: string[];
  /** The code of an array of them. */
  makeArgs: string;
  expected: string;
}

/** What is wrong with a query, in words for the reader. */
export class Complaint extends Error {}

/**
 * Read `arguments => result`. Arguments may be arrow functions, and the result a printed `Map`, so
 * the dividing arrow is the last one with whole arguments before it.
 */
export function readQuery(text: string): Query {
  let fault: string | undefined;
  for (const arrow of [...text.matchAll(/=>|⇒/g)].reverse()) {
    const code = `[${text.slice(0, arrow.index)}\n]`;
    const [statement, ...more] = parseExample(code).pieces;
    if (statement && !statement.node) fault = statement.syntaxError;
    if (statement?.node?.type !== 'ExpressionStatement' || more.length > 0) continue;
    const list = statement.node.expression;
    if (list.type !== 'ArrayExpression') continue;
    const expected = text.slice(arrow.index + arrow[0].length).trim();
    if (!expected) throw new Complaint('Now type the result that you want.');
    const args = list.elements.map((item) => {
      if (!item || item.type === 'SpreadElement') {
        throw new Complaint('Write out each argument, with one comma between them.');
      }
      const { start, end } = spanOf(item);
      return code.slice(start, end);
    });
    return { args, makeArgs: code, expected };
  }
  const cause = fault ? ` (${fault})` : '';
  throw new Complaint(`The arguments cannot be read${cause}. Check their brackets and quotes.`);
}
