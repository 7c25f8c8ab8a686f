// The time from a save to its answer: in `dev`, in `check --watch`, and from `check --only`.
import { spawn } from 'node:child_process';
import { cpSync, readdirSync, readFileSync, symlinkSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { createInterface } from 'node:readline';
import { EVENTS_PATH } from '../../src/cli/dev/overlay.js';
import { packageFile } from '../../src/generator/package-file.js';
import { compare, median, printTable, RUNS, runCommand } from './measure.js';
import { copyOf, inScratch, shortdoc } from './shortdoc.js';

const COPIED = ['package.json', 'tsconfig.json', 'shortdoc.config.ts', 'src', 'content'];

type Edit = (text: string, word: string) => string;
/** Gives the next line of a command's output that matches. */
type Until = (pattern: RegExp) => Promise<string>;

/** Starts to wait before a save, and gives what ends when the answer is there. */
type Listen = (word: string) => Promise<() => Promise<unknown>>;

async function timeEdits(file: string, edit: Edit, listen: Listen): Promise<number> {
  const original = readFileSync(file, 'utf8');
  const times: number[] = [];
  for (let run = 0; run < RUNS * 2 + 1; run++) {
    const word = `edited${Date.now()}x`;
    const answered = await listen(word);
    const startedAt = performance.now();
    writeFileSync(file, edit(original, word));
    await answered();
    times.push(performance.now() - startedAt);
  }
  return median(times) / 1000;
}

/** As an open page does, wait to be told, and then load again. */
const asPage =
  (page: string): Listen =>
  async (word) => {
    const events = (await fetch(new URL(EVENTS_PATH, page))).body?.getReader();
    await events?.read();
    return async () => {
      await events?.read();
      if (!(await (await fetch(page)).text()).includes(word)) throw new Error(`${page} is stale.`);
      await events?.cancel();
    };
  };

async function during(
  cwd: string,
  command: string[],
  work: (until: Until) => Promise<void>,
): Promise<void> {
  const [node = '', ...args] = shortdoc;
  const child = spawn(node, [...args, ...command], { cwd, stdio: ['ignore', 'pipe', 'ignore'] });
  const lines = createInterface({ input: child.stdout })[Symbol.asyncIterator]();
  await work(async (pattern) => {
    for (;;) {
      const { value, done } = await lines.next();
      if (done) throw new Error(`shortdoc ${command.join(' ')} ended.`);
      const found = pattern.exec(value)?.[0];
      if (found) return found;
    }
  }).finally(() => child.kill());
}

export async function benchDev(): Promise<void> {
  const rows: string[][] = [];
  const add = (work: string, seconds: number): unknown =>
    rows.push([work, `${seconds.toFixed(2)} s`]);

  await inScratch(async (cwd) => {
    for (const name of COPIED) cpSync(packageFile(name), join(cwd, name), { recursive: true });
    symlinkSync(packageFile('node_modules'), join(cwd, 'node_modules'));
    await during(cwd, ['dev'], async (until) => {
      const site = await until(/http:\S+/);
      const [group = ''] = readdirSync(join(cwd, 'content/groups')).sort();
      const example = await timeEdits(
        join(cwd, 'content/groups', group),
        (text, word) => `${text}\n\`\`\`ts\n'${word}'.length\n\`\`\`\n`,
        asPage(`${site}groups/${group.replace(/\.md$/, '')}/`),
      );
      add('`dev` on this site: an example added to a group file', example);
      const added = await timeEdits(
        join(cwd, 'src/bookmarks/index.ts'),
        (text, word) => `${text}\n/** Is ${word}. */\nexport const ${word} = 1;\n`,
        asPage(`${site}api/`),
      );
      add('`dev` on this site: an export added, so that every example runs again', added);
    });
  });

  await inScratch(async (scratch) => {
    const cwd = copyOf('remeda', scratch);
    const file = join(cwd, 'dist/index.d.ts');
    const edit: Edit = (text, word) => text.replace('Split an array into groups', `$& ${word}`);
    await during(cwd, ['dev'], async (until) => {
      const page = asPage(`${await until(/http:\S+/)}api/chunk/`);
      add('`dev` on remeda: a doc comment edited', await timeEdits(file, edit, page));
    });
    await during(cwd, ['check', '--watch'], async (until) => {
      const report = (): Promise<string> => until(/Waiting for a change/);
      await report();
      const seconds = await timeEdits(file, edit, async () => report);
      add('`check --watch` on remeda: a doc comment edited', seconds);
    });
  });

  await inScratch(async (scratch) => {
    const cwd = copyOf('es-toolkit', scratch);
    const only = { argv: [...shortdoc, 'check', '--only', 'dist/array/chunk.d.mts'], cwd };
    await runCommand(only);
    const { seconds } = (await compare({ only })).only;
    add('`check --only` on one file of es-toolkit, with a warm cache', seconds);
  });
  printTable('Editing', ['work', 'time'], rows);
}
