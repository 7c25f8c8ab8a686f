import type { Claim } from '../../model.js';
import { worst } from '../compare/likeness.js';
import { unsure } from '../judge/evidence.js';
import type { Judgement } from '../judge/judge.js';
import type { Finding } from '../judge/steps.js';
import { REASONS } from '../reasons.js';
import { applyEdits } from '../syntax/edits.js';
import { partsOfClaim } from './sighting.js';

const SHOWN_PASSES = 20;

/** One finding for a line that ran several times, as in a loop. */
export function mergePasses(claim: Claim, passes: Finding[]): Finding {
  const [first] = passes as [Finding];
  if (passes.length === 1) return first;
  const judgement = judgePasses(claim, passes);
  const telling = passes.find((pass) => pass.threw) ?? first;
  const texts = passes.map(({ result }) => result.text);
  const isAlike = telling.threw || new Set(texts).size === 1;
  const shown = [...texts.slice(0, SHOWN_PASSES), ...(texts.length > SHOWN_PASSES ? ['…'] : [])];
  return {
    ...telling,
    result: isAlike ? telling.result : { kind: 'value', text: shown.join('\n') },
    output: passes.map(({ output }) => output).join(''),
    judgement,
  };
}

function judgePasses({ text, kind }: Claim, passes: Finding[]): Judgement | undefined {
  const wholes = passes.flatMap(({ judgement }) => judgement ?? []);
  const [first] = wholes;
  if (!first || wholes.every(({ likeness }) => likeness === 'same')) return first;
  // An assertion must hold each time.
  if (kind === 'assertion') return wholes.find(({ likeness }) => likeness !== 'same');
  const parts = partsOfClaim(text);
  const ofParts = passes.flatMap(({ ofPart }) => ofPart ?? []);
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
    return wholes.every(({ reason }) => reason === first.reason) && first.reason
      ? first
      : unsure(REASONS.passes);
  }
  const agree = wholes.every(({ correction }) => correction === first.correction);
  return { likeness: 'different', correction: agree ? first.correction : undefined };
}
