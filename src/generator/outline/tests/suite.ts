// Walks the tests of a file without running them, and gives each assertion with all that runs before it.
import type { Node } from '@babel/types';
import { chainOf, isFunction, type Span } from '../../examples/read/index.js';
import { type Assertion, argumentsOf, nameOf, readAssertion } from './assertions.js';
import { argumentRows, bind, type LookUp, type Row } from './tables.js';

/** A statement, under the row of the tables around it. */
export interface Line {
  node: Node;
  row: Row;
}

export interface Context {
  above: Line[];
  row: Row;
  /** Of the tests around it, outermost first. */
  titles: Title[];
}

export interface Title {
  node: Node;
  /** What a table fills it in with. */
  values: Node[];
}

export interface Found extends Context {
  assertion: Assertion;
}

const TESTS = /^(?:describe|context|suite|it|specify|test|Deno|s?t)$/;
const NOT_RUN = /^(?:skip|todo|fails|failing|ignore)$/;
const SET_UP = /^before(?:Each|All)?$/;
/** Later assertions of a test mostly repeat the earlier. */
const MAX_PER_TEST = 8;

interface Reader {
  isTest(name: string): boolean;
  /** Asked once of each test that holds an assertion. */
  isWanted(test: Span): boolean;
}

export function* assertionsIn(statements: Node[], isWanted: Reader['isWanted']): Generator<Found> {
  // With uvu, `const Lists = suite('lists')` makes a function for tests.
  const suites = statements.flatMap((node) =>
    declaratorsOf(node).flatMap(({ id, init }) =>
      init && nameOf(chainOf(init)[0]) === 'suite' ? nameOf(id) : [],
    ),
  );
  const isTest = (name: string): boolean => TESTS.test(name) || suites.includes(name);
  yield* inBody(statements, { above: [], row: new Map(), titles: [] }, { isTest, isWanted });
}

export const declaratorsOf = (node: Node) =>
  node.type === 'VariableDeclaration' ? node.declarations : [];

export const valuesIn =
  ({ above, row }: Pick<Context, 'above' | 'row'>): LookUp =>
  (name) =>
    row.get(name) ??
    above.flatMap(({ node }) => declaratorsOf(node)).findLast(({ id }) => nameOf(id) === name)
      ?.init ??
    undefined;

/** The statements of a function, a block or a single statement. What `act` holds stands on its own. */
function statementsOf(node: Node): Node[] {
  if (isFunction(node) && 'body' in node) return statementsOf(node.body as Node);
  if (node.type === 'BlockStatement') return node.body.flatMap(withoutAct);
  const { start, end } = node;
  return withoutAct(
    /Statement$/.test(node.type)
      ? node
      : ({ type: 'ExpressionStatement', expression: node, start, end } as Node),
  );
}

function withoutAct(node: Node): Node[] {
  const { names, callback } = callIn(node);
  return callback && names.join() === 'act' ? statementsOf(callback) : [node];
}

function callIn(node: Node) {
  const links = node.type === 'ExpressionStatement' ? chainOf(node.expression) : [];
  const first = links[0];
  const all =
    first?.type === 'TaggedTemplateExpression' ? [...chainOf(first.tag), ...links] : links;
  const args = argumentsOf(all.at(-1));
  return {
    links: all,
    names: all.map(nameOf).filter(Boolean),
    args,
    callback: args.findLast(isFunction),
  };
}

const parametersOf = (callback: Node): Node[] => ('params' in callback ? callback.params : []);

/** The body of a test, a block or a loop over cases, once for each row. Nothing for any other statement. */
function bodiesIn(
  node: Node,
  context: Context,
  isTest: (name: string) => boolean,
): { statements: Node[]; row: Row; title?: Title }[] | undefined {
  const { row } = context;
  const rowsOf = (table: Node | undefined, spreads = false): Node[][] =>
    table ? argumentRows(table, valuesIn(context), spreads) : [];
  if (node.type === 'BlockStatement') return [{ statements: statementsOf(node), row }];
  const { links, names, args, callback } = callIn(node);

  const isLoop = node.type === 'ForOfStatement';
  const body = isLoop ? node.body : names.at(-1) === 'forEach' ? callback : undefined;
  if (body) {
    const statements = statementsOf(body);
    if (!statements.some((each) => readAssertion(each) || isTest(callIn(each).names[0] ?? '')))
      return undefined;
    const patterns = isLoop ? declaratorsOf(node.left).map(({ id }) => id) : parametersOf(body);
    return rowsOf(isLoop ? node.right : links.at(-3)).map((values) => ({
      statements,
      row: bind(row, patterns, values),
    }));
  }

  if (!isTest(names[0] ?? '') || names.some((name) => SET_UP.test(name))) return undefined;
  if (!callback) return readAssertion(node) ? undefined : [];
  if (names.some((name) => NOT_RUN.test(name))) return [];
  const [table, title] = [links.at(-2), args[0] as Node];
  const cases = table?.type === 'TaggedTemplateExpression' ? table.quasi : argumentsOf(table)[0];
  const rows = /^(?:each|for)$/.test(names.at(-1) ?? '')
    ? rowsOf(cases, names.includes('each'))
    : [[]];
  return rows.map((values) => ({
    statements: statementsOf(callback),
    row: bind(row, parametersOf(callback), values),
    title: { node: title, values },
  }));
}

function* inBody(statements: Node[], context: Context, reader: Reader): Generator<Found> {
  const { row, titles } = context;
  const [lines, setUp]: [Line[], Line[]] = [[], []];
  const inner: (NonNullable<ReturnType<typeof bodiesIn>>[number] & { position: number })[] = [];
  const whole = { start: statements[0]?.start ?? 0, end: statements.at(-1)?.end ?? 0 };
  let count = 0;
  for (const node of statements) {
    const { names, callback } = callIn(node);
    const here = {
      row,
      titles,
      get above() {
        return [...context.above, ...lines];
      },
    };
    const bodies = bodiesIn(node, here, reader.isTest);
    const assertion = bodies ? undefined : readAssertion(node);
    if (bodies) inner.push(...bodies.map((body) => ({ ...body, position: lines.length })));
    else if (assertion) {
      if (count === 0 && !reader.isWanted(whole)) count = MAX_PER_TEST;
      if (count++ < MAX_PER_TEST) yield { ...here, assertion };
    } else if (callback && names.some((name) => SET_UP.test(name))) {
      setUp.push(...statementsOf(callback).map((each) => ({ node: each, row })));
    } else lines.push({ node, row });
  }
  for (const { statements: own, row: bound, title, position } of inner) {
    // A test runs when its whole file has, and a block where it stands.
    const above = [...context.above, ...(title ? lines : lines.slice(0, position)), ...setUp];
    yield* inBody(own, { above, row: bound, titles: title ? [...titles, title] : titles }, reader);
  }
}
