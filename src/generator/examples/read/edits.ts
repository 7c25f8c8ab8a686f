import type { Span } from './claims/index.js';
import { spanOf } from './parse.js';

export interface Edit extends Span {
  text: string;
}

/** Edits at one offset are made in the order given. */
export function applyEdits(text: string, edits: Edit[]): string {
  let [result, at] = ['', 0];
  for (const edit of edits.toSorted((a, b) => a.start - b.start)) {
    result += text.slice(at, Math.max(at, edit.start)) + edit.text;
    at = Math.max(at, edit.end);
  }
  return result + text.slice(at);
}

type Located = Parameters<typeof spanOf>[0];

/** Changes to an example's code. Those to an outer node must be made before those to an inner one. */
export class Rewrite {
  readonly #code: string;
  readonly #openings: Edit[] = [];
  readonly #closings: Edit[] = [];

  constructor(code: string) {
    this.#code = code;
  }

  original(node: Located): string {
    const { start, end } = spanOf(node);
    return this.#code.slice(start, end);
  }

  replace(node: Located, text: string): void {
    this.#openings.push({ ...spanOf(node), text });
  }

  wrap(node: Located, before: string, after: string): void {
    const { start, end } = spanOf(node);
    this.#openings.push({ start, end: start, text: before });
    this.#closings.unshift({ start: end, end, text: after });
  }

  /** The changed text of a span that holds all the changes. */
  result({ start, end }: Span): string {
    const edits = [...this.#closings, ...this.#openings];
    return applyEdits(this.#code.slice(0, end), edits).slice(start);
  }
}
