import { appendFileSync, writeFileSync } from 'node:fs';
import { join, relative } from 'node:path';
import { loadConfig } from '../../src/generator/project/config/load.js';
import { readProject } from '../../src/generator/project/index.js';
import { install, TYPEDOC } from '../published.js';
import { type Command, compare, type Figures, printTable, runCommand } from './measure.js';
import { coldBuild, copyOf, inScratch, remove, shortdoc } from './shortdoc.js';

/** Each package, and one of its modules to edit. */
const PACKAGES = {
  'es-toolkit': 'dist/array/chunk.mjs',
  'fp-ts': 'lib/Tree.js',
  remeda: 'dist/chunk.js',
  'lru-cache': 'dist/esm/node/index.min.js',
};

const show = ({ seconds, megabytes }: Figures): string =>
  `${seconds.toFixed(1)} s, ${megabytes.toFixed(0)} MB`;

const ratio = (ours: Figures, other: Figures): string => (ours.seconds / other.seconds).toFixed(2);

/** TypeDoc on the very entry points that shortdoc finds. */
async function typedocRun(cwd: string): Promise<Command> {
  const { entryPoints } = readProject(await loadConfig(cwd, { cache: false })).value;
  const files = [...new Set(entryPoints.map(({ typesFile }) => relative(cwd, typesFile)))];
  const compilerOptions = { module: 'nodenext', target: 'esnext', skipLibCheck: true, types: [] };
  // Under these names shortdoc reads neither.
  writeFileSync(join(cwd, 'peer.tsconfig'), JSON.stringify({ compilerOptions, files }));
  const options = ['--tsconfig', 'peer.tsconfig', '--skipErrorChecking', '--out', '../peer'];
  return {
    argv: [process.execPath, join(install(TYPEDOC), 'typedoc/bin/typedoc'), ...files, ...options],
    cwd,
    before: () => remove(join(cwd, '../peer')),
  };
}

export async function benchBesideTypeDoc(): Promise<void> {
  const rows: string[][] = [];
  for (const [name, module] of Object.entries(PACKAGES)) {
    await inScratch(async (scratch) => {
      const cwd = copyOf(name, scratch);
      const again = { argv: [...shortdoc, 'build', '--out', '../again'], cwd };
      let edits = 0;
      const edit = (): void =>
        appendFileSync(join(cwd, module), `\nMath.abs(${++edits}).edited;\n`);
      const cold = await compare({ peer: await typedocRun(cwd), build: coldBuild(cwd) });
      remove(join(cwd, 'site'));
      await runCommand(again);
      const warm = await compare({ again, edited: { ...again, before: edit } });
      rows.push([
        name,
        show(cold.peer),
        show(cold.build),
        ratio(cold.build, cold.peer),
        ...[warm.again, warm.edited].map(
          (figures) => `${figures.seconds.toFixed(1)} s (${ratio(figures, cold.build)})`,
        ),
      ]);
    });
  }
  const head = [
    'package',
    'TypeDoc',
    'shortdoc, cold',
    'of TypeDoc',
    'unchanged',
    'one module edited',
  ];
  printTable('Beside TypeDoc', head, rows);
}
