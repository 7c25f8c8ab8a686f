import { mkdirSync, readdirSync, readFileSync, statSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { type Command, compare, printTable, runCommand } from './measure.js';
import { coldBuild, inScratch, shortdoc } from './shortdoc.js';

/** A library of documented functions, ten to a file and fifty to a category. */
function generateLibrary(folder: string, functions: number): void {
  mkdirSync(join(folder, 'src'), { recursive: true });
  writeFileSync(join(folder, 'package.json'), '{ "name": "generated", "type": "module" }');
  const source = (n: number): string => `/**
 * Add ${n} to each number of a list. The list itself is left as it is.
 * @category Topic ${Math.floor(n / 50)}
 * @param list The numbers to add to.
 * @example
 * add${n}([1, 2]) // => [${n + 1}, ${n + 2}]
 */
export function add${n}(list: number[]): number[] {
  return list.map((item) => item + ${n});
}
`;
  const index = Array.from({ length: functions / 10 }, (_, file) => {
    const sources = Array.from({ length: 10 }, (_, n) => source(file * 10 + n));
    writeFileSync(join(folder, `src/part${file}.ts`), sources.join('\n'));
    return `export * from './part${file}.js';\n`;
  });
  writeFileSync(join(folder, 'src/index.ts'), index.join(''));
}

/** The same functions with no examples, and ten assertions for each in their tests. */
function generateTests(folder: string, functions: number): void {
  generateLibrary(folder, functions);
  const test = (n: number): string => `describe('add${n}', () => {
${Array.from({ length: 10 }, (_, k) => `  it('adds to list ${k}', () => expect(add${n}([${k}, 5, 8])).toEqual([${n + k}, ${n + 5}, ${n + 8}]));`).join('\n')}
});`;
  for (let file = 0; file < functions / 10; file++) {
    const source = join(folder, `src/part${file}.ts`);
    writeFileSync(source, readFileSync(source, 'utf8').replace(/ \* @example\n.*\n/g, ''));
    const numbers = Array.from({ length: 10 }, (_, n) => file * 10 + n);
    const head = `import { ${numbers.map((n) => `add${n}`).join(', ')} } from './part${file}.js';`;
    writeFileSync(source.replace(/ts$/, 'test.ts'), [head, ...numbers.map(test)].join('\n'));
  }
}

export async function benchTests(): Promise<void> {
  await inScratch(async (scratch) => {
    const [drawn, plain] = [join(scratch, 'drawn'), join(scratch, 'plain')];
    for (const folder of [drawn, plain]) generateTests(folder, 500);
    writeFileSync(join(plain, 'shortdoc.config.mjs'), 'export default { tests: false };');
    const cold = await compare({ drawn: coldBuild(drawn), plain: coldBuild(plain) });
    const again = (cwd: string): Command => ({
      argv: [...shortdoc, 'build', '--out', 'site'],
      cwd,
    });
    for (const folder of [drawn, plain]) await runCommand(again(folder));
    const warm = await compare({ drawn: again(drawn), plain: again(plain) });
    printTable(
      '500 functions with no example, and 5,000 assertions',
      ['build, s', 'tests: false', 'with examples from tests', 'ratio'],
      Object.entries({ cold, unchanged: warm }).map(([name, { plain, drawn }]) => [
        name,
        ...[plain.seconds, drawn.seconds, drawn.seconds / plain.seconds].map((each) =>
          each.toFixed(1),
        ),
      ]),
    );
  });
}

function megabytesIn(folder: string): number {
  const entries = readdirSync(folder, { recursive: true, encoding: 'utf8' });
  const files = entries
    .map((entry) => statSync(join(folder, entry)))
    .filter((file) => file.isFile());
  return files.reduce((sum, { size }) => sum + size, 0) / 2 ** 20;
}

export async function benchScale(): Promise<void> {
  await inScratch(async (scratch) => {
    const folders = { small: join(scratch, 'small'), large: join(scratch, 'large') };
    generateLibrary(folders.small, 500);
    generateLibrary(folders.large, 5000);
    const { small, large } = await compare({
      small: coldBuild(folders.small),
      large: coldBuild(folders.large),
    });
    const [smallSite, largeSite] = [folders.small, folders.large].map((folder) =>
      megabytesIn(join(folder, 'site')),
    ) as [number, number];
    const row = (name: string, few: number, many: number): string[] => [
      name,
      ...[few, many, many / few].map((figure) => figure.toFixed(1)),
    ];
    printTable(
      'A generated library',
      ['cold build', '500 functions', '5,000 functions', 'ratio'],
      [
        row('time, s', small.seconds, large.seconds),
        row('peak memory, MB', small.megabytes, large.megabytes),
        row('output, MB', smallSite, largeSite),
      ],
    );
  });
}
