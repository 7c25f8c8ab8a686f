// Code that is written to be read shows mistakes on purpose, leaves things out, and tells of other releases.
import { basename } from 'node:path';
import type { Located } from '../../extract/type-check/modules.js';
import type { Plan, PlannedBlock, Statement } from '../read/index.js';

/** What is known around a block. */
export interface Setting {
  plan: Plan;
  /** What was compiled of it: its setup, a few earlier statements, and the block. */
  part: Plan;
  /** The export that the block illustrates. */
  symbol?: string;
  isJavaScript: boolean;
  /** The names of the library's values. */
  exports: readonly string[];
  /** Those that stand for different things in different entry points. */
  ambiguous: ReadonlySet<string>;
  prelude: readonly string[];
  /** Those of the entry points. */
  specifiers: string[];
}

const isMarkdown = (file = ''): boolean => /\.(?:mdx?|markdown)$/i.test(file);

/** Changelogs and migration guides show code for other releases, and for other libraries. */
export const tellsOfOtherReleases = (file: string): boolean =>
  isMarkdown(file) &&
  (/(?:^|[/_ .-])(?:change-?logs?|migrat\w*|upgrad\w*|breaking|deprecat\w*|previous\w*|legacy|versioned|releases?|blog|announc\w*)(?:[/_ .-]|$)/i.test(
    file,
  ) ||
    /^(?:changes|history|news|whats-new)\b/i.test(basename(file)));

/** The signs, and then the words, by which a comment says that code is a mistake. */
const MISTAKES = [
  /@(?:ts-(?:expect-error|ignore)|errors?\b)|\$ExpectError|\[!code (?:--|error)|[❌💥🚫⛔🚨✗✘👎]|~~~/u,
  /error\b(?! handl)|\b(?:throws?|fails?|wrong|bad|incorrect|invalid|illegal|oops|forbidden)\b/i,
  /(?:not|n['’]t)\s+(?:be |even )?(?:allowed|ok|valid|exist|assign|compil|type-?check|work|support|accept|possible)/i,
  /^\W*(?:do not|don['’]t|never|avoid|cannot|can['’]t)\b(?! forget)|\b(?:deprecated|removed|no longer)\b/i,
  /^\W*(?:before|old|previously|instead of)\W*$/i,
];

/** A value or a type that a comment quotes, as in `Err('error')`, says nothing of the code. */
const QUOTED = /`[^`]*`|"[^"]*"|(?<!\w)'[^']*'|<[^<>]*>/g;

const COMMENT = /(?<![:\w'"`])\/\/.*|\/\*.*?(?:\*\/|$)|^\s*\*.*/;
const isOnlyComment = (line: string | undefined): boolean =>
  /^\s*\{?(?:\/\/|\/\*|\*)/.test(line ?? '');

/** The lines of comment that follow one another from a line on, going up or down. */
function commentsFrom(lines: string[], start: number, step: 1 | -1): string[] {
  const found: string[] = [];
  for (let at = start; isOnlyComment(lines[at]); at += step) found.push(lines[at] as string);
  return found;
}

/** Whether a comment on these lines, next to them, or at the head of their paragraph says that they are a mistake. */
export function isShownAsMistake(
  { code, statements }: PlannedBlock,
  [first, last]: [number, number],
): boolean {
  if (/@ts-nocheck|\/\/ @(?:noErrors|errors:)/.test(code)) return true;
  const lines = code.split('\n');
  const around = statements.filter(
    ({ lineOffset, end }) => lineOffset <= first && code.slice(0, end).split('\n').length > first,
  );
  if (around.some(({ claim }) => claim?.throws !== undefined)) return true;
  const head = lines.slice(0, first).findLastIndex((line) => !line.trim()) + 1;
  const near = [
    ...lines.slice(first, last + 1),
    ...commentsFrom(lines, last + 1, 1).filter((line) => !line.includes('@ts-')),
    // An arrow or a caret belongs to the line above it, and a directive to the next line alone.
    ...[first, ...around.map(({ lineOffset }) => lineOffset)]
      .flatMap((line) => commentsFrom(lines, line - 1, -1))
      .filter((line) => !/^\s*\/\/\s*(?:=>|[~^→])/.test(line)),
    ...commentsFrom(lines, head, 1).filter((line) => !line.includes('@ts-')),
  ];
  const comments = near.map((line) => COMMENT.exec(line)?.[0].replace(QUOTED, '') ?? '');
  return comments.some((comment) => MISTAKES.some((pattern) => pattern.test(comment)));
}

/** Whether the block's use of a name rests on a guess at what the name means. */
function restsOnAGuess(block: PlannedBlock, misuse: Located, setting: Setting): boolean {
  const { root = '', kind } = misuse;
  const { members = [] } = block.meanings.find(({ name }) => name === root) ?? {};
  const declarers = setting.part.blocks.flatMap((each) =>
    each.statements.map((statement) => ({
      statement,
      isOwn: each === block || each.role === 'setup',
    })),
  );
  const seen = new Set<string>();
  function isUnsure(name: string): boolean {
    if (seen.has(name)) return false;
    seen.add(name);
    const found = declarers.findLast(({ statement }) => statement.declares.includes(name));
    if (!found) return isUnsureExport(name, setting);
    if (!found.isOwn && isReused(name, setting.plan)) return true;
    // A value has the type of what its expression starts from.
    const [start] = found.statement.uses;
    return start !== undefined && isUnsure(start.name);
  }
  const declarer = declarers.findLast(({ statement }) => statement.declares.includes(root));
  if (kind !== 'member' && kind !== 'export') return isUnsure(root);
  // `Maybe.equals` may mean the module of the class, and `z.pick` an entry point other than the one imported above.
  const isElsewhere = declarer
    ? !declarer.isOwn &&
      declarer.statement.modules.length > 0 &&
      setting.exports.includes(misuse.name)
    : members.some(({ name }) => name === misuse.name);
  // The global of a bundle has the package's sub-paths as members, which its module has not.
  const isOfBundle =
    kind === 'member' &&
    !declarer?.isOwn &&
    setting.specifiers.some((each) => each.endsWith(`${root}/${misuse.name}`));
  return isElsewhere || isOfBundle || isUnsure(root);
}

/** An undeclared name is taken for an export, though the reader's own variable may have that name too. */
function isUnsureExport(name: string, { plan, part, ambiguous, prelude }: Setting): boolean {
  const meanings = part.blocks.flatMap((block) => block.meanings);
  const { origins = [], members = [] } = meanings.find((each) => each.name === name) ?? {};
  const { specifier } = origins.findLast((each) => !each.isPossible) ?? {};
  if (prelude.includes(name)) return false;
  // `R.map` is the library's, while `User.parse` may be the reader's.
  if (!specifier) return members.length > 0 && name.length > 2;
  if (specifier !== plan.entry) return ambiguous.has(name) || /^[a-z]+$/.test(name);
  return ambiguous.has(name) && isMarkdown(plan.file);
}

/** A page that declares a name for different things does not say which a later block means. */
function isReused(name: string, { blocks }: Plan): boolean {
  const origins = blocks
    .flatMap(({ statements }) => statements)
    .filter(({ declares }) => declares.includes(name))
    .map(({ modules, uses }) => modules[0]?.specifier ?? uses[0]?.name);
  return new Set(origins).size > 1;
}

/** The lines of `misuse` are counted in the block's code. */
export function isExcused(block: PlannedBlock, misuse: Located, setting: Setting): boolean {
  const { kind, lines } = misuse;
  const { plan } = setting;
  if (isShownAsMistake(block, lines) || restsOnAGuess(block, misuse, setting)) return true;
  if (kind === 'export') return false;
  const statements = plan.blocks.flatMap((each) => each.statements);
  if (kind === 'undeclared') {
    const { origins = [] } = block.meanings.find(({ name }) => name === misuse.name) ?? {};
    const isOfFramework = origins.some(({ specifier }) => specifier === block.framework);
    return isOfFramework || statements.some(({ declares }) => declares.includes(misuse.name));
  }
  // What a page adds to the library's types is kept from the compiler.
  if (statements.some(({ augments }) => augments)) return true;
  if (kind === 'member') {
    const assignment = new RegExp(`\\.${misuse.name.replace(/\W/g, '\\$&')}\\s*=[^=]`);
    return !misuse.isWritten && plan.blocks.some(({ code }) => assignment.test(code));
  }
  // A block that defines an export anew is a sketch of it, and so are its values of the library's types.
  const isSketch = ({ declares, imports }: Statement): boolean =>
    imports.length === 0 && declares.some((name) => setting.exports.includes(name));
  if (kind === 'required' && !misuse.root && block.statements.some(isSketch)) return true;
  // A call with no arguments that stands alone only names the function.
  const isMention = ({ source, lineOffset }: Statement): boolean =>
    lineOffset === lines[0] && /^[\w$.]+\(\);?$/.test(source);
  if (kind === 'count' && block.statements.some(isMention)) return true;
  // A comment within a call may stand for what is left out of it.
  const text = block.code
    .split('\n')
    .slice(lines[0], lines[1] + 1)
    .join('\n');
  return kind !== 'option' && /\/\/|\/\*|…|\.\.\.['"`]/.test(text.replace(/\s*\/\/.*$/, ''));
}
