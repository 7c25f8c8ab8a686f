// The claims inside statements, whose lines may run many times, or never.
import { type Outcome, worst } from '../compare/index.js';
import { applyEdits, type ParsedClaim, type Statement } from '../read/index.js';
import type { Attribution, Excerpt } from './attribution.js';
import { whatIsMissing } from './missing.js';
import type { Match, Observation } from './observation.js';
import { Observer, type Surroundings } from './observer.js';
import type { Cause, World } from './world/index.js';

/** Compiled code reports one run of an inner statement through this. Each passes on what it gets. */
export interface Probe {
  gave(value?: unknown): unknown;
  threw(error: unknown): unknown;
  run(work: () => unknown): unknown;
}

/** A line that runs more often is not looked at again. */
const MAX_PASSES = 200;
const SHOWN_PASSES = 20;

export function probeFor(end = ({ value }: Outcome): unknown => value): Probe {
  const gave = (value: unknown): unknown => end({ threw: false, value });
  const threw = (value: unknown): unknown => end({ threw: true, value });
  function run(work: () => unknown): unknown {
    try {
      return gave(work());
    } catch (error) {
      throw threw(error);
    }
  }
  return { gave, threw, run };
}

interface Pass {
  observer: Observer;
  /** The top statement for whose sake it ran. */
  owner: number;
  hindrance?: Cause;
}

/** Those of one block. */
export class InnerClaims {
  readonly #world: World;
  readonly #attribution: Attribution;
  readonly #passes = new Map<Statement, Pass[]>();
  /** Output that is shown at an inner line, and so not again below its statement. */
  readonly #shown: Excerpt[] = [];

  constructor(world: World, attribution: Attribution) {
    this.#world = world;
    this.#attribution = attribution;
  }

  enter(statement: Statement, home: Statement, around: Surroundings): Probe {
    const [world, attribution] = [this.#world, this.#attribution];
    const passes = this.#passes.get(statement) ?? [];
    if (passes.length >= MAX_PASSES) return probeFor();
    const [before, owner] = [world.current, attribution.ownerFor(home)];
    const pass: Pass = {
      observer: new Observer(statement, { ...around, pass: passes.length }),
      owner,
    };
    this.#passes.set(statement, [...passes, pass]);

    const mark = attribution.mark(owner);
    if (!statement.waits) world.current = owner;
    return probeFor((outcome) => {
      if (!statement.waits) world.current = before;
      const isConsoleCall = statement.logs && !outcome.threw;
      const written = (isConsoleCall && attribution.lastCall) || attribution.since(mark);
      pass.hindrance =
        world.effectsOf(owner).refused ??
        (outcome.threw ? whatIsMissing(outcome.value) : undefined);
      pass.observer.end(outcome, written);
      if (statement.logs && !pass.hindrance) this.#shown.push(written);
      return outcome.value;
    });
  }

  /** Whether an inner claim has been compared with this error. */
  explains(error: unknown): boolean {
    return [...this.#passes.values()].flat().some(({ observer: { outcome, observation } }) => {
      const likeness = observation?.match?.likeness ?? 'unsure';
      return outcome?.threw && outcome.value === error && likeness !== 'unsure';
    });
  }

  /** The output of a top statement, without what is shown at inner lines. */
  remainingOutput(owner: number): string {
    const parts = this.#shown.filter(({ from }) => from.owner === owner);
    return parts.reduceRight(
      (text, { from, output }) =>
        text.slice(0, from.characters) + text.slice(from.characters + output.length),
      this.#world.effectsOf(owner).output,
    );
  }

  /** One observation of all the times that a line ran. */
  observationOf(statement: Statement): Observation | undefined {
    const passes = (this.#passes.get(statement) ?? []).filter(
      ({ observer }) => observer.observation,
    );
    const all = passes.map(({ observer }) => observer.observation as Observation);
    const telling = all.find(({ threw }) => threw) ?? all[0];
    if (!telling || !statement.claim) return undefined;
    const texts = all.map(({ result }) => result?.text);
    const isAlike = telling.threw || new Set(texts).size === 1;
    const shown = [...texts.slice(0, SHOWN_PASSES), ...(texts.length > SHOWN_PASSES ? ['…'] : [])];
    const ownersOf = (some: Pass[]): number[] => [...new Set(some.map(({ owner }) => owner))];
    return {
      ...telling,
      result: isAlike ? telling.result : { kind: 'value', text: shown.join('\n') },
      output: statement.logs ? all.map(({ output }) => output).join('') : undefined,
      match: all.length > 1 ? matchOfAll(statement.claim, passes) : telling.match,
      hindrance: passes.findLast(({ hindrance }) => hindrance)?.hindrance,
      during: ownersOf(passes),
      threwDuring: ownersOf(passes.filter(({ observer }) => observer.observation?.threw)),
    };
  }
}

function matchOfAll({ text, kind, parts = [] }: ParsedClaim, passes: Pass[]): Match | undefined {
  const wholes = passes.flatMap(({ observer }) => observer.observation?.match ?? []);
  const [first] = wholes;
  if (!first || wholes.every(({ likeness }) => likeness === 'same')) return first;
  // An assertion must hold each time.
  if (kind === 'assertion') return wholes.find(({ likeness }) => likeness !== 'same');

  const ofParts = passes.flatMap(({ observer }) => observer.ofPart ?? []);
  if (parts.length === passes.length && ofParts.length === parts.length) {
    const likeness = worst(ofParts.map((each) => each.likeness));
    if (likeness !== 'different') return ofParts.find((each) => each.likeness === likeness);
    const isCorrectable = ofParts.every((each) => each.likeness === 'same' || each.correction);
    const edits = parts.map((part, at) => ({
      ...part,
      text: ofParts[at]?.correction ?? part.text,
    }));
    return { likeness, correction: isCorrectable ? applyEdits(text, edits) : undefined };
  }
  if (parts.length > 1 || wholes.some(({ likeness }) => likeness !== 'different')) {
    const isAlike = parts.length === 0 && wholes.every(({ doubt }) => doubt === first.doubt);
    return isAlike && first.doubt ? first : { likeness: 'unsure', doubt: 'passes' };
  }
  const agree = wholes.every(({ correction }) => correction === first.correction);
  return { likeness: 'different', correction: agree ? first.correction : undefined };
}
