import type { Result } from '../../model.js';
import { readItems } from '../claims/items.js';
import { tagOf } from '../claims/tag.js';
import type { Evaluate } from '../compare/comparer.js';
import { compareNotation } from '../compare/texts.js';
import { isObject, ownText } from '../compare/values.js';
import { foundBy } from '../judge/assertion.js';
import type { Evidence, Outcome, Written } from '../judge/evidence.js';
import { judge } from '../judge/judge.js';
import type { Finding } from '../judge/steps.js';
import type { Site } from '../syntax/site.js';
import { cut, printValue, returnedResult, thrownResult } from '../world/print.js';

export interface Viewpoint {
  evaluate: Evaluate;
  /** Whether a name is a variable of the example, as against the library's or a global. */
  isLocal(name: string): boolean;
  /** Why this run may differ from the author's. */
  doubt?: string;
  earlier?: Written;
  /** Where the statement runs many times: the part of the claim that is for this time. */
  pass?: number;
}

/** One run of a statement. Its value is judged and printed at once, before other code can change it. */
export class Sighting {
  /** Absent until the statement has ended. */
  finding?: Finding;
  outcome?: Outcome;
  readonly #site: Site;
  readonly #view: Viewpoint;
  readonly #before: [object, string][];
  #changed: unknown[] = [];
  #written: Written = { output: '', logged: [] };

  /** Make it just before the statement starts. */
  constructor(site: Site, view: Viewpoint) {
    this.#site = site;
    this.#view = view;
    const mayChange =
      site.claim && !site.claim.kind && site.shape.kind === 'expression' && !site.shape.logs;
    const objects = mayChange ? [...this.#locals().values()].filter(isObject) : [];
    this.#before = objects.map((object) => [object, printValue(object)]);
  }

  end(outcome: Outcome, written: Written): void {
    this.#changed = this.#before.flatMap(([object, text]) =>
      printValue(object) === text ? [] : [object],
    );
    this.#written = { output: written.output, logged: [...written.logged] };
    this.revise(outcome);
    if (outcome.threw || tagOf(outcome.value) !== 'Promise') return;
    // A promise that is kept in a variable may have its rejection handled further down.
    const { claim, shape } = this.#site;
    const isKept = shape.kind === 'variable' && (!claim || claim.tentative || claim.kind);
    const settle = (threw: boolean) => (value: unknown) => {
      if (!(threw && isKept)) this.revise({ threw, value, promised: true });
    };
    (outcome.value as Promise<unknown>).then(settle(false), settle(true));
  }

  /** Judge again, since a promise has settled or a callback has thrown. */
  revise(outcome: Outcome): void {
    this.outcome = outcome;
    this.finding = this.#examine(outcome);
  }

  /** Judge again if a callback has written more, unless the claim has held already. */
  update(written: Written): void {
    if (!this.outcome || !this.finding || written.output === this.#written.output) return;
    const holds =
      this.finding.judgement?.likeness === 'same' &&
      !this.#written.output === !this.#site.shape.logs;
    this.#written = { output: written.output, logged: [...written.logged] };
    const { result } = this.finding;
    const later = holds || !this.#site.claim ? this.finding : this.#examine(this.outcome);
    this.finding = { ...later, result, output: written.output };
  }

  #examine(outcome: Outcome): Finding {
    const site = this.#site;
    const { evaluate, earlier = { output: '', logged: [] }, doubt, pass } = this.#view;
    const claim = site.claim?.kind === 'type' || site.claim?.illustrative ? undefined : site.claim;
    const facts = {
      site,
      earlier,
      evaluate,
      changed: this.#changed,
      locals: claim ? this.#locals() : new Map(),
    };
    const evidence: Evidence = { ...outcome, ...this.#written, ...facts };
    const isPending = tagOf(outcome.value) === 'Promise' && claim?.kind === 'assertion';
    const judgement =
      claim && !isPending ? judge(claim, evidence, doubt ?? claim.doubt) : undefined;
    const part = claim && pass !== undefined ? partsOfClaim(claim.text)[pass] : undefined;
    const about = judgement?.about && { threw: false, ...judgement.about };
    const shown: Outcome = claim?.kind === 'assertion' ? foundBy(outcome) : (about ?? outcome);
    const manner = shown.promised
      ? 'promised'
      : judgement?.likeness === 'different'
        ? 'exact'
        : 'readable';
    return {
      threw: outcome.threw,
      result: shown.threw
        ? thrownResult(shown.value)
        : (manner === 'exact' && claim && inNotationOf(claim.text, shown.value)) ||
          returnedResult(shown.value, manner),
      dull: shown.value === undefined || typeof shown.value === 'function',
      output: this.#written.output,
      judgement,
      ofPart: claim && part ? judge({ ...claim, text: part.text }, evidence, doubt) : undefined,
    };
  }

  #locals(): Map<string, unknown> {
    const { shape, claim } = this.#site;
    const { evaluate, isLocal } = this.#view;
    const names = [
      ...shape.names.used.keys(),
      ...shape.names.declared,
      claim?.marker?.subject ?? '',
    ];
    const locals = new Map<string, unknown>();
    for (const name of names.filter((each) => each && isLocal(each))) {
      try {
        locals.set(name, evaluate(name));
      } catch {
        // It is not declared yet, or not at all.
      }
    }
    return locals;
  }
}

/** Beside a false `Some(2)`, the reader is better served by `Some(1)` than by the fields. */
function inNotationOf(claim: string, value: unknown): Result | undefined {
  try {
    const text = ownText(value);
    return text && compareNotation(claim, text) ? { kind: 'value', text: cut(text) } : undefined;
  } catch {
    return undefined;
  }
}

/** The results that a claim lists: one on each line, or with commas between them. */
export function partsOfClaim(text: string): { start: number; end: number; text: string }[] {
  const items = readItems(text);
  const list = items.length === 1 ? items[0]?.pattern : undefined;
  const spans = list?.kind === 'list' && list.brackets === '' ? list.items : items;
  return spans.map(({ start, end }) => ({ start, end, text: text.slice(start, end) }));
}
