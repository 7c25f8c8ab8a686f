import type { Node } from '@babel/types';

/** Changes to a text, by places in the original. */
export class Edits {
  readonly #text: string;
  readonly #edits: { start: number; end: number; text: string }[] = [];

  constructor(text: string) {
    this.#text = text;
  }

  replace(start: number, end: number, text: string): void {
    this.#edits.push({ start, end, text });
  }

  before(node: Node, text: string): void {
    this.replace(startOf(node), startOf(node), text);
  }

  /** What is added later stands further in, as nodes are visited from the outside. */
  after(node: Node, text: string): void {
    this.#edits.unshift({ start: endOf(node), end: endOf(node), text });
  }

  toString(): string {
    let [result, at] = ['', 0];
    for (const { start, end, text } of this.#edits.toSorted((a, b) => a.start - b.start)) {
      result += this.#text.slice(at, start) + text;
      at = Math.max(at, end);
    }
    return result + this.#text.slice(at);
  }
}

export const startOf = (node: Node): number => node.start as number;
export const endOf = (node: Node): number => node.end as number;

/** Visit each node, outer ones first. */
export function walk(node: Node, visit: (node: Node) => void): void {
  visit(node);
  for (const value of Object.values(node)) {
    if (Array.isArray(value)) for (const item of value) item?.type && walk(item, visit);
    else if (value?.type) walk(value, visit);
  }
}

/** The variables that a pattern declares or assigns to. */
export function targetsOf(node: Node | null): string[] {
  switch (node?.type) {
    case 'Identifier':
      return [node.name];
    case 'ObjectPattern':
      return node.properties.flatMap(targetsOf);
    case 'ArrayPattern':
      return node.elements.flatMap(targetsOf);
    case 'ObjectProperty':
      return targetsOf(node.value);
    case 'AssignmentPattern':
      return targetsOf(node.left);
    case 'RestElement':
      return targetsOf(node.argument);
    default:
      return [];
  }
}
