import { applyEdits, type Edit } from '../syntax/edits.js';
import { type Span, spanOf } from '../syntax/parse.js';

/** Through this name, compiled code reaches the scope that holds it. */
export const SCOPE = '$shortdoc';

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
