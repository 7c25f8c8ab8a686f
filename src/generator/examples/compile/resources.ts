// `using`, which Node 20 and most browsers lack.
import type { BlockStatement, Node, VariableDeclaration } from '@babel/types';
import { spanOf } from '../syntax/parse.js';
import { type Rewrite, SCOPE } from './rewrite.js';

export function isUsing(node: Node): node is VariableDeclaration {
  return node.type === 'VariableDeclaration' && node.kind.endsWith('using');
}

/** Dispose of what a block declares with `using` when the block is left. */
export function lowerBlock(block: BlockStatement, rewrite: Rewrite): void {
  const declarations = block.body.filter(isUsing);
  if (declarations.length === 0) return;
  const isAsync = declarations.some(({ kind }) => kind === 'await using');
  const dispose = isAsync ? 'await $resources.disposeAsync()' : '$resources.dispose()';
  rewrite.wrap(
    block,
    `{ const $resources = ${SCOPE}.newResources(); try `,
    ` finally { ${dispose} } }`,
  );
}

/** Outside any block, `$resources` is the example's own, and lasts to its end. */
export function lowerUsing(node: VariableDeclaration, rewrite: Rewrite): void {
  const { start } = spanOf(node);
  rewrite.replace({ start, end: spanOf(node.declarations[0] ?? node).start }, 'const ');
  for (const { init } of node.declarations) {
    if (init) rewrite.wrap(init, `$resources.add(${node.kind === 'await using'}, (`, '))');
  }
}

/** The symbols are those that Node gives its own objects. */
export function defineDisposal({ Symbol: symbols }: typeof globalThis): void {
  for (const name of ['dispose', 'asyncDispose']) {
    if (!(name in symbols)) Reflect.set(symbols, name, Symbol.for(`nodejs.${name}`));
  }
}

export class Resources {
  readonly #disposers: (() => unknown)[] = [];
  readonly #symbols: SymbolConstructor;

  constructor(global: typeof globalThis) {
    this.#symbols = global.Symbol;
  }

  add<Value>(isAsync: boolean, value: Value): Value {
    if (value === null || value === undefined) return value;
    const method = (name: string): unknown => Object(value)[Reflect.get(this.#symbols, name)];
    const dispose = (isAsync && method('asyncDispose')) || method('dispose');
    if (typeof dispose !== 'function') throw new TypeError('Object is not disposable.');
    this.#disposers.push(() => dispose.call(value));
    return value;
  }

  dispose(): void {
    if (this.#disposers.length === 0) return;
    try {
      this.#disposers.pop()?.();
    } finally {
      this.dispose();
    }
  }

  async disposeAsync(): Promise<void> {
    if (this.#disposers.length === 0) return;
    try {
      await this.#disposers.pop()?.();
    } finally {
      await this.disposeAsync();
    }
  }
}
