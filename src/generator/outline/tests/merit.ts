// How well an example from a test shows what an export is for. The shortest is usually an edge case.
import type { Node } from '@babel/types';
import { chainOf, isFunction, unwrap } from '../../examples/read/index.js';
import type { ApiSymbol } from '../../model.js';
import { stem } from '../../project/paths.js';
import { lastName, lettersOf } from '../slugs.js';
import { argumentsOf, nameOf } from './assertions.js';
import type { Cut } from './cut.js';

/** Words by which a title tells of an edge, a misuse or an old fault. */
const EDGE =
  /\b(?:empty|null|undefined|nan|throws?|errors?|invalid|edge|coerc\w+|ignor\w+|not|nothing|no|non|never|doesn't|missing|regression|issue|bug|without|unless|even|still|only|malformed|fails?|rejects?|zero|negative|infinity|mutat\w+|modif\w+|preserves?|deprecated|legacy|same|observes|implicit\w*|types?|[45]\d\d)\b|#\d/i;
const TYPICAL = /\b(?:basics?|simple|expected|works?|typical|usage|example|common|returns? the)\b/i;
const NOTHING = /^[[\] ]*(?:undefined|null|NaN|\{ *\}|''|""|new \w+\(\))?[\] ]*$/;
const EMPTY_ARGUMENT =
  /(?<=[(,[] ?)(?:undefined|null|NaN|-?Infinity|\[\]|''|"")(?= ?[,)\]])|\((?:\{\}|['"]\W['"])\)/g;

export interface Setting {
  symbol: ApiSymbol;
  /** The export, as the example writes it. */
  name: string;
  titles: string[];
  file: string;
  /** How many tests of the export stand above this one in the file. Authors start with the typical. */
  position: number;
  throws?: boolean;
}

type Statement = Cut['statements'][number];

/** A typical call in the export's own test has about 7. Nothing if it says nothing of the export. */
export function meritOf(cut: Cut, setting: Setting): number | undefined {
  const { statements, expected } = cut;
  const { symbol, name, titles, file, position, throws } = setting;
  const subject = statements.at(-1) as Statement;
  const code = statements.map(({ text }) => text).join('\n');
  const distance = distanceOf(cut, name);
  const isAboutItsKind = /^typeof |\binstanceof\b|\.(?:name$|prototype|constructor)/.test(
    subject.text,
  );
  if (distance === undefined || isAboutItsKind || /Math\.random|\beval\b/.test(code))
    return undefined;

  const title = titles.at(-1) ?? '';
  const ownName = lastName(symbol.name);
  const isTitled = titles.some((each) => each.split(/[^\w$]+/).includes(ownName));
  const isOwnTest = [ownName, subjectOfFile(symbol.place.file)]
    .map(lettersOf)
    .includes(lettersOf(subjectOfFile(file)));
  const names = new Set(statements.flatMap(({ imports }) => imports.map((each) => each.written)));
  const declared = statements.flatMap(({ declares }) => declares);
  const items = expected.replace(/^\[ ?| ?\]$/g, '');
  const lines = code.split('\n');
  const uses = statements.filter(({ text }) => text.includes(name));
  // A result that is one of the arguments shows nothing being done.
  const echoes = [`(${expected})`, `(${expected},`, `, ${expected})`];

  const points: [amount: boolean | number | undefined, weight: number][] = [
    // It is about this export.
    [distance, -1.5],
    [isOwnTest, 3],
    [isTitled, 1.5],
    [names.size - 1, -0.5],
    // Its test is a typical one.
    [TYPICAL.test(title), 1],
    [EDGE.test(title), -4],
    [titles.slice(0, -1).some((each) => EDGE.test(each)), -2],
    [/\bdefaults\b/.test(title), -4],
    [title.length > 80, -1],
    [Math.log2(1 + position), -0.8],
    // Its result shows what the export does.
    [throws, -10],
    [!throws && NOTHING.test(expected), -6],
    [/^(?:false|0n?|-1)$/.test(expected), -2],
    [/^(?:true|200)$/.test(expected) && distance > 0, -2],
    [items.length > 4 && code.includes(items), -2.5],
    [expected.includes(`${name}(`), -6],
    [uses.some(({ text }) => echoes.some((echo) => text.includes(echo))), -4],
    [expected.split(/[^\w$'"]+/).some((word) => declared.includes(word)), -3],
    [subject.text.endsWith('.length'), -2],
    [/^(?:Binary|Unary|Logical)Expression$/.test(subject.node.type), -3],
    // Its arguments are not empty. One item shows little of a list, and 0 or 1 is often a boundary.
    [Math.min(code.match(EMPTY_ARGUMENT)?.length ?? 0, 2), -3],
    [Boolean(symbol.args?.length) && subject.text.includes(`${name}()`), -1.5],
    [!/\([^)]/.test(code) && distance > 0, -4],
    [/\.\w+\(\)(?:\(|$)/.test(subject.text) && distance > 0, -1],
    [/= undefined|__proto__|\d{6,}\)/.test(code), -4],
    [/\(\[[^,[\]]+\]/.test(code), -3],
    [/\(\[[^,[\]]+,[^,[\]]+\]/.test(code), -1],
    [/, (?:[01]|-\d+)\)$/.test(subject.text), -1.5],
    // It is easy to read.
    [/\bas (?:any|never|unknown)\b/.test(code), -5],
    [
      statements.filter(({ node }) => isFunction(node) || node.type === 'ClassDeclaration').length,
      -2,
    ],
    [lines.length - 1, -0.3],
    [lines.some((line) => line.length > 100), -2],
    [expected.length > 150, -2],
  ];
  return points.reduce((sum, [amount, weight]) => sum + Number(amount ?? 0) * weight, 3);
}

/** `lists` for `lists.test.ts`, `lists-test.js` and `lists/index.ts`. */
const subjectOfFile = (file: string): string =>
  stem(file)
    .replace(/[._-](?:test|spec)$/, '')
    .replace(/\/(?:index|mod|test)$/, '')
    .replace(/.*\//, '');

/**
 * 0 if the subject starts from the export, 1 if from what that has made, and more the further the
 * export stands from it. Nothing if it is not called, or only under a helper of the test's own.
 */
function distanceOf({ statements, expected }: Cut, name: string): number | undefined {
  const subject = statements.at(-1) as Statement;
  const escaped = name.replace(/[$.]/g, '\\$&');
  const call = new RegExp(`(?<![\\w$.])${escaped}(?:\\.\\w+)?(?:<.*>)?[(\`]|<${escaped}\\b`);
  const start = new RegExp(
    `^(?:(?:const|let) [^=]+= )?(?:await |new |\\(|\\[\\.{3}|Array\\.from\\()*${escaped}\\b`,
  );
  const helpers = statements.filter(({ node }) => isFunction(node));
  if (helpers.some(({ declares }) => declares.includes(rootOf(subject.node)))) return undefined;
  if (!statements.some((each) => !helpers.includes(each) && call.test(each.text))) {
    // A constant may be shown as it is, but not as equal to another name.
    return subject.text === name && !/^[a-z_$][\w$.]*$/i.test(expected) ? 0 : undefined;
  }
  const distances = new Map<string, number>();
  let distance = 0;
  for (const { text, node, declares } of statements) {
    distance = start.test(text) ? 0 : Math.min((distances.get(rootOf(node)) ?? 2) + 1, 3);
    for (const each of declares) distances.set(each, distance);
  }
  return distance;
}

/** The name that an expression starts from, also inside `[...x]` or `Array.from(x)`. */
function rootOf(node: Node): string {
  const own = unwrap(node);
  const [first] = own.type === 'ArrayExpression' ? own.elements : [];
  const name = nameOf(chainOf(own)[0]);
  const inner =
    first?.type === 'SpreadElement'
      ? first.argument
      : name === 'Array'
        ? argumentsOf(own)[0]
        : undefined;
  return inner ? rootOf(inner) : name;
}
