import { known, type Pattern, partsOf } from '../../../generator/examples/claims/pattern.js';
import { readPattern } from '../../../generator/examples/claims/read-pattern.js';
import {
  compileStatement,
  type Instruction,
} from '../../../generator/examples/compile/instruction.js';
import { Scope, type Surroundings } from '../../../generator/examples/run/scope.js';
import type { Statement } from '../../../generator/examples/syntax/site.js';
import { splitExample } from '../../../generator/examples/syntax/split.js';
import type { Realm, World } from '../../../generator/examples/world/world.js';
import { Complaint, readQuery } from './query.js';

/** A query with its values worked out. */
export interface Question {
  /** Each argument as it was typed. */
  args: string[];
  /** New ones each time, since a function may change what it is given. */
  freshArgs(): Promise<unknown[]>;
  expected: Pattern;
}

/** Work out a query, in the scope that an example has. Throws a {@link Complaint}. */
export async function readQuestion(
  text: string,
  around: Surroundings,
  realm: Realm,
  world: World,
): Promise<Question> {
  /** Gives a function that evaluates an expression, having seen that it can. */
  async function compile(code: string, what: string): Promise<() => Promise<unknown>> {
    try {
      const [statement] = splitExample(code) as [Statement];
      const scope = new Scope(around, [statement]);
      await world.settle(scope.load());
      scope.prepare(statement);
      const inScope = realm.evaluate(compileStatement(code, statement)) as () => Instruction;
      const run = (): Promise<unknown> => new Promise(inScope.call(scope.variables));
      await world.settle(run());
      return run;
    } catch (error) {
      const { message = String(error) } = Object(error) as Partial<Error>;
      const hint = message.endsWith('does not exist here') ? ' A string needs quotes.' : '';
      throw new Complaint(`The ${what} cannot be worked out: ${message}.${hint}`);
    }
  }

  async function readExpected(source: string): Promise<Pattern> {
    // As a console prints it, which also lets `0.33` stand for a third.
    const printed = readPattern(source);
    const isWhole =
      printed?.end === source.length && !(printed.kind === 'list' && !printed.brackets);
    if (isWhole && partsOf(printed).every(({ kind }) => kind !== 'code' && kind !== 'gap'))
      return printed;
    const code = `(${source}\n)`;
    const [statement, ...more] = splitExample(code);
    const node = statement?.node?.type === 'ExpressionStatement' && statement.node.expression;
    if (!node || node.type === 'SequenceExpression' || more.length > 0) {
      throw new Complaint('The result must be one whole value. Check its brackets and quotes.');
    }
    return known(await (await compile(code, 'result'))());
  }

  const { args, makeArgs, expected } = readQuery(text);
  const freshArgs = (await compile(makeArgs, 'arguments')) as Question['freshArgs'];
  return { args, freshArgs, expected: await readExpected(expected) };
}
