import type { ExampleMode, Step } from '../../model.js';

import type { Outcome } from '../judge/evidence.js';
import { whatIsMissing } from '../judge/fragment.js';
import { finishedStep, uncheckedStep } from '../judge/steps.js';
import { REASONS } from '../reasons.js';
import type { Site, Statement } from '../syntax/site.js';
import type { World } from '../world/world.js';
import type { Attribution, Excerpt } from './attribution.js';
import { mergePasses } from './passes.js';
import { Sighting, type Viewpoint } from './sighting.js';

/** Compiled code reports one run of an inner statement through this. Each passes on what it gets. */
export interface Probe {
  gave(value?: unknown): unknown;
  threw(error: unknown): unknown;
  run(work: () => unknown): unknown;
}

/** A line that runs more often is not looked at again. */
const MAX_PASSES = 200;
function probeFor(end: (outcome: Outcome) => unknown): Probe {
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

/** The claims inside the statements of one example. */
export class InnerClaims {
  readonly #world: World;
  readonly #attribution: Attribution;
  readonly #sightings = new Map<Site, Sighting[]>();
  readonly #hindrances = new Map<Site, string>();
  /** The statements for whose sake a site ran when it threw. */
  readonly #throwers = new Map<Site, number[]>();
  /** Output that is shown at an inner line, and so not again below its statement. */
  readonly #shown: Excerpt[] = [];

  constructor(world: World, attribution: Attribution) {
    this.#world = world;
    this.#attribution = attribution;
  }

  enter(site: Site, home: Statement, view: Viewpoint): Probe {
    const [world, attribution] = [this.#world, this.#attribution];
    const sightings = this.#sightings.get(site) ?? [];
    if (sightings.length >= MAX_PASSES) return probeFor(({ value }) => value);
    const sighting = new Sighting(site, { ...view, pass: sightings.length });
    this.#sightings.set(site, [...sightings, sighting]);
    const [before, owner] = [world.current, attribution.ownerFor(home)];
    const mark = attribution.mark(owner);
    const waits = /\b(?:await|yield)\b/.test(site.source);
    if (!waits) world.current = owner;

    const end = (outcome: Outcome): unknown => {
      if (!waits) world.current = before;
      const isConsoleCall = site.shape.logs && !outcome.threw;
      const written = (isConsoleCall && attribution.lastCall) || attribution.since(mark);
      const hindrance =
        world.effectsOf(owner).blocked ??
        (outcome.threw ? whatIsMissing(outcome.value) : undefined);
      if (hindrance) this.#hindrances.set(site, hindrance);
      if (outcome.threw) this.#throwers.set(site, [...this.throwersOf(site), owner]);
      sighting.end(outcome, written);
      if (site.shape.logs && !hindrance) this.#shown.push(written);
      return outcome.value;
    };
    return probeFor(end);
  }

  throwersOf(site: Site): number[] {
    return this.#throwers.get(site) ?? [];
  }

  holds(site: Site): boolean {
    return this.stepOf(site, 'eval').status === 'verified';
  }

  /** Whether an inner claim has been judged on this error, so that it need not be reported again. */
  explains(error: unknown): boolean {
    return [...this.#sightings.values()].flat().some(({ outcome, finding }) => {
      const likeness = finding?.judgement?.likeness ?? 'unsure';
      return outcome?.threw && outcome.value === error && likeness !== 'unsure';
    });
  }

  /** The output of a top-level statement, without what is shown at inner lines. */
  remainingOutput(owner: number): string {
    const parts = this.#shown.filter(({ from }) => from.owner === owner);
    return parts.reduceRight(
      (text, { from, output }) =>
        text.slice(0, from.characters) + text.slice(from.characters + output.length),
      this.#world.effectsOf(owner).output,
    );
  }

  /** `skipped` is why the statement around it did not run. */
  stepOf(site: Site, mode: ExampleMode, skipped?: string): Step {
    const findings = (this.#sightings.get(site) ?? []).flatMap(({ finding }) => finding ?? []);
    const hindrance = this.#hindrances.get(site);
    if (hindrance || !site.claim || findings.length === 0)
      return uncheckedStep(site, hindrance ?? skipped ?? REASONS.unreached);
    const finding = mergePasses(site.claim, findings);
    const step = finishedStep(site, mode, {
      ...finding,
      output: site.shape.logs ? finding.output : '',
    });
    // The statement around it reports an error that nothing caught.
    return step.status === 'error' ? { ...step, status: 'evaluated' } : step;
  }
}
