// Renames an export, a method or an option in a copy of each library, and counts the blocks that are reported.
import { cpSync, mkdtempSync, readFileSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { planExamples, typesOf } from '../../src/generator/examples/index.js';
import { extract } from '../../src/generator/extract/index.js';
import type { Library } from '../../src/generator/extract/library.js';
import { createProcessor } from '../../src/generator/markdown/processor.js';
import type { ExampleSource } from '../../src/generator/model.js';
import { outline } from '../../src/generator/outline/index.js';
import type { Problem } from '../../src/generator/problem.js';
import { loadConfig } from '../../src/generator/project/config/load.js';
import { readProject } from '../../src/generator/project/index.js';
import { withToolchain } from '../../src/generator/toolchain.js';

/** For each kind of name: those that a library has, and how a block uses one. */
const KINDS: Record<string, { namesIn(library: Library): string[]; use(name: string): RegExp }> = {
  export: {
    namesIn: ({ entries }) => entries.flatMap(({ valueNames }) => valueNames),
    use: (name) => new RegExp(`(?<![\\w$.])${name}[(<]|import [^;]*\\b${name}\\b[^;]* from`),
  },
  method: {
    namesIn: ({ symbols }) =>
      symbols.flatMap(({ members }) =>
        members.flatMap(({ kind, name }) => (kind === 'method' ? name : [])),
      ),
    use: (name) => new RegExp(`\\.${name}[(<]`),
  },
  option: {
    namesIn: ({ symbols }) =>
      symbols
        .flatMap((symbol) => [symbol, ...symbol.members])
        .flatMap(({ declarations }) => declarations.flatMap(({ parameters }) => parameters))
        .flatMap(({ name }) => name.split('.').slice(1)),
    use: (name) => new RegExp(`[{,]\\s*${name}:`),
  },
};

interface Compiled {
  library: Library;
  blocks: ExampleSource[];
  problems: Problem[];
}

/** Nothing is run. With `typeCheck: 'all'`, the compiler's errors that are not held to be stale are told too. */
async function compile(root: string): Promise<Compiled> {
  const config = { ...(await loadConfig(root, { cache: false })), typeCheck: 'all' as const };
  return withToolchain(config, async (tools) => {
    const project = readProject(config).value;
    const library = (await extract(project, tools)).value;
    const blocks = outline(project, library, createProcessor(tools.cache, project.plugins).parse)
      .value.examples;
    const planned = await planExamples(project, library, blocks, tools);
    return {
      library,
      blocks,
      problems: (await typesOf(project, library, planned, tools)).problems,
    };
  });
}

const withoutComments = (code: string): string => code.replace(/\/\/.*|\/\*[\s\S]*?\*\//g, '');

/** Compiles with the name changed in the declarations, though not in their comments or strings. */
async function withRenamed(root: string, { files }: Library, name: string): Promise<Problem[]> {
  const pattern = new RegExp(
    `/\\*[\\s\\S]*?\\*/|//.*|(?:from|import\\(?) ?['"].*?['"]|(?<![\\w$])(${name})(?![\\w$])`,
    'g',
  );
  const originals = files
    .map((file) => [file, readFileSync(file, 'utf8')] as const)
    .filter(([, text]) => text.includes(name));
  for (const [file, text] of originals) {
    writeFileSync(
      file,
      text.replace(pattern, (whole, found) => (found ? `${name}Anew` : whole)),
    );
  }
  const { problems } = await compile(root);
  for (const [file, text] of originals) writeFileSync(file, text);
  return problems;
}

type Tally = Record<'using' | 'known' | 'reported', number>;

async function talliesOf(root: string, tallies: Record<string, Tally>): Promise<void> {
  const before = await compile(root);
  const keyOf = ({ file, line, message }: Problem): string => `${file}:${line}:${message}`;
  const old = new Set(before.problems.map(keyOf));
  const builtIn = [Array, String, Map, Promise].flatMap(({ prototype }) =>
    Object.getOwnPropertyNames(prototype),
  );
  for (const [kind, { namesIn, use }] of Object.entries(KINDS)) {
    const names = [...new Set(namesIn(before.library))].filter(
      (name) => /^[a-z]\w{3,}$/.test(name) && !builtIn.includes(name) && name !== 'default',
    );
    const candidates = before.blocks.filter(
      ({ language }) => language === 'ts' || kind !== 'option',
    );
    const commonest = names
      .map((name) => ({
        name,
        blocks: candidates.filter(
          ({ code }) => code.includes(name) && use(name).test(withoutComments(code)),
        ),
      }))
      .sort((a, b) => b.blocks.length - a.blocks.length)
      .slice(0, 1);
    for (const { name, blocks } of commonest.filter((each) => each.blocks.length > 0)) {
      const added = (await withRenamed(root, before.library, name)).filter(
        (each) => !old.has(keyOf(each)),
      );
      const tally = tallies[kind] as Tally;
      for (const block of blocks) {
        const last = block.line + block.code.split('\n').length;
        const own = added.filter(
          ({ file, line = 0 }) => file === block.file && line >= block.line && line < last,
        );
        const isReported = own.some(({ code }) => code === 'stale-example');
        const missed = own.find(
          ({ message }) => message.includes(`'${name}'`) && !message.startsWith('Cannot find name'),
        );
        tally.using++;
        if (isReported || missed) tally.known++;
        if (isReported) tally.reported++;
        else if (missed)
          console.log(
            `  ${before.library.name}/${missed.file}:${missed.line} ${missed.message.split('\n')[0]}`,
          );
      }
    }
  }
}

/** Prints each block that the compiler rejects and that is not reported, and then the table in the manual. */
export async function measureRenames(modules: string, names: string[]): Promise<void> {
  const tallies = Object.fromEntries(
    Object.keys(KINDS).map((kind) => [kind, { using: 0, known: 0, reported: 0 }]),
  );
  for (const name of names) {
    const folder = mkdtempSync(join(tmpdir(), 'shortdoc-renames-'));
    try {
      const root = join(folder, 'copy/node_modules', name);
      cpSync(join(modules, name), root, { recursive: true });
      symlinkSync(modules, join(folder, 'node_modules'), 'junction');
      await talliesOf(root, tallies);
    } finally {
      rmSync(folder, { recursive: true, force: true });
    }
  }
  console.log('\n| renamed | blocks that use the name | its type is known | reported |');
  console.log('| --- | --: | --: | --: |');
  for (const [kind, { using, known, reported }] of Object.entries(tallies)) {
    console.log(
      `| ${kind} | ${using} | ${known} | ${reported} (${Math.floor((100 * reported) / known)}%) |`,
    );
  }
}
