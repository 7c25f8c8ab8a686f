// Code that is written to be read shows mistakes on purpose, leaves things out, and tells of other releases.
import { basename } from 'node:path';
import type { Located } from '../../extract/type-check/modules.js';
import type { Plan, PlannedBlock } from '../read/index.js';

/** What is known around a block. */
export interface Setting {
  plan: Plan;
  /** What was compiled of it: its setup, a few earlier statements, and the block. */
  part: Plan;
  isJavaScript: boolean;
  /** The names of the library's values. */
  exports: readonly string[];
  /** Those that stand for different things in different entry points. */
  ambiguous: ReadonlySet<string>;
  prelude: readonly string[];
}

/** Changelogs and migration guides show code for other releases, and for other libraries. */
export const tellsOfOtherReleases = (file: string): boolean =>
  /\.(?:mdx?|markdown)$/i.test(file) &&
  (/(?:^|[/_ .-])(?:change-?logs?|migrat\w*|upgrad\w*|breaking|deprecations?|releases?|blog|announc\w*)(?:[/_ .-]|$)/i.test(file) ||
    /^(?:changes|history|news|whats-new)\b/i.test(basename(file)));

const TELLS_OF_A_MISTAKE =
  /@(?:ts-(?:expect-error|ignore)|errors?\b)|\$ExpectError|\[!code (?:--|error)|[❌💥🚫⛔🚨✗✘👎]|~~~|error\b(?! handl)|\b(?:throws?|fails?|wrong|bad|incorrect|invalid|illegal|oops|deprecated|removed|no longer|not (?:allowed|ok|valid|exist|assignable|compile|type-?check\w*|work|supported))\b|n['’]t\b|\bcannot\b|^\W*(?:before|old|previously|instead of)\W*$/iu;

const COMMENT = /(?<![:\w'"`])\/\/.*|\/\*.*?(?:\*\/|$)|^\s*\*.*/;
const isOnlyComment = (line: string | undefined): boolean => /^\s*\{?(?:\/\/|\/\*|\*)/.test(line ?? '');

/** Whether a comment on these lines, right below them, or at the head of their paragraph says that they are a mistake. */
export function isShownAsMistake({ code, statements }: PlannedBlock, [first, last]: [number, number]): boolean {
  if (/@ts-nocheck|\/\/ @(?:noErrors|errors:)/.test(code)) return true;
  const lines = code.split('\n');
  const near = lines.slice(first, last + 1);
  for (let at = last + 1; isOnlyComment(lines[at]); at++) near.push(lines[at] as string);
  for (let at = first - 1; lines[at]?.trim(); at--) if (isOnlyComment(lines[at])) near.push(lines[at] as string);
  const isForetold = statements.some(({ claim, lineOffset, end }) => {
    const isAround = lineOffset <= first && code.slice(0, end).split('\n').length > first;
    return isAround && claim?.throws !== undefined;
  });
  return isForetold || near.some((line) => TELLS_OF_A_MISTAKE.test(COMMENT.exec(line)?.[0] ?? ''));
}

/** A name that nothing declares is taken for an export, and the reader's own variable may have that name too. */
function restsOnAGuess(block: PlannedBlock, misuse: Located, setting: Setting): boolean {
  const { root = '' } = misuse;
  const { plan, part, ambiguous, prelude } = setting;
  const meaning = block.meanings.find(({ name }) => name === root);
  const isDeclared = part.blocks.some(({ statements }) => statements.some(({ declares }) => declares.includes(root)));
  if (!meaning || isDeclared || prelude.includes(root)) return false;
  if (misuse.kind === 'member' && meaning.members.some(({ name }) => name === misuse.name)) return true;
  const isOwn = meaning.origins.some(({ specifier }) => specifier === plan.entry);
  const isOfComment = !/\.(?:mdx?|markdown)$/i.test(plan.file ?? '');
  if (isOwn) return ambiguous.has(root) && !isOfComment;
  return ambiguous.has(root) || /^[a-z]+$/.test(root);
}

/** The lines of `misuse` are counted in the block's code. */
export function isExcused(block: PlannedBlock, misuse: Located, setting: Setting): boolean {
  const { kind, lines } = misuse;
  const { plan } = setting;
  if (isShownAsMistake(block, lines) || restsOnAGuess(block, misuse, setting)) return true;
  if (kind === 'export') return false;
  const statements = plan.blocks.flatMap((each) => each.statements);
  if (kind === 'undeclared') return statements.some(({ declares }) => declares.includes(misuse.name));
  // What a page adds to the library's types is kept from the compiler.
  if (statements.some(({ augments }) => augments)) return true;
  if (kind === 'member') {
    const assignment = new RegExp(`\\.${misuse.name.replace(/\W/g, '\\$&')}\\s*=[^=]`);
    return !misuse.isWritten && plan.blocks.some(({ code }) => assignment.test(code));
  }
  const text = block.code.split('\n').slice(lines[0], lines[1] + 1).join('\n');
  return kind !== 'option' && /\/\/|\/\*|…|\.\.\.['"`]/.test(text.replace(/\s*\/\/.*$/, ''));
}
