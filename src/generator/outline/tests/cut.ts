// Cuts a test down to one assertion's example: its subject, and only the statements that that needs.
import type { Node } from '@babel/types';
import {
  chainOf,
  type Form,
  formOf,
  holds,
  isFunction,
  type Names,
  namesOf,
  needsAmong,
  unwrap,
} from '../../examples/read/index.js';
import { argumentsOf, nameOf } from './assertions.js';
import type { Imported } from './imported.js';
import { declaratorsOf, type Found, type Line, valuesIn } from './suite.js';
import { literalOf, type Row } from './tables.js';
import { hookIn, type TestFile, Wording } from './wording.js';

export interface Cut {
  /** The statements above the subject, and then the subject. */
  statements: { text: string; node: Node; declares: string[]; imports: Imported[] }[];
  /** What follows the arrow, or `throws`. */
  expected: string;
  hasTypes: boolean;
}

/** A statement as the example will have it. */
interface Part extends Names, Form, Line {
  /** It only gives this name this value, so it is written as a declaration. */
  gives?: { name: string; value: Node };
}

const MAX_LINES = 12;
const MAX_CLAIM_CHARACTERS = 400;
/** Examples have these where the project has a DOM. */
const OF_PAGE = /^(?:window|document|localStorage|\w*Event|HTML\w*Element)$/;

/** `imported` are all the names that the file imports. Nothing comes of a test that needs what users lack. */
export function cutter(
  file: TestFile,
  imported: ReadonlySet<string>,
): (found: Found) => Cut | undefined {
  const parts = new WeakMap<Line, Part>();
  const partOf = (line: Line): Part =>
    parts.getOrInsertComputed(line, () => readPart(line, file.code));

  return (found) => {
    const { assertion, row } = found;
    const subject = readPart({ node: assertion.subject, row }, file.code);
    const claimed =
      typeof assertion.expected === 'string' ? undefined : expectedIn(found, assertion.expected);
    const goal = {
      ...subject,
      uses: [...subject.uses, ...(claimed ? usesOf(namesOf(claimed), row) : [])],
    };

    const above = found.above.map(partOf);
    const declared = new Set(above.flatMap(({ declares }) => declares));
    const isKnown = ({ uses }: Pick<Part, 'uses'>): boolean =>
      uses.every(({ name, members, isOptional }) => {
        if (declared.has(name)) return true;
        if (!imported.has(name)) return isOptional || name in globalThis || OF_PAGE.test(name);
        return (
          file.importedBy(name) ??
          (members.length > 0 && members.every((each) => file.importedBy(name, each)))
        );
      });
    // A statement that only mocks or asserts is left out, and the run tells whether it mattered.
    const usable = above.filter((part) => part.declares.length > 0 || isKnown(part));
    const kept = goal.uses.some(({ name }) => declared.has(name)) ? neededBy(goal, usable) : [];
    const names = kept.flatMap(({ declares }) => declares);
    if (![...kept, goal].every(isKnown) || new Set(names).size < names.length) return undefined;
    const cut = write(kept, subject, claimed, found, file);
    const lines = cut.statements.flatMap(({ text }) => text.split('\n')).length;
    return lines <= MAX_LINES && cut.expected.length <= MAX_CLAIM_CHARACTERS ? cut : undefined;
  };
}

/** With the names in a row's values in place of those that the row binds. */
function usesOf({ uses }: Names, row: Row): Names['uses'] {
  return uses.flatMap((use) => {
    const value = row.get(use.name);
    return value ? namesOf(value).uses : use;
  });
}

function readPart(line: Line, code: string): Part {
  const { node, row } = line;
  const hook = hookIn(node);
  if (hook) {
    const declares = hook.result ? [hook.result] : [];
    const gives = hook.result ? { name: hook.result, value: hook.call } : undefined;
    return { ...readPart({ node: hook.call, row }, code), declares, gives, ...(gives && line) };
  }
  const names = namesOf(node);
  const part = { ...line, ...names, ...formOf(code, node), uses: usesOf(names, row) };
  const [declarator, other] = declaratorsOf(node);
  const expression = node.type === 'ExpressionStatement' ? node.expression : undefined;
  const isAssignment = expression?.type === 'AssignmentExpression' && expression.operator === '=';
  const [target, value] = isAssignment
    ? [expression.left, expression.right]
    : [declarator?.id, declarator?.init];
  if (other || !value || target?.type !== 'Identifier') return part;
  const { name } = target;
  const uses = isAssignment ? usesOf(namesOf(value), row) : part.uses;
  if (uses.some((use) => use.name === name)) return part;
  const assigns = part.assigns.filter((each) => each !== name);
  return { ...part, uses, assigns, declares: [name], target: undefined, gives: { name, value } };
}

/** `const expected = […]` is written into the claim. */
function expectedIn(found: Found, expected: Node): Node {
  const value = found.row.has(nameOf(expected)) ? undefined : literalOf(expected, valuesIn(found));
  const isData = value && !holds(value, (each) => /Call|Await/.test(each.type) || isFunction(each));
  return isData ? unwrap(value) : expected;
}

/** The plan's rule keeps all that may have changed a variable. The run will tell whether less is enough. */
function neededBy(goal: Part, above: Part[]): Part[] {
  const needs = needsAmong([...above, goal]);
  const needed = new Set(needs.at(-1));
  for (const at of needed) for (const next of needs[at] ?? []) needed.add(next);
  const kept = withoutOtherKeys(
    above.filter((_, at) => needed.has(at)),
    goal,
  );

  // What nothing uses goes, and then what only that used.
  const used = new Set<string>();
  const mentions = ({ uses, usesTypes }: Part): string[] => [
    ...uses.map(({ name }) => name),
    ...usesTypes,
  ];
  const left = new Set([goal]);
  for (const part of left) {
    for (const name of mentions(part)) used.add(name);
    for (const other of kept) {
      const declares = [...other.declares, ...other.declaresTypes];
      const isWanted = (declares.length > 0 ? declares : mentions(other)).some((name) =>
        used.has(name),
      );
      if (isWanted) left.add(other);
    }
  }
  const all = kept.filter((part) => left.has(part));
  // A name that gets a new value before it is read needs no earlier one.
  return all.filter(({ declares: [name = ''], gives, node }, at) => {
    const next = all
      .slice(at + 1)
      .find((each) => each.gives?.name === name || mentions(each).includes(name));
    const isBare = declaratorsOf(node).length === 1 && !declaratorsOf(node)[0]?.init;
    return !((gives || isBare) && next?.gives?.name === name);
  });
}

function keyOf({ node, kind }: Part): string | undefined {
  const [first] =
    kind === 'expression' && 'expression' in node
      ? argumentsOf(unwrap(node.expression as Node))
      : [];
  return first?.type === 'StringLiteral' ? first.value.replace(/[*:].*/, '') : undefined;
}

/** Of several calls that each take a key first, as routes and events do, those whose key is asked for stay. */
function withoutOtherKeys(parts: Part[], goal: Part): Part[] {
  const askers = [goal, ...parts.filter((part) => keyOf(part) === undefined)];
  const isAsked = (part: Part): boolean => {
    const key = keyOf(part) ?? '';
    const mentionsKey = (node: Node): boolean =>
      node.type === 'StringLiteral' && node.value.includes(key);
    const lastAskers = askers.slice(0, 1).concat(askers.slice(1).slice(-2));
    return lastAskers.some(({ node }) => holds(node, mentionsKey));
  };
  const keyed = parts.filter((part) => keyOf(part) !== undefined);
  const asked = keyed.filter(isAsked);
  return parts.filter(
    (part) =>
      !keyed.includes(part) ||
      asked.includes(part) ||
      !asked.some(({ root }) => root === part.root),
  );
}

function write(
  kept: Part[],
  subject: Part,
  claimed: Node | undefined,
  { assertion, row }: Found,
  file: TestFile,
): Cut {
  const wording = new Wording(file);
  for (const { declares, gives, node } of kept) {
    for (const name of declares) wording.declared.add(name);
    const hook = gives && hookIn(node) && nameOf(chainOf(gives.value).at(-2));
    if (gives && hook)
      wording.hooks.set(
        gives.name,
        hook.replace(/^use(.)/, (_, first) => first.toLowerCase()),
      );
  }
  // In `const result = f(); expect(result)`, the call is the subject.
  const last = kept.at(-1);
  const written = wording.write(subject.node, row);
  const isInlined =
    last?.gives && written === (wording.hooks.get(last.gives.name) ?? last.gives.name);
  const final = isInlined
    ? { ...last, node: last.gives?.value as Node, declares: [], gives: undefined }
    : subject;
  const all = [...(isInlined ? kept.slice(0, -1) : kept), final];

  const ending = /;\s*$/m.test(file.code) ? ';' : '';
  const statements = all.map((part) => {
    const { node, gives, declares } = part;
    wording.imports.clear();
    const keyword = all.some(({ assigns }) => assigns.includes(gives?.name ?? ''))
      ? 'let'
      : 'const';
    const text = gives
      ? `${keyword} ${wording.hooks.get(gives.name) ?? gives.name} = ${wording.write(gives.value, part.row)}${ending}`
      : wording.write(node, part.row);
    return { text, node: gives?.value ?? node, declares, imports: [...wording.imports] };
  });
  const own = statements.at(-1) as Cut['statements'][number];
  // Calls in a column are often padded so as to line up.
  if (!/['"`\n]/.test(own.text)) own.text = own.text.replace(/\( +/g, '(').replace(/ {2,}/g, ' ');
  if (assertion.awaits) own.text = `await ${own.text}`;
  if (assertion.isOfLength)
    own.text = `${own.text.startsWith('await ') ? `(${own.text})` : own.text}.length`;

  const expected = claimed ? wording.write(claimed, row) : `${assertion.expected}`;
  own.imports = [...wording.imports];
  const hasTypes = statements.some(({ node }) => holds(node, ({ type }) => type.startsWith('TS')));
  return {
    statements,
    expected: expected.replace(/\s*\n\s*/g, ' ').replace(/, ([\]}])/g, ' $1'),
    hasTypes,
  };
}
