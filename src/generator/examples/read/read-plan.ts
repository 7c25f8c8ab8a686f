import { steeringSpans } from '../../markdown/steering.js';
import { assertionFinder } from './assertions.js';
import { isMarked } from './claims/index.js';
import { compileStatement, type Located } from './compile.js';
import { applyEdits } from './edits.js';
import { type Exports, meaningsOf } from './meanings.js';
import { findNeeds, runs } from './needs.js';
import type { Block, Plan, PlannedBlock, Program, Statement } from './plan.js';
import { readStatements } from './statements.js';
import { typeQuestionOf } from './type-questions.js';
import { frameworkFor } from './views.js';

export const MAX_BLOCK_CHARACTERS = 100_000;

/** Read a program's code, once and for all. The build and the browser both call this. */
export function readPlan(program: Program, exports: Exports): Plan {
  const { entry, file, isTrial, guardsLoops } = program;
  const isExport = (name: string): boolean => exports.find(entry, name, 'type') !== undefined;
  const asserting = new Map<string, boolean>();
  const variables = new Set<string>();
  let count = 0;

  function readBlock(block: Block): PlannedBlock {
    const { code } = block;
    const isTooLong = code.length > MAX_BLOCK_CHARACTERS || undefined;
    const located = isTooLong
      ? [unread(code, count)]
      : readStatements(block, count, (roots) => assertionFinder(code, roots, asserting, isExport));
    count += located.length;
    const statements = located.map(({ statement }) => statement);
    const hidden = steeringSpans(code).map((span) => ({ ...span, text: '' }));
    const shown = hidden.length > 0 ? applyEdits(code, hidden) : undefined;
    if (!runs(block)) {
      return {
        ...block,
        statements,
        shown,
        isTooLong,
        ...meaningsOf(statements, program, exports),
      };
    }

    const tops = located.filter(({ statement }) => statement.role === 'top');
    const isAboutTypes =
      program.documentsType ||
      statements.some(({ claim }) => claim?.kind === 'type') ||
      tops.some(({ node }) => node && 'declare' in node && node.declare);
    for (const each of located) {
      each.statement.typeQuestion = typeQuestionOf(code, each, tops, isAboutTypes);
    }

    const framework = frameworkFor(tops, exports.frameworkOf(entry));
    const meanings = meaningsOf(statements, program, exports, framework);
    for (const { statement } of tops) {
      const { declares, assigns } = statement;
      for (const name of [...declares, ...assigns]) variables.add(name);
    }
    const probed = located.filter(({ statement }) => statement.role === 'inner');
    const lent = new Set(meanings.meanings.map(({ name }) => name));
    for (const top of tops) {
      const { index, uses, hoists } = top.statement;
      const inner = probed.filter(({ statement }) => statement.home === index);
      const isShared = (name: string): boolean =>
        hoists.includes(name) ||
        ((variables.has(name) || lent.has(name)) && uses.some((use) => use.name === name));
      Object.assign(top.statement, compileStatement(code, top, inner, isShared, guardsLoops));
    }
    return { ...block, statements, shown, isTooLong, framework: framework?.name, ...meanings };
  }

  const blocks = program.blocks.map(readBlock);
  findNeeds(blocks, isExport);
  for (const { statements } of blocks) markConclusions(statements, program.showsUnused);
  return { entry, file, isTrial, blocks };
}

/** An example that ends in a declaration is about that value. */
function markConclusions(statements: Statement[], showsUnused = false): void {
  const tops = statements.filter(({ role }) => role === 'top');
  const needed = new Set(tops.flatMap(({ needs }) => needs));
  for (const statement of tops.filter(({ kind }) => kind === 'variable')) {
    const isUnused = showsUnused && statement.calls && !needed.has(statement.index);
    if (statement === tops.at(-1) || isUnused) statement.concludes = true;
  }
}

function unread(code: string, index: number): Located {
  const [{ statement }] = readStatements({ code: '...' }, index) as [Located];
  const whole = { source: code, text: code, textWithClaim: code, end: code.length };
  return { statement: { ...statement, ...whole } };
}

/** Whether a comment in the code is plainly a claim, as one that starts with an arrow is. */
export function holdsMarkedClaim(code: string): boolean {
  if (code.length > MAX_BLOCK_CHARACTERS) return false;
  return readStatements({ code }).some(
    ({ statement: { claim } }) =>
      claim?.comments && !claim.query && isMarked(claim) && claim.throws?.mustThrow !== false,
  );
}
