import { spawn } from 'node:child_process';
import { cpSync, readdirSync, readFileSync, symlinkSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { createInterface } from 'node:readline';
import { EVENTS_PATH } from '../../src/cli/dev/overlay.js';
import { packageFile } from '../../src/generator/package-file.js';
import { median, printTable, RUNS } from './measure.js';
import { inScratch, shortdoc } from './shortdoc.js';

const COPIED = ['package.json', 'tsconfig.json', 'shortdoc.config.ts', 'src', 'content'];

/** Milliseconds from saving `file`, changed by `edit`, until `page` shows what was added. */
async function timeEdits(
  nextLine: () => Promise<string>,
  file: string,
  page: string,
  edit: (text: string, word: string) => string,
): Promise<string> {
  const original = readFileSync(file, 'utf8');
  const times: number[] = [];
  for (let run = 0; run < RUNS * 2 + 1; run++) {
    const word = `edited${run}x`;
    // As an open page does, wait to be told, and then load again.
    const events = (await fetch(new URL(EVENTS_PATH, page))).body?.getReader();
    await events?.read();
    const startedAt = performance.now();
    writeFileSync(file, edit(original, word));
    await events?.read();
    if (!(await (await fetch(page)).text()).includes(word)) throw new Error(`${page} is stale.`);
    times.push(performance.now() - startedAt);
    await nextLine();
    await events?.cancel();
  }
  return `${median(times).toFixed(0)} ms`;
}

/** Edits a copy of this repository under `shortdoc dev`. */
export async function benchDev(): Promise<void> {
  await inScratch(async (cwd) => {
    for (const name of COPIED) cpSync(packageFile(name), join(cwd, name), { recursive: true });
    symlinkSync(packageFile('node_modules'), join(cwd, 'node_modules'));
    const [node = '', ...args] = shortdoc;
    const server = spawn(node, [...args, 'dev'], { cwd, stdio: ['ignore', 'pipe', 'ignore'] });
    try {
      const lines = createInterface({ input: server.stdout })[Symbol.asyncIterator]();
      const nextLine = async (): Promise<string> => (await lines.next()).value ?? '';
      await nextLine();
      const site = /http:\S+/.exec(await nextLine())?.[0];
      const [group = ''] = readdirSync(join(cwd, 'content/groups')).sort();
      const groupTime = await timeEdits(
        nextLine,
        join(cwd, 'content/groups', group),
        `${site}groups/${group.replace(/\.md$/, '')}/`,
        (text, word) => `${text}\n\`\`\`ts\n'${word}'.length\n\`\`\`\n`,
      );
      const sourceTime = await timeEdits(
        nextLine,
        join(cwd, 'src/bookmarks/index.ts'),
        `${site}api/`,
        (text, word) => `${text}\n/** Is ${word}. */\nexport const ${word} = 1;\n`,
      );
      printTable(
        'Development server',
        ['edit', 'until the page is new'],
        [
          ['an example added to a group file', groupTime],
          ['an export added to the source', sourceTime],
        ],
      );
    } finally {
      server.kill();
    }
  });
}
