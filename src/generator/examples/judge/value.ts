// Claims that state a value, or lines of output.
import type { FoundClaim } from '../claims/find-claim.js';
import { type Item, readItems } from '../claims/items.js';
import { isVague, type Pattern, partsOf } from '../claims/pattern.js';
import { foretellsFailure } from '../claims/remark.js';
import { tagOf } from '../claims/tag.js';
import type { Setting } from '../compare/comparer.js';
import { squeezed } from '../compare/texts.js';
import { REASONS } from '../reasons.js';
import { applyEdits } from '../syntax/edits.js';
import { throwsClaim } from '../update/correct-error.js';
import { correctItem } from '../update/correct-value.js';
import { type Evidence, SAME, unsure, type Verdict } from './evidence.js';
import { compareItem, wholePattern } from './item.js';
import { judgeOutput } from './output.js';
import { fits, mayShowState, subjectsOf } from './subjects.js';

const TYPE_WORD = /^(?:string|number|boolean|bigint|symbol|object|unknown|any|never|void)$/;

export function judgeValue(claim: FoundClaim, evidence: Evidence): Verdict {
  const items = readItems(claim.text);
  const [first] = items as [Item];
  const pattern = items.length === 1 ? wholePattern(first) : undefined;
  if (evidence.threw) return judgeThrown(claim, pattern, evidence.value);
  if (pattern && repeats(claim, pattern, evidence)) return unsure(REASONS.repeats);
  if (tagOf(evidence.value) === 'Promise' && !evidence.output && !claim.marker?.subject) {
    return /^Promise ?\{ ?<pending> ?\}$/.test(claim.text) ? SAME : unsure(REASONS.pending);
  }
  const shown = evidence.site.shape.logs ? evidence.logged.at(-1)?.at(-1) : evidence.value;
  // In `0.1(6)`, what looks like a remark is part of the text.
  if (claim.remark && shown === claim.text + claim.remark) return SAME;
  // A comment that may be any words is not run as code.
  const setting = { text: claim.text, evaluate: claim.tentative ? undefined : evidence.evaluate };
  const ofValue = judgeResult(claim, items, evidence, setting);
  if (ofValue.likeness === 'same') return ofValue;
  const isAbove = typeof shown === 'number' && shown > Number(claim.text);
  if (claim.marker?.mayBeBound && isAbove) return unsure(REASONS.opaque);
  const ofOutput =
    judgeBoth(claim, items, evidence, setting) ?? judgeWritten(claim, items, evidence, setting);
  const { value, site, logged } = evidence;
  const fitsOnlyOutput =
    logged.length === 1 && fits(pattern, logged[0]?.[0]) && !fits(pattern, value);
  const prefersOutput =
    site.shape.logs ||
    value === undefined ||
    claim.marker?.ofOutput ||
    items.length > 1 ||
    fitsOnlyOutput;
  const verdict =
    ofOutput && (ofOutput.likeness === 'same' || (prefersOutput && !ofValue.about))
      ? ofOutput
      : ofValue;
  // A statement that both logs and gives a value leaves open which of them is meant.
  const isListed = pattern?.kind === 'list' && pattern.brackets === '';
  const isOpen =
    ofOutput && verdict === ofValue && !ofValue.about && (isListed || !fits(pattern, value));
  if (isOpen && verdict.likeness === 'different') return unsure(REASONS.subject);
  const parts = pattern ? partsOf(pattern) : [];
  const isType = parts.some((part) => part.kind === 'code' && TYPE_WORD.test(part.source));
  return verdict.likeness === 'different' && isType ? unsure(REASONS.type) : verdict;
}

function judgeThrown(claim: FoundClaim, pattern: Pattern | undefined, error: unknown): Verdict {
  if (!pattern || isVague(pattern) || claim.tentative) {
    return foretellsFailure(claim.text) ? SAME : unsure(REASONS.prose);
  }
  if (quotesError(pattern, error)) return SAME;
  return { likeness: 'different', rewrites: () => [throwsClaim(error)] };
}

/** As `'[Decimal Error] Not a number'` does, which is the message and says that it is an error's. */
function quotesError(pattern: Pattern, error: unknown): boolean {
  if (pattern.kind !== 'string' || !/Error\b/.test(pattern.value)) return false;
  return tagOf(error) === 'Error' && [(error as Error).message, `${error}`].includes(pattern.value);
}

function repeats(claim: FoundClaim, pattern: Pattern, { site }: Evidence): boolean {
  if (pattern.kind !== 'code' || pattern.form !== 'name') return false;
  const statement = squeezed(site.source).replace(/;$/, '');
  const logsIt = site.shape.logs && statement.endsWith(`(${claim.text})`);
  return site.shape.names.declared.includes(pattern.source) || statement === claim.text || logsIt;
}

function judgeResult(
  claim: FoundClaim,
  items: Item[],
  evidence: Evidence,
  setting: Setting,
): Verdict {
  const { value, promised, site, output } = evidence;
  if (items.length > 1) {
    const isTheText = typeof value === 'string' && squeezed(value) === squeezed(claim.text);
    return isTheText ? SAME : unsure(items.every(wholePattern) ? REASONS.stray : REASONS.prose);
  }
  const item = promised ? settled(items[0] as Item) : (items[0] as Item);
  const pattern = wholePattern(item);
  const { values, named, doubt } = subjectsOf(claim, pattern, evidence);
  const about = named ? { value: values[0] } : undefined;
  const answers = values.map((each) => compareItem(item, each, setting));
  if (answers.includes('same'))
    return { ...SAME, about: answers[0] === 'same' ? about : undefined };
  if (answers[0] !== 'different') return unsure(answers[0] ? whyUnsure(pattern) : REASONS.subject);
  if (doubt) return unsure(doubt);
  const holdsOf = (state: unknown): boolean => compareItem(item, state, setting) === 'same';
  if (!named && !output && mayShowState(claim, pattern, evidence, holdsOf))
    return unsure(REASONS.state);
  // What it is said to log may come from a later call.
  const isOfLog = claim.marker?.ofOutput && value === undefined;
  const isStepNumber = claim.counts && (claim.remark !== '' || !fits(pattern, values[0]));
  // As in `await sleep(500) // 500`.
  const isOfArgument =
    !claim.marker && value === undefined && site.source.includes(`(${claim.text})`);
  if (isOfLog || isStepNumber || isOfArgument) return unsure(REASONS.subject);
  const edits = () => correctItem(item, values[0], setting, site.source);
  return { likeness: 'different', about, rewrites: () => [applyEdits(claim.text, edits())] };
}

/** Of `Promise { 1 }`, the part that is compared once the promise has settled. */
function settled(item: Item): Item {
  const { pattern } = item;
  const isPromise = pattern?.kind === 'list' && pattern.name === 'Promise';
  const [inner] = isPromise ? pattern.items : [];
  if (!inner) return item;
  const isPending = inner.kind === 'mark' && inner.text === '<pending>';
  return { ...item, pattern: isPending ? { ...inner, kind: 'gap' } : inner };
}

function whyUnsure(pattern: Pattern | undefined): string {
  if (!pattern || (pattern.kind === 'code' && pattern.form === 'name')) return REASONS.prose;
  return isVague(pattern) ? REASONS.names : REASONS.opaque;
}

/** The lines that a call logs, and below them what it gives. */
function judgeBoth(
  claim: FoundClaim,
  items: Item[],
  evidence: Evidence,
  setting: Setting,
): Verdict | undefined {
  const { logged, value, site } = evidence;
  if (value === undefined || logged.length === 0 || items.length !== logged.length + 1)
    return undefined;
  const ofValue = judgeResult(claim, items.slice(-1), evidence, setting);
  if (ofValue.likeness !== 'same') return ofValue;
  return judgeOutput(items.slice(0, -1), evidence, setting, site.source);
}

function judgeWritten(
  claim: FoundClaim,
  items: Item[],
  evidence: Evidence,
  setting: Setting,
): Verdict | undefined {
  const { output, logged, earlier, site } = evidence;
  if (!output) return undefined;
  const { subject } = claim.marker ?? {};
  // In "Total: 5", the label is part of the line.
  const label = `${subject}: `;
  const isLabelled = subject && output.startsWith(label) && logged.length === 1;
  const [args = []] = logged;
  const unlabelled =
    args.length === 2 && args[0] === label.trim()
      ? args.slice(1)
      : [output.slice(label.length, -1)];
  const written = isLabelled
    ? { output: output.slice(label.length), logged: [unlabelled] }
    : evidence;
  const own = judgeOutput(items, written, setting, site.source);
  if (own.likeness === 'same') return own;
  // One list of lines may stand below several statements.
  const all = { output: earlier.output + output, logged: [...earlier.logged, ...logged] };
  if (earlier.output && items.length > logged.length)
    return judgeOutput(items, all, setting, site.source);
  if (own.likeness !== 'different') return own;
  const [item] = items as [Item];
  const isStepNumber = claim.counts && (claim.remark !== '' || !fits(item.pattern, args[0]));
  const isAboutElse =
    subject && !isLabelled && (claim.marker?.vague || !site.shape.names.used.has(subject));
  return isStepNumber || (isAboutElse && !/^results?\d*$/i.test(subject))
    ? unsure(REASONS.subject)
    : own;
}
