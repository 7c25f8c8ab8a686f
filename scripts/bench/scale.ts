import { mkdirSync, readdirSync, statSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { compare, printTable } from './measure.js';
import { coldBuild, inScratch } from './shortdoc.js';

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
