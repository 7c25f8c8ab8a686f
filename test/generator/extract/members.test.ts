import { describe, expect, test } from 'vitest';
import { manifest, read } from './package.js';

const inheritedBy = ({ inherited }) =>
  inherited.map(({ from, members }) => [
    from.text,
    ...members.flatMap(({ signatures }) => signatures.map(({ text }) => text)),
  ]);

describe('inherited members', () => {
  test('stand under the type that declares them, with its type arguments filled in', async () => {
    const { symbol, members, examples } = await read(`
      export class Stack extends List<string> implements Sized {
        size = 0;
        clear() {}
      }
      export class List<T> extends Root {
        constructor(first?: T) { super(); }
        static of(): void {}
        /** The first. More.
         * @example first() */
        first(): T | undefined { return; }
        /** Empties it.
         * @example clear() */
        clear(): void {}
        protected items: T[] = [];
        private secret = 1;
      }
      export class Root extends Error { label: Label = ''; }
      export interface Sized { /** How many. */ size: number }
      export type Label = string;`);
    const stack = symbol('Stack');
    expect(members('Stack')).toEqual([
      'new Stack(first?: string)',
      'size: number',
      'clear(): void',
    ]);
    expect(stack.members.map(({ summary }) => summary)).toEqual(['', 'How many.', 'Empties it.']);
    expect(inheritedBy(stack)).toEqual([
      ['List', 'static of(): void', 'first(): string | undefined', 'protected items: string[]'],
      ['Root', 'label: Label'],
      ['Error'],
    ]);
    expect(stack.inherited[0].members[1]).toMatchObject({
      summary: 'The first.',
      home: { symbol: 'List', anchor: 'first' },
    });
    expect(examples.map((example) => example.symbol)).toEqual(['List', 'List']);
    expect([stack.extends[0].text, stack.implements[0].text]).toEqual(['List<string>', 'Sized']);
    expect([symbol('List').extendedBy, symbol('Sized').implementedBy]).toEqual([
      ['Stack'],
      ['Stack'],
    ]);
  });

  test("of a dependency have a summary, and the platform's are one line", async () => {
    const { symbol, examples } = await read({
      'src/index.ts': `
        import { Store } from 'stores';
        export class Disk extends Store {}
        export class Bus extends EventTarget {}`,
      'node_modules/stores/package.json': manifest({ name: 'stores' }),
      'node_modules/stores/index.d.ts':
        'export class Store { /** Saves.\n@example a */ save(): void }',
    });
    expect(symbol('Disk').inherited[0].members).toMatchObject([
      { summary: 'Saves.', home: undefined },
    ]);
    expect(symbol('Bus').members).toEqual([]);
    expect(inheritedBy(symbol('Bus'))).toEqual([['EventTarget']]);
    expect(examples).toEqual([]);
  });

  test('that run to hundreds are named by their base', async () => {
    const attributes = Array.from({ length: 201 }, (_, index) => `/** Doc. */ a${index}?: 1`).join(
      ';',
    );
    const { symbol } = await read(`
      export interface Element { ${attributes} }
      export interface Sized { size: 1 }
      export interface Props extends Element, Sized { /** Own. */ label: 1 }
      export function Button(props: Props) {}`);
    expect(inheritedBy(symbol('Props'))).toEqual([['Element'], ['Sized', 'size: 1']]);
    expect(symbol('Element').members).toHaveLength(201);
    expect(symbol('Button').declarations[0].parameters).toHaveLength(3);
  });

  test('end where types are derived from each other', async () => {
    const { members } = await read(`
      export interface A extends B { a: 1 }
      export interface B extends A { a: 1 }`);
    expect(members('A')).toEqual(['a: 1']);
  });
});

test('computed types have the members that the checker gives them', async () => {
  const { members, symbol } = await read(`
    type Ms = number;
    interface Big { /** How long. */ time: Ms; /** Secret. */ token?: string }
    export interface Small extends Omit<Big, 'token'>, Record<'extra', 1> {}
    export type Loose = Readonly<Partial<Pick<Big, 'time'>>>;
    export type Strict = Required<Pick<Big, 'token'>>;
    export type Getters = { [Key in keyof Big as \`get_\${Key}\`]-?: Promise<Big[Key]> };
    export type Event = { /** Opened. */ kind: 'open' } | { /** Closed. */ kind: 'close' };
    export type Mode =
      /** Fast. */
      | 'fast'
      | /** Slow. */ 'slow'
      | 'other';
    export type Pair = [1, 2];
    export interface Deep { retry: { /** How often. */ times: number }; /** Any. */ [key: string]: unknown }`);
  expect(members('Small').toSorted()).toEqual(['extra: 1', 'time: Ms']);
  expect(symbol('Small').members.at(-1)).toMatchObject({
    summary: 'How long.',
    from: { text: 'Big' },
  });
  expect(members('Loose')).toEqual(['readonly time?: Ms']);
  expect(symbol('Mode').members).toMatchObject([
    { name: 'fast', summary: 'Fast.' },
    { name: 'slow', summary: 'Slow.' },
  ]);
  expect(members('Pair')).toEqual([]);
  expect(members('Strict')).toEqual(['token: string']);
  expect(members('Getters')[0]).toBe('get_time: Promise<number>');
  expect(symbol('Event').members[0].declarations.map(({ description }) => description)).toEqual([
    'Opened.',
    'Closed.',
  ]);
  expect(symbol('Deep').members.map(({ name }) => name)).toEqual([
    'retry',
    'retry.times',
    '[key: string]',
  ]);
});

test('both halves of an accessor are shown when they differ', async () => {
  const { symbol, members } = await read(`export class Dial {
    /** The level. */ get level(): number { return 1; }
    /** Sets it. @deprecated */ set level(to: number | string) {}
    set only(to: 1) {}
    [Symbol.for('odd')]() {}
  }`);
  expect(members('Dial').slice(1)).toEqual([
    'get level(): number',
    'set level(to: number | string)',
    'set only(to: 1)',
    "[Symbol.for('odd')](): void",
  ]);
  expect(symbol('Dial').members[1]).toMatchObject({ summary: 'The level.', obsolete: undefined });
});

test('constants may be classes, enums or instances, at the addresses that they had', async () => {
  const { symbol, members } = await read(`
    class Impl { /** Opens. */ open(): void {} }
    export const Box: { new (size: number): Impl; empty: Impl } = null!;
    export function box() {}
    /** @class */ export const Pair = { of: (a: 1) => a };
    export type Pair = { left: 1 };
    /** @enum */ export const Colour = { Green: 'g' } as const;
    export const shared = new Impl();
    export const frozen = Object.freeze({ /** Most. */ max: 1 });
    export class Closed { private constructor() {} }`);
  expect(symbol('Box')).toMatchObject({ kind: 'class', id: 'Box-variable', args: ['size'] });
  expect(members('Box')).toEqual([
    'new Box(size: number): Impl',
    'open(): void',
    'static empty: Impl',
  ]);
  expect(members('Pair')).toEqual(['static of(a: 1): 1', 'left: 1']);
  expect([symbol('Colour').kind, members('Colour')]).toEqual(['enum', ["Green = 'g'"]]);
  expect(members('shared')).toEqual(['open(): void']);
  expect(symbol('frozen').members).toMatchObject([{ summary: 'Most.' }]);
  expect(members('Closed')).toEqual([]);
});

describe('options', () => {
  const listed = ({ declarations }) =>
    declarations[0].parameters.map(({ name, type, default: value, description }) =>
      `${name}: ${type.text}${value ? ` = ${value}` : ''} ${description}`.trim(),
    );

  test('follow their parameter', async () => {
    const { symbol } = await read(`
      export interface Retry<T> {
        /** How often.
         *
         * At length.
         * @defaultValue \`3\` */
        times?: number;
        /** @deprecated */
        last?: T;
      }
      export function a<O extends Retry<string>>(options?: O | number) {}
      /** @param ms How long. */
      export function b({ ms = 5, deep }: { ms?: number; deep: { /** Inner. */ on: true } }) {}
      /** @param how.times Mine. */
      export class C { constructor(/** no */ how: Pick<Retry<1>, 'times'>) {} }
      export function e(items: { /** Its key. */ id: 1 }[]) {}
      export function d(): { /** The size. */ size: number } { return { size: 1 }; }`);
    expect(listed(symbol('a')).slice(1)).toEqual([
      'options.times: number = 3 How often.',
      'options.last: string',
    ]);
    expect(symbol('a').declarations[0].parameters[2].obsolete).toBeDefined();
    expect(listed(symbol('b')).slice(1)).toEqual([
      'options.ms: number = 5 How long.',
      'options.deep: { on: true }',
      'options.deep.on: true Inner.',
    ]);
    expect(listed(symbol('C').members[0])[1]).toBe('how.times: number = 3 How often.');
    expect(listed(symbol('e'))[1]).toBe('items.id: 1 Its key.');
    expect(symbol('d').declarations[0].returns).toBe('- `size`: The size.');
  });

  test('are not the members of a collection or a class, and are listed once', async () => {
    const { symbol } = await read(`
      export interface List { /** Maps. */ map(): List }
      export class Box { /** Size. */ size = 1 }
      export interface Point { /** Across. */ x: number }
      export function f(list: List, box: Box, from: Point, to: Point) {}`);
    expect(symbol('f').declarations[0].parameters.map(({ name }) => name)).toEqual([
      'list',
      'box',
      'from',
      'from.x',
      'to',
    ]);
  });

  test('of a @typedef', async () => {
    const { symbol } = await read({
      'index.js': "export { pad } from './pad.js';",
      'pad.js': `
        /** @typedef {object} How
         * @property {number} [width=2] How wide. */
        /** @param {How} [how] */
        export function pad(how) {}`,
    });
    expect(listed(symbol('pad'))).toEqual(['how: How', 'how.width: number = 2 How wide.']);
  });
});

test('a private type is shown where it is used, with those that it names', async () => {
  const { symbol, examples } = await read({
    'src/index.ts': `
      import { make } from './make.js';
      /** @hidden */ type Hidden = 1;
      /** For us. @internal */ export type Inner = 1;
      export const shape = (a: Hidden, b: Inner) => make();`,
    'src/make.ts': `
      /** A shape.
       * @example internal() */
      interface Shape { /** Its corners. */ corners: Corner[]; plain: 1 }
      type Corner = [Shape, number];
      export const make = (): Shape => null!;`,
  });
  const { declarations, privateTypes } = symbol('shape');
  expect(declarations[0].signatures[0].links).toMatchObject([
    { anchor: 'type-Inner' },
    { symbol: 'shape', anchor: 'type-Shape' },
  ]);
  expect(privateTypes).toMatchObject([
    { name: 'Inner', declarations: [{ description: '' }] },
    {
      name: 'Shape',
      declarations: [{ description: 'A shape.' }],
      members: [{ summary: 'Its corners.' }],
    },
    { name: 'Corner' },
  ]);
  expect(examples).toEqual([]);
});

test('the helpers of a private conditional type are left out, unless something else names them', async () => {
  const { symbol } = await read({
    'src/index.ts': `
      type IsText<T> = [T] extends [string] ? true : false;
      type Unit = 'px' | 'em';
      type Size = [number, Unit];
      type Result<T> = IsText<T> extends true ? Unit : Box;
      export interface Box {}
      export declare function guess<T>(value: T): Result<T>;
      export declare function measure<T>(value: T, size: Size): Result<T>;`,
  });
  const names = (name) => symbol(name).privateTypes.map(({ name }) => name);
  expect(names('guess')).toEqual(['Result']);
  expect(names('measure')).toEqual(['Size', 'Result', 'Unit']);
  const [{ links }] = symbol('guess').privateTypes[0].declarations[0].signatures;
  expect(links).toMatchObject([{ symbol: 'Box' }]);
});

test("a bundler's renamings are undone", async () => {
  const { symbol, signatures } = await read({
    'index.d.ts': `
      type Test$1 = 'a$1';
      declare class Box$1 {}
      interface Item_2 {}
      /** @param value The one. */
      declare function keep<T$1>(value$1: T$1, test: Test$1, item: Item_2): Box$1;
      export { keep, Box$1 as Box, Item_2 as Item };`,
  });
  const [
    {
      signatures: [{ text, links }],
      parameters,
    },
  ] = symbol('keep').declarations;
  expect(signatures('keep')).toEqual(['function keep<T>(value: T, test: Test, item: Item): Box']);
  expect(links.map(({ start, end }) => text.slice(start, end))).toEqual(['Test', 'Item', 'Box']);
  expect(parameters[0].description).toBe('The one.');
  expect(symbol('keep').privateTypes[0].declarations[0].signatures[0].text).toBe(
    "type Test = 'a$1'",
  );
});
