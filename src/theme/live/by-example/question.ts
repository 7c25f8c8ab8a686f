import { readClaimedValue } from '../../../generator/examples/claims/claim-value.js';
import { Scope, type Surroundings } from '../../../generator/examples/run/scope.js';
import {
  compileInstruction,
  type Instruction,
  toInstruction,
} from '../../../generator/examples/syntax/instruction.js';
import { splitExample } from '../../../generator/examples/syntax/split.js';
import type { Realm, World } from '../../../generator/examples/world/world.js';
import { Complaint, readQuery } from './query.js';

/** A query with its values worked out. */
export interface Question {
  /** Each argument as it was typed. */
  args: string[];
  /** New ones each time, since a function may change what it is given. */
  freshArgs(): Promise<unknown[]>;
  expected: unknown;
}

/** Work out a query, in the scope that an example has. Throws a {@link Complaint}. */
export async function readQuestion(
  text: string,
  around: Surroundings,
  realm: Realm,
  world: World,
): Promise<Question> {
  /** Gives a function that evaluates the instruction, having seen that it can. */
  async function compile(instruction: Instruction, what: string): Promise<() => Promise<unknown>> {
    try {
      const scope = new Scope(around, [instruction]);
      await world.settle(scope.prepare(instruction));
      const inScope = realm.evaluate(compileInstruction(instruction)) as () => unknown;
      const run = inScope.call(scope.variables) as () => Promise<unknown[]>;
      await world.settle(run());
      return async () => (await run())[0];
    } catch (error) {
      const { message = String(error) } = Object(error) as Partial<Error>;
      const hint = message.endsWith('does not exist here') ? ' A string needs quotes.' : '';
      throw new Complaint(`The ${what} cannot be worked out: ${message}.${hint}`);
    }
  }

  async function readExpected(source: string): Promise<unknown> {
    // As a console prints it, which also lets `0.33` stand for a third.
    const printed = readClaimedValue(source, realm.evaluate);
    if (printed?.end === source.length && !printed.vague && !printed.bracketless) {
      return printed.value;
    }
    const code = `(${source}\n)`;
    const [statement, ...more] = splitExample(code);
    const node = statement?.node?.type === 'ExpressionStatement' && statement.node.expression;
    if (!node || node.type === 'SequenceExpression' || more.length > 0) {
      throw new Complaint('The result must be one whole value. Check its brackets and quotes.');
    }
    return (await compile(toInstruction(code, statement), 'result'))();
  }

  const { args, makeArgs, expected } = readQuery(text);
  const freshArgs = (await compile(makeArgs, 'arguments')) as Question['freshArgs'];
  return { args, freshArgs, expected: await readExpected(expected) };
}
