import { beforeAll, describe, expect, test } from 'vitest';
import type { Change } from '../../../src/generator/model.js';
import { diff } from '../../../src/generator/releases/diff/index.js';
import { createProject } from '../../project.js';

// In each row `$` is a name of that row's own, and `$f` and the like are more of them.
type Row = [title: string, before: string, after: string, ...expected: string[]];
const f = (signature: string) => `export declare function $${signature};`;
const options = (members: string, use: string) => `export interface $T { ${members} } ${f(use)}`;
const box = (members: string) =>
  `export declare class $Box<T> { private held: T; ${members} } ${f('(box: $Box<string>): $Box<number>')}`;

const same: Row[] = [
  ['a renamed parameter', f('(a: Array<string>): void'), f('(b: string[]): void')],
  ['a renamed type parameter', f('<T>(a: T[]): T'), f('<Item>(a: Item[]): Item')],
  ['swapped type parameters', f('<A, B>(a: A, b: B): [A, B]'), f('<B, A>(a: A, b: B): [A, B]')],
  [
    'a function become a constant',
    f('(a: string): number'),
    'export const $ = (a: string) => a.length;',
  ],
  ['a reordered union', f('(a: 1 | { b: 2 }): void'), f('(a: { b: 2 } | 1): void')],
  ['a type given a name', f('(a: { b: 1 }): void'), `interface $T { b: 1 } ${f('(a: $T): void')}`],
  [
    'a default for an optional parameter',
    f('(a?: number): void'),
    'export function $(a = 1): void {}',
  ],
  ['a rest tuple', f('(a: string, b?: 1): void'), f('(...all: [string, 1?]): void')],
  ['a class with private members', box('open(): T'), box('private more: 1; open(): T')],
  [
    'a prototype that is no longer spelled out',
    'export interface $ { new (): object; prototype: object }',
    'export interface $ { new (): object }',
  ],
  ['an internal member gone', box('/** @internal */ x: 1'), box('')],
  ['an export no longer documented', f('(): void'), `/** @internal */ ${f('(): void')}`],
  ...[
    [
      'a brand',
      `declare const $b: unique symbol; export type $T = string & { [$b]: 1 }; ${f('(a: $T): $T')}`,
    ],
    ['an alias of its parameter', 'export type $<T> = T;'],
    [
      'two bases of one name',
      'declare namespace $A { interface P { a: 1 } } declare namespace $B { interface P { b: 1 } } export interface $ extends $A.P, $B.P { c: 1 }',
    ],
    ['an enum', `export enum $E { A, B } ${f('(a: $E, b: $E.A): $E | null')}`],
    [
      'a conditional type',
      `export type $T<T> = T extends (infer U)[] ? $T<U> : T; ${f('<T>(a: T): $T<T>')}`,
    ],
    ['a mapped type', f('<T, K extends keyof T>(a: T, k: K[]): { [P in K]?: T[P] } & Omit<T, K>')],
    ['a union of type parameters', f('<A, B>(a: A | B, b: (x: A) => B): [A, B]')],
    ['a recursive type', `type $J = string | $J[] | { [key: string]: $J }; ${f('(a: $J): $J')}`],
    [
      'an endless type',
      `interface $L<T> { nest(): $L<T[]>; map<U>(f: (a: T) => U): $L<U> } ${f('<T>(a: $L<T>): $L<T>')}`,
    ],
  ].map(
    ([title = '', code = '']): Row => [
      `${title}, written anew`,
      code,
      code.replaceAll(': ', ':  ').replaceAll('= ', '=  '),
    ],
  ),
];

const compatible: Row[] = [
  [
    'an optional parameter',
    f('(a: 1): void'),
    f('(a: 1, b?: 2): void'),
    '$ signature: `b` is now accepted.',
  ],
  [
    'a wider parameter',
    f('(a: string): void'),
    f('(a: string | null): void'),
    '$ signature: `a` now accepts `null`.',
  ],
  [
    'a parameter made optional',
    f('(a: 1): void'),
    f('(a?: 1): void'),
    '$ signature: `a` is no longer required.',
  ],
  ['a read-only array', f('<T>(a: T[]): T'), f('<T>(a: readonly T[]): T'), '$ signature'],
  ['an iterable', f('<T>(a: T[]): T'), f('<T>(a: Iterable<T>): T'), '$ signature'],
  [
    'a narrower result',
    f('(): 1 | 2'),
    f('(): 1'),
    '$ signature: The result can no longer be `2`.',
  ],
  ['a result where there was none', f('(): void'), f('(): number'), '$ signature'],
  ['a type guard', f('(a: unknown): boolean'), f('(a: unknown): a is 1'), '$ signature'],
  [
    'made generic',
    f('(a: Date): Date'),
    f('<T extends Date, R extends Date = T>(a: T | 1): R'),
    '$ signature',
  ],
  [
    'one more argument for a callback',
    f('(c: (a: 1) => void): void'),
    f('(c: (a: 1, b: 2) => void): void'),
    '$ signature: `b` of `c` is new.',
  ],
  ['one more overload', f('(a: 1): 1'), f('(a: 2): 2') + f('(a: 1): 1'), '$ signature'],
  [
    'an overload for each length',
    f('(a: 1, b?: 2): 1'),
    f('(a: 1): 1') + f('(a: 1, b: 2 | 3): 1'),
    '$ signature',
  ],
  [
    'an option',
    options('a?: 1', '(o: $T): void'),
    options('a?: 1; b?: 2', '(o: $T): void'),
    '$T.b added',
  ],
  ['more in a result', options('a: 1', '(): $T'), options('a: 1; b: 2', '(): $T'), '$T.b added'],
  [
    'more for a callback',
    options('a: 1', '(c: (t: $T) => void): void'),
    options('a: 1; b: 2', '(c: (t: $T) => void): void'),
    '$T.b added',
  ],
  [
    'more for a generic handler',
    ...(['a: 1', 'a: 1; b: 2'].map(
      (members) =>
        `export interface $H<E> { on(e: E): void } ${options(members, '(h: $H<$T>): void')}`,
    ) as [string, string]),
    '$T.b added',
  ],
  ['a method', box(''), box('open(): T'), '$Box.open added'],
  ...[
    ['a private member', 'private a: 1;', '$Impl'],
    ['a private name', '#a: 1;', '$Impl'],
    ['a private member, less one that is omitted', 'private a: 1; b: 2;', "Omit<$Impl, 'b'>"],
  ].map(([title, own, base]): Row => {
    const code = (more: string) =>
      `declare class $Impl { ${own} ${more} } export interface $T extends ${base} { c: 3 } ${f('(t: $T): void')}`;
    return [
      `a method behind an interface with ${title}`,
      code(''),
      code('go(): void'),
      '$T.go added',
    ];
  }),
  [
    'a wider union that is passed',
    `export type $T = 1 | 2; ${f('(a: $T): void')}`,
    `export type $T = 1 | 2 | 3; ${f('(a: $T): void')}`,
    '$T signature',
  ],
  [
    'another value of a constant',
    'export const $ = "1.0";',
    'export const $ = "1.1";',
    '$ signature: Its value was `1.0`, and is `1.1`.',
  ],
  [
    'a type parameter with a default',
    'export type $<A> = A[];',
    'export type $<A, B = 1> = A[];',
    '$ signature',
  ],
  [
    'another condition',
    'export type $<T> = T extends 1 ? 2 : 3;',
    'export type $<T> = T extends 0 ? 2 : 3;',
    '$ signature: The checker cannot tell',
  ],
  [
    'a deprecated member',
    box('open(): T'),
    box('\n/** @deprecated Shut it. */ open(): T'),
    '$Box.open deprecated: Shut it.',
  ],
];

const breaking: Row[] = [
  [
    'a narrower parameter',
    f('(a: string | number): void'),
    f('(a: string): void'),
    '$ signature!: `a` no longer accepts `number`.',
  ],
  ['a required parameter', f('(): void'), f('(a: 1): void'), '$ signature!: `a` is now required.'],
  [
    'a parameter gone',
    f('(a: 1, b?: 2): void'),
    f('(a: 1): void'),
    '$ signature!: `b` is no longer accepted.',
  ],
  ['an `any` given a type', f('(a: any): void'), f('(a: string): void'), '$ signature!'],
  ['an `any` become unknown', f('(): any'), f('(): unknown'), '$ signature!'],
  [
    'a wider result',
    f('<T>(a: T[]): T'),
    f('<T>(a: T[]): T | undefined'),
    '$ signature!: The result may now be `undefined`.',
  ],
  ['a result become a promise', f('(): string'), f('(): Promise<string>'), '$ signature!'],
  ['a read-only result', f('<T>(a: T): T[]'), f('<T>(a: T): readonly T[]'), '$ signature!'],
  ['a shorter tuple', f('(): [1, 2]'), f('(): [1]'), '$ signature!'],
  ['a constraint', f('<T>(a: T): T'), f('<T extends object>(a: T): T'), '$ signature!'],
  ['a guard lost', f('(a: unknown): a is 1'), f('(a: unknown): boolean'), '$ signature!'],
  [
    'an overload gone',
    f('<T>(a: T[]): T') + f('(a: string): 1'),
    f('<T>(a: T[]): T'),
    '$ signature!',
  ],
  [
    'an argument less for a callback',
    f('(c: (a: 1, b: 2) => void): void'),
    f('(c: (a: 1) => void): void'),
    '$ signature!: `b` of `c` is gone.',
  ],
  [
    'an option gone',
    f('(o?: { a?: 1; b?: 2 }): void'),
    f('(o?: { a?: 1 }): void'),
    '$ signature!: `o.b` is no longer accepted.',
  ],
  [
    'a type that is not exported',
    `interface $T { a: 1 } ${f('(): Promise<$T>')}`,
    `interface $T { a?: 1 } ${f('(): Promise<$T>')}`,
    '$ signature!: `a` of the result may now be absent.',
  ],
  [
    'a required option',
    options('a?: 1', '(o: $T): void'),
    options('a?: 1; b: 2', '(o: $T): void'),
    '$T.b added!',
  ],
  [
    'a wider union that is returned',
    `export type $T = 1 | 2; ${f('(): $T')}`,
    `export type $T = 1 | 2 | 3; ${f('(): $T')}`,
    '$T signature!',
  ],
  [
    'a narrower union that nothing uses',
    'export type $ = 1 | 2;',
    'export type $ = 1;',
    '$ signature!',
  ],
  [
    'a type two names away',
    ...(['1', '2'].map((type) => `type $A = ${type}; type $B = { a: $A }; ${f('(): $B')}`) as [
      string,
      string,
    ]),
    '$ signature!',
  ],
  [
    'a required option that is picked from a class',
    ...(["'a'", "'a' | 'b'"].map(
      (keys) =>
        `declare class $C { private p: 1; a: 1; b: 2 } export interface $T extends Pick<$C, ${keys}> { c: 3 } ${f('(t: $T): void')}`,
    ) as [string, string]),
    '$T.b added!',
  ],
  ['a method gone', box('open(): T'), box(''), '$Box.open removed!'],
  ['a narrower method', box('put(a: T | 1): this'), box('put(a: T): this'), '$Box.put signature!'],
  [
    'a static member',
    box('static of(a: 1 | 2): void'),
    box('static of(a: 1): void'),
    '$Box.of signature!',
  ],
  ['a constructor', box('constructor()'), box('constructor(a: T)'), '$Box.constructor signature!'],
  ['a property made read-only', box('a: 1'), box('readonly a: 1'), '$Box.a signature!'],
  [
    'an enum renumbered',
    'export enum $ { A, B }',
    'export enum $ { A, C, B }',
    '$.B signature!',
    '$.C added',
  ],
  [
    'a part of a namespace',
    'export namespace $ { export const a = 1, b = 2; }',
    'export namespace $ { export const a = 1; }',
    '$.b removed!',
  ],
  [
    'a class exported as a type',
    'export class $ {}',
    'class $ {} export type { $ };',
    '$ signature!: It is now only a type.',
  ],
  [
    'a required type parameter',
    'export type $<A> = A[];',
    'export type $<A, B> = A[];',
    '$ signature!: `B` is now required.',
  ],
];

const rows = [...same, ...compatible, ...breaking];
const nameOf = (row: Row) => `n${rows.indexOf(row)}_`;
let changes: Change[];

beforeAll(async () => {
  const source = (side: 1 | 2) =>
    rows.map((row) => row[side].replaceAll('$', nameOf(row))).join('\n');
  const manifest = '{ "name": "lib", "version": "1.0.0", "exports": "./src/index.ts" }';
  const aliases = (folder: string) =>
    `{ "compilerOptions": { "paths": { "@/*": ["./${folder}/*"] } } }`;
  const project = createProject({
    'old/package.json': manifest,
    'old/tsconfig.json': aliases('src'),
    'old/src/index.ts': `${source(1)}\nexport * from '@/moved';`,
    'old/src/moved.ts': 'export const moved = (a: 1) => a, aliased = (a: 1 | 2) => {};',
    'new/package.json': manifest,
    'new/tsconfig.json': aliases('src/deep'),
    'new/src/index.ts': `${source(2)}\nexport * from '@/moved';`,
    'new/src/deep/moved.ts': 'export const moved = (a: 1) => a, aliased = (a: 1) => {};',
  });
  ({ changes } = await diff('old', 'new', { cwd: project.root, cache: false }));
}, 60_000);

describe.each(Object.entries({ same, compatible, breaking }))('%s', (_, some) => {
  test.each(some.map((row) => [row[0], row] as const))('%s', (_, row) => {
    const found = changes
      .filter(({ symbol }) => symbol.startsWith(nameOf(row)))
      .map(({ symbol, kind, breaking, note = '' }) =>
        `${symbol} ${kind}${breaking ? '!' : ''}: ${note}`.replaceAll(nameOf(row), '$'),
      );
    const expected = row
      .slice(3)
      .map((text) => expect.stringContaining(text.includes(':') ? text : `${text}:`));
    expect(found).toEqual(expected);
  });
});

test('each release resolves its imports by its own settings, and a moved file is no change', () => {
  expect(changes.filter(({ symbol }) => !/^n\d/.test(symbol))).toMatchObject([
    { symbol: 'aliased', breaking: true, before: expect.stringContaining('1 | 2') },
  ]);
});
