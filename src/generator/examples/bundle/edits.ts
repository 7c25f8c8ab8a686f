import type { Node } from '@babel/types';
import { applyEdits, type Edit } from '../syntax/edits.js';
import { spanOf } from '../syntax/parse.js';

/** Changes to a text, by its nodes. */
export class Edits {
  readonly #within: Edit[] = [];
  readonly #endings: Edit[] = [];

  replace(start: number, end: number, text: string): void {
    this.#within.push({ start, end, text });
  }

  before(node: Node, text: string): void {
    this.replace(startOf(node), startOf(node), text);
  }

  /** What is added later stands further in, as nodes are visited from the outside. */
  after(node: Node, text: string): void {
    this.#endings.push({ start: endOf(node), end: endOf(node), text });
  }

  applyTo(text: string): string {
    return applyEdits(text, [...this.#endings.toReversed(), ...this.#within]);
  }
}

export const startOf = (node: Node): number => spanOf(node).start;
export const endOf = (node: Node): number => spanOf(node).end;
