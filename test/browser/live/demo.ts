// A small library with awkward habits, and ways to drive its site.
import type { Locator, Page } from 'playwright-core';
import { expect } from 'vitest';
import { createProject, type Files } from '../../project.js';
import { ownBase, serve } from '../harness.js';

const group = `---
title: Tour
summary: A little of everything.
---

~~~ts setup
const shelved = new Jar();
const numbers = [1, 2, 3, 4];
~~~

## All

### take

~~~ts
take(numbers, two) // => [1, 2]
~~~

~~~ts
console.log('first', take(numbers, 1));

Array.from({ length: 20 }, (_, n) => ({ n, text: '<b>&' }))
'a  b\\nc  d'
await later(Math.random())
JSON.parse('') // throws SyntaxError
~~~

~~~ts no-eval
take(everything, 1) // => [1]
~~~

### describeDay

~~~ts
describeDay(new Date(2024, 2, 10, 2, 30))
new Date('2024-07-01T00:00').toString()
[(1234.5).toLocaleString(), 'i'.toLocaleUpperCase(), ['z', 'ı', 'ö', 'p', 'i'].sort((a, b) => a.localeCompare(b))]
new Intl.ListFormat().format(['a', 'b'])
new Intl.NumberFormat('xx').format(0.5)
~~~

### readText

~~~ts
readText.length
~~~
`;

export const demoFiles: Files = {
  'package.json': JSON.stringify({
    name: 'demo',
    type: 'module',
    exports: { '.': './src/index.ts', './node': './src/node.ts' },
  }),
  'shortdoc.config.ts': "export default { prelude: 'prelude.ts', limits: { timeMs: 4000 } };",
  'prelude.ts': 'export const two = 2;',
  'content/groups/tour.md': group,
  'src/node.ts': `// @ts-ignore
import { readFileSync } from 'node:fs';
export const readText = (file: string): string => readFileSync(file, 'utf8');`,
  'src/index.ts': `
export function clear(list: unknown[]): void { list.length = 0; }
export function devour(text: string): void {
  for (const all = []; text === 'hungry'; ) all.push(new Array(1e7).fill(0.5));
}
export function forever(text: string): void { while (text === 'endless'); }
export const hang = (): Promise<never> => new Promise(() => {});
export const later = <T>(value: T) => new Promise<T>((resolve) => setTimeout(resolve, 60_000, value));
export const sample = <T>(list: T[], count: number): T[] => list.slice(0, count + Math.random() * 0);
/** The first items of a list. */
export const take = <T>(list: T[], count: number): T[] => list.slice(0, count);
const own = take;
export const takeCurried = (count: number) => <T>(list: T[]): T[] => take(list, count);
export const takeFlipped = <T>(count: number, list: T[]): T[] => take(list, count);
export const takeLater = <T>(list: T[], count: number): Promise<T[]> => later(take(list, count));
export const pair = <T>(list: T[]): T[] => take(list, 2);
export const takeSet = <T>(list: T[], count: number): Set<T> => new Set(take(list, count));
export const describeDay = (day: Date): string => day.toLocaleDateString() + ' at ' + day.getHours();
export enum Size { Small, Large }
export class Vessel {
  /** Empties it. */
  drain(): this { return this; }
  protected leak(): void {}
}
export class Jar extends Vessel {
  static empty(): Jar { return new Jar(); }
  static async order(): Promise<Jar> { return new Jar(); }
  get lid(): Lid { return { twist: () => this }; }
  fill(amount: number, unit?: string): Jar { return this; }
}
export interface Lid { twist: (turns: number) => Jar }
export type Label = { readonly words: { first: string }; date?: Date };
export const pantry: Jar = new Jar();
export namespace gathered {
  export const take = own;
}
export namespace text {
  export const upper = (words: string): string => words.toUpperCase();
}`,
};

/** Builds a package, or the one at `path`, and gives the URL of its site. */
export async function serveBuilt(files: Files, path = '.'): Promise<string> {
  const project = createProject(files);
  const out = project.path('out');
  const run = await project.run(['build', path, '--no-cache', '--out', out, '--base', ownBase]);
  expect(run.status, run.stdout + run.stderr).toBe(0);
  return serve(out);
}

export const press = (within: Locator | Page, name: string) =>
  within.getByRole('button', { name, exact: true }).click();

export async function retype(within: Locator, code: string): Promise<void> {
  await within.getByRole('textbox', { name: 'Code' }).fill(code);
}

/** Presses Run, and gives what follows each statement. */
export async function run(within: Locator): Promise<string[]> {
  await press(within, 'Run');
  return results(within);
}

export async function results(within: Locator): Promise<string[]> {
  await within.locator('.sd-steps:not([aria-busy]) .sd-step').first().waitFor();
  return within.locator('.sd-value, .sd-remark').allTextContents();
}

export const clipboard = (page: Page) => page.evaluate(() => navigator.clipboard.readText());

/** Edits and runs, unchanged, each live example that is not yet `seen`, and expects the same markup. */
export async function expectSameAsBuilt(page: Page, seen = new Set<string>()): Promise<void> {
  const live = page.locator('.sd-example:has([data-action="edit"]):not(:has(.sd-not-run))');
  for (const id of await live.evaluateAll((all) => all.map((each) => each.id))) {
    if (seen.has(id)) continue;
    seen.add(id);
    // In the page, because hundreds of real clicks take minutes.
    const { built, ran } = await page.evaluate(async (id) => {
      const example = document.getElementById(id) as HTMLElement;
      const steps = example.querySelector('.sd-steps') as HTMLElement;
      // The editor's parser colours the same code a little differently, and links none of it.
      const markup = () =>
        steps.innerHTML.replace(/<span class="[cksnft]">([^<]*)<\/span>|<\/?a\b[^>]*>/g, '$1');
      const until = async (holds: () => unknown) => {
        while (!holds()) await new Promise((resolve) => setTimeout(resolve, 5));
      };
      const [built, old] = [markup(), steps.firstElementChild];
      example.querySelector<HTMLElement>('[data-action="edit"]')?.click();
      await until(() => example.querySelector('.primary'));
      example.querySelector<HTMLElement>('.primary')?.click();
      await until(() => !old?.isConnected);
      return { built, ran: markup() };
    }, id);
    expect.soft(ran, `${page.url()}#${id}`).toEqual(built);
  }
}
