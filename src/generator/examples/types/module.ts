// Writes a plan as a module that means to the compiler what the plan means when it runs.
import type { Module, Prelude } from '../../extract/type-check/modules.js';
import {
  type Edit,
  type Meaning,
  type Origin,
  type Plan,
  type PlannedBlock,
  PRELUDE,
  type Statement,
} from '../read/index.js';

/** What only the compiler or the extractor knows of the names that a plan finds possible. */
export interface Known {
  prelude?: Prelude;
  /** Of the exports of namespaces, as in `space.name`. */
  symbols: ReadonlySet<string>;
}

/** Where a line of the module comes from. */
export interface Position {
  block: PlannedBlock;
  lineOffset: number;
  /** The statement whose claimed type the line declares. */
  claimant?: Statement;
}

export interface WrittenModule extends Module {
  /** A line of our own making has none. */
  positions: (Position | undefined)[];
}

/** `asked` are statements of the last block, and the module has a question for each. */
export function writeModule(plan: Plan, known: Known, asked: Statement[] = []): WrittenModule {
  let text = '';
  const positions: WrittenModule['positions'] = [undefined];
  function add(added: string, position?: Position): void {
    for (const [at, line] of added.split('\n').entries()) {
      const here = position && { ...position, lineOffset: position.lineOffset + at };
      if (at > 0) positions.push(undefined);
      if (line.trim()) positions[positions.length - 1] ??= here;
    }
    // The compiler would count these two signs as line ends.
    text += added.replace(/[\u2028\u2029]/g, ' ');
  }

  add('export {};\n');
  for (const [line, position] of headOf(plan, known)) add(`${line}\n`, position);
  const questions = asked.map(() => ({
    start: 0,
    end: 0,
    claimed: undefined as number | undefined,
  }));
  let openBlocks = 0;
  for (const block of plan.blocks) {
    const { edits, opened } = editsFor(block);
    const notes =
      block !== plan.blocks.at(-1)
        ? []
        : asked.flatMap((claimant, at) => {
            const { subject, after, claimed } = claimant.typeQuestion as NonNullable<
              Statement['typeQuestion']
            >;
            const question = questions[at] as (typeof questions)[number];
            const note = (start: number, act: () => unknown) => ({
              start,
              end: start,
              text: '',
              act,
            });
            const declare = (): void => {
              add(';\ntype ');
              question.claimed = text.length;
              add(`__claim${at} = ${claimed?.type};`, { block, lineOffset: 0, claimant });
              add('\n');
            };
            return [
              note(subject.start, () => Object.assign(question, { start: text.length })),
              note(subject.end, () => Object.assign(question, { end: text.length })),
              ...(claimed ? [note(after, declare)] : []),
            ];
          });
    // A name that is declared again opens a block, as each block of the plan does.
    add('{\n');
    openBlocks += 1 + opened;
    let [copied, lineOffset] = [0, 0];
    const rest = { start: block.code.length, end: block.code.length, text: '\n' };
    const order = (edit: Edit): number => edit.start + (edit.text === '{' ? -0.5 : 0);
    for (const edit of [...notes, ...edits, rest].sort((a, b) => order(a) - order(b))) {
      const kept = block.code.slice(copied, Math.max(copied, edit.start));
      add(kept + edit.text, { block, lineOffset });
      if ('act' in edit) (edit.act as () => void)();
      lineOffset += block.code.slice(copied, Math.max(copied, edit.end)).split('\n').length - 1;
      copied = Math.max(copied, edit.end);
    }
  }
  add('}'.repeat(openBlocks));
  const hasJsx = plan.blocks.some(({ statements }) => statements.some((each) => each.hasJsx));
  return { text, questions, hasJsx, positions };
}

const requiredName = (specifier: string): string =>
  `__required_${Buffer.from(specifier).toString('hex')}`;

/** A message with each name of our own making as the example has it. */
export const asWritten = (message: string): string =>
  message.replace(/__required_(\w+)/g, (_, hex) => `require('${Buffer.from(hex, 'hex')}')`);

/** They leave the lines where they are. */
function editsFor({ code, statements, role }: PlannedBlock): { edits: Edit[]; opened: number } {
  const blank = (start: number, end: number): Edit => ({
    start,
    end,
    text: code.slice(start, end).replace(/[^\n]/g, ''),
  });
  const edits: Edit[] = [];
  const declared = new Set<string>();
  let [opened, previous] = [0, 0];
  for (const { start, end, kind, declares, modules, imports } of statements.filter(
    (each) => each.role === 'top',
  )) {
    if (role === 'earlier') edits.push(blank(previous, start));
    previous = end;
    // Imports stand at the top, and what does not parse is reported when the example runs.
    if (kind === 'import' || kind === 'unparsed' || imports.length > 0) {
      edits.push(blank(start, end));
      continue;
    }
    if (declares.some((name) => declared.has(name))) {
      edits.push({ start, end: start, text: '{' });
      opened++;
      declared.clear();
    }
    for (const name of declares) declared.add(name);
    // In TypeScript a call of `require` has no type, but `import x = require(…)` has.
    for (const call of modules.filter(({ how }) => how === 'require')) {
      edits.push({
        ...call,
        text: requiredName(call.specifier) + blank(call.start, call.end).text,
      });
    }
    // The compiler passes over a default export that stands in a block.
    const exports =
      /^export\s+default(?!\s+(?:async |abstract )?(?:function|class|interface)\b)/.exec(
        code.slice(start, end),
      );
    if (exports)
      edits.push({
        start,
        end: start + exports[0].length,
        text: `({} as { default: unknown }).default =${exports[0].replace(/\S/g, '')}`,
      });
    edits.push({ start: end, end, text: ';' });
  }
  return { edits: role === 'earlier' ? [...edits, blank(previous, code.length)] : edits, opened };
}

function importLine(exported: string, local: string, specifier: string): string {
  const from = JSON.stringify(specifier);
  if (exported === '=') return `import ${local} = require(${from});`;
  if (exported === '*') return `import * as ${local} from ${from};`;
  const name = /^[\w$]+$/.test(exported) ? exported : JSON.stringify(exported);
  return exported === 'default'
    ? `import ${local} from ${from};`
    : `import { ${name} as ${local} } from ${from};`;
}

/** The imports, and a line for each name that the plan gives a meaning. A later one replaces an earlier. */
function headOf({ blocks }: Plan, { prelude, symbols }: Known): [string, Position?][] {
  const lines = new Map<string, [string, Position?]>();
  const exists = ({ specifier, path, isPossible }: Origin): boolean =>
    !isPossible ||
    Boolean(
      specifier === PRELUDE
        ? prelude?.names.includes(path[0] as string)
        : symbols.has(path.join('.')),
    );
  function read(origins: Origin[], local?: string): string | undefined {
    const { specifier, path: [exported = '', ...rest] = [] } = origins.find(exists) ?? {};
    if (!specifier) return undefined;
    const name = (rest.length === 0 && local) || `__${exported.replace(/\W/g, '_')}`;
    lines.set(name, [
      importLine(exported, name, specifier === PRELUDE ? `${prelude?.file}` : specifier),
    ]);
    return [name, ...rest].join('.');
  }

  const aliases = new Map<string, string[]>();
  const meanings: Meaning[] = blocks.flatMap((block) => [...block.typeMeanings, ...block.meanings]);
  for (const { name, origins, members } of meanings) {
    const whole = read(origins, name);
    if (whole && whole !== name) lines.set(name, [`const ${name} = ${whole};`]);
    const fields = whole
      ? []
      : members.flatMap((member) => {
          const value = read(member.origins);
          return value ? `${member.name}: ${value}` : [];
        });
    if (fields.length === 0) continue;
    aliases.set(name, [...new Set([...(aliases.get(name) ?? []), ...fields])]);
    lines.set(name, [`const ${name} = { ${aliases.get(name)?.join(', ')} };`]);
  }

  for (const block of blocks) {
    const at = (offset: number): Position => ({
      block,
      lineOffset: block.code.slice(0, offset).split('\n').length - 1,
    });
    for (const { imports, modules } of block.statements.filter(({ role }) => role === 'top')) {
      for (const { local, exported, start } of imports) {
        lines.set(local, [importLine(exported, local, modules[0]?.specifier ?? ''), at(start)]);
      }
      for (const { specifier, start } of modules.filter(({ how }) => how === 'require')) {
        lines.set(requiredName(specifier), [
          importLine('=', requiredName(specifier), specifier),
          at(start),
        ]);
      }
    }
  }
  // A constant comes after the imports that it reads.
  return [...lines.values()].sort(
    ([a], [b]) => Number(a.startsWith('const')) - Number(b.startsWith('const')),
  );
}
