import { expect, test } from 'vitest';
import { read } from './package.js';

const told = async (files) =>
  (await read(files)).problems.map(({ line, message }) => `${line} ${message}`);

test('a link that leads nowhere is told on its line, with the nearest name', async () => {
  const source = `/**
     * See {@link tripel},
     * and {@linkcode Box.opne | this}.
     */
    export const triple = (n: number) => n * 3;
    export class Box { open() {} }`;
  expect(await told(source)).toEqual([
    '2 `{@link tripel}` leads nowhere. Did you mean `triple`?',
    '3 `{@link Box.opne}` leads nowhere. Did you mean `Box.open`?',
  ]);
});

test('a link to what exists and has no page is no fault', async () => {
  const source = `import type { Theirs } from 'not-installed';
    const hidden = 1;
    /**
     * {@link hidden} {@link Theirs} {@link Promise.all} {@link n} {@link T} {@link Box.shut}
     * {@link https://example.com} {@link other!Thing} {@link ./guide.md} \`a {@link gone}\`
     */
    export const same = <T>(n: T) => n;
    export class Box { /** @internal */ shut() {} }`;
  expect(await told(source)).toEqual([]);
});

test('a @param is for a parameter of some overload, or for one of its options', async () => {
  const source = `interface Options { size: number }
    /**
     * @param list the list
     * @param precision gone
     * @param size an option
     */
    export function cut(list: number[], options: Options) {}
    /** @param str the text */
    export function trim(text: string) {}
    /** @param options any name will do */
    export function pad({ size }: Options) {}
    /** @param first one of the rest */
    export function join(...all: string[]) {}
    export function add(a: number): number;
    export function add(a: string): string;
    /** @param either on the implementation */
    export function add(either: unknown) { return either; }`;
  expect(await told(source)).toEqual(
    expect.arrayContaining([
      expect.stringMatching(/^4 `@param precision` names no parameter\./),
      '8 `@param str` names no parameter. Did you mean `text`?',
    ]),
  );
  expect(await told(source)).toHaveLength(2);
});

test("a tag that is nearly a known one is told, and another tool's is not", async () => {
  const source = `/**
     * @exmaple one()
     * @external
     * @dataFirst
     */
    export const one = () => 1;`;
  expect(await told(source)).toEqual(['2 `@exmaple` is no known tag. Did you mean `@example`?']);
});
