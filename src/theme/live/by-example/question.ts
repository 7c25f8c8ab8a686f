import {
  type Exports,
  known,
  type Pattern,
  type PlannedBlock,
  parseExample,
  partsOf,
  readPattern,
  readPlan,
  type Statement,
} from '../../../generator/examples/read/index.js';
import {
  instructionFor,
  type Modules,
  type Realm,
  Scope,
  type World,
  whatIsMissing,
} from '../../../generator/examples/run/index.js';
import { describe } from '../../../generator/examples/verdict/index.js';
import { Complaint, readQuery } from './query.js';

/** A query with its values worked out. */
export interface Question {
  /** Each argument as it was typed. */
  args: string[];
  /** New ones each time, since a function may change what it is given. */
  freshArgs(): Promise<unknown[]>;
  expected: Pattern;
}

export interface Surroundings {
  realm: Realm;
  world: World;
  exports: Exports;
  /** Gives a new copy of the library. */
  copy(): Modules;
}

/** Work out a query, in the scope that an example has. Throws a {@link Complaint}. */
export async function readQuestion(
  text: string,
  entry: string,
  modules: Modules,
  { realm, world, exports }: Surroundings,
): Promise<Question> {
  /** Gives a function that evaluates an expression, having seen that it can. */
  async function compile(code: string, what: string): Promise<() => Promise<unknown>> {
    try {
      const plan = readPlan({ entry, blocks: [{ code, role: 'example', mode: 'eval' }] }, exports);
      const [block] = plan.blocks as [PlannedBlock];
      const scope = new Scope(modules);
      await world.settle(scope.enter(block));
      const instruction = instructionFor(block.statements[0] as Statement, scope, realm);
      const run = (): Promise<unknown> =>
        new Promise((done, fail) => instruction(done, fail, console));
      await world.settle(run());
      return run;
    } catch (error) {
      const lack = whatIsMissing(error);
      const message = lack ? describe(lack) : ((Object(error) as Error).message ?? String(error));
      const hint = lack?.code === 'name' ? ' A string needs quotes.' : '';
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
    const [statement, ...more] = parseExample(code).pieces;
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
