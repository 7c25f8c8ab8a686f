// Claims that state a value, or lines of output.
import {
  type Item,
  isMarked,
  isVague,
  type Pattern,
  partsOf,
  wholePattern,
} from '../read/index.js';
import { type Comparison, DIFFERENT, SAME, type Seen, unsure } from './comparison.js';
import { compareItem } from './item.js';
import type { Setting } from './likeness.js';
import { compareOutput } from './output.js';
import { tagOf } from './print.js';
import { fits, mayShowState, subjectsOf } from './subjects.js';
import { squeezed } from './texts.js';

const TYPE_WORD = /^(?:string|number|boolean|bigint|symbol|object|unknown|any|never|void)$/;

export function compareValue(seen: Seen): Comparison {
  const { claim, statement, value, output, logged } = seen;
  const { items, marker } = claim;
  const pattern = items.length === 1 ? wholePattern(items[0] as Item) : undefined;
  if (seen.threw) return compareWithError(pattern, seen);
  if (pattern && repeats(pattern, seen)) return unsure('repeats');
  if (tagOf(value) === 'Promise' && !output && !marker?.subject) {
    return /^Promise ?\{ ?<pending> ?\}$/.test(claim.text) ? SAME : unsure('pending');
  }
  const shown = statement.logs ? logged.at(-1)?.at(-1) : value;
  // In `0.1(6)`, what looks like a remark is part of the text.
  if (claim.remark && shown === claim.text + claim.remark) return SAME;

  // A comment that may be any words is not run as code.
  const setting = { text: claim.text, evaluate: claim.isProse ? undefined : seen.evaluate };
  const ofValue = compareResult(items, seen, setting);
  if (ofValue.likeness === 'same') return ofValue;
  if (marker?.mayBeBound && typeof shown === 'number' && shown > Number(claim.text)) {
    return unsure('opaque');
  }
  const ofBoth = compareBoth(seen, setting);
  const ofOutput = ofBoth ?? compareWritten(seen, setting);
  const prefersOutput =
    statement.logs ||
    value === undefined ||
    marker?.ofOutput ||
    items.length > 1 ||
    (logged.length === 1 && fits(pattern, logged[0]?.[0]) && !fits(pattern, value));
  const isOfOutput = ofOutput?.likeness === 'same' || (prefersOutput && !ofValue.about);
  const comparison = isOfOutput && ofOutput ? { ...ofOutput, isOfOutput: !ofBoth } : ofValue;
  if (comparison.likeness !== 'different') return comparison;

  // A statement that both logs and gives a value leaves open which of them is meant.
  const isListed = pattern?.kind === 'list' && pattern.brackets === '';
  if (ofOutput && !isOfOutput && !ofValue.about && (isListed || !fits(pattern, value))) {
    return unsure('subject');
  }
  const parts = pattern ? partsOf(pattern) : [];
  if (parts.some((part) => part.kind === 'code' && TYPE_WORD.test(part.source))) {
    return unsure('type');
  }
  // As in `open() // 1 - first`.
  if (claim.counts && claim.remark) return unsure('subject');
  return isMarked(claim) || isOfOwnKind(comparison) ? comparison : unsure('kind');
}

/** Words without quotes are found false only of a text that they nearly are. */
function isOfOwnKind({ mismatches = [] }: Comparison): boolean {
  return mismatches.every((mismatch) => {
    const pattern = 'item' in mismatch ? wholePattern(mismatch.item) : undefined;
    if (!pattern || mismatch.kind === 'error') return true;
    if (mismatch.kind !== 'call') return fits(pattern, mismatch.actual);
    const { args } = mismatch;
    const last = args.at(-1);
    // The console shows a string that holds a number as it shows the number.
    const readsSo = pattern.kind === 'number' && typeof last === 'string' && /^-?\d/.test(last);
    return (
      readsSo || [last, ...(args.length > 1 ? [args, ''] : [])].some((each) => fits(pattern, each))
    );
  });
}

function compareWithError(pattern: Pattern | undefined, { claim, value }: Seen): Comparison {
  if (!pattern || isVague(pattern) || claim.isProse) return unsure('prose');
  // `'[Decimal Error] Not a number'` is the message, and says that it is an error's.
  const texts = tagOf(value) === 'Error' ? [(value as Error).message, `${value}`] : [];
  if (pattern.kind === 'string' && /Error\b/.test(pattern.value) && texts.includes(pattern.value)) {
    return SAME;
  }
  return DIFFERENT;
}

function repeats(pattern: Pattern, { claim, statement }: Seen): boolean {
  if (pattern.kind !== 'code' || pattern.form !== 'name') return false;
  const source = squeezed(statement.source).replace(/;$/, '');
  const logsIt = statement.logs && source.endsWith(`(${claim.text})`);
  return statement.declares.includes(pattern.source) || source === claim.text || Boolean(logsIt);
}

function compareResult(items: Item[], seen: Seen, setting: Setting): Comparison {
  const { claim, value, promised, output } = seen;
  if (items.length > 1) {
    const isTheText = typeof value === 'string' && squeezed(value) === squeezed(claim.text);
    return isTheText ? SAME : unsure(items.every(wholePattern) ? 'stray' : 'prose');
  }
  const item = promised ? settled(items[0] as Item) : (items[0] as Item);
  const pattern = wholePattern(item);
  const { values, named, isUnclear } = subjectsOf(pattern, seen);
  const about = named ? { value: values[0] } : undefined;
  const answers = values.map((each) => compareItem(item, each, setting));
  if (answers.includes('same'))
    return { ...SAME, about: answers[0] === 'same' ? about : undefined };
  if (answers[0] === 'unsure') return whyUnsure(pattern);
  if (!answers[0] || isUnclear) return unsure('subject');
  const holdsOf = (state: unknown): boolean => compareItem(item, state, setting) === 'same';
  if (!named && !output && mayShowState(pattern, seen, holdsOf)) return unsure('state');
  // What it is said to log may come from a later call.
  if (claim.marker?.ofOutput && !output && (value === undefined || !fits(pattern, value))) {
    return unsure('subject');
  }
  return { ...DIFFERENT, about, mismatches: [{ kind: 'value', item, actual: values[0] }] };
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

function whyUnsure(pattern: Pattern | undefined): Comparison {
  if (!pattern || (pattern.kind === 'code' && pattern.form === 'name')) return unsure('prose');
  return unsure(isVague(pattern) ? 'names' : 'opaque');
}

/** The lines that a call logs, and below them what it gives. */
function compareBoth(seen: Seen, setting: Setting): Comparison | undefined {
  const { logged, value, claim } = seen;
  const { items } = claim;
  if (value === undefined || logged.length === 0 || items.length !== logged.length + 1) {
    return undefined;
  }
  const ofValue = compareResult(items.slice(-1), seen, setting);
  return ofValue.likeness === 'same' ? compareOutput(items.slice(0, -1), seen, setting) : ofValue;
}

function compareWritten(seen: Seen, setting: Setting): Comparison | undefined {
  const { output, logged, together, statement, claim } = seen;
  const { items, marker } = claim;
  // Under "Output:", one list of lines may stand for all the statements above.
  if (!output) {
    return marker?.ofOutput && together.output
      ? compareOutput(items, together, setting)
      : undefined;
  }

  // In "Total: 5", the label is part of the line.
  const subject = marker?.subject;
  const label = `${subject}: `;
  const isLabelled = subject && output.startsWith(label) && logged.length === 1;
  const [args = []] = logged;
  const unlabelled =
    args.length === 2 && args[0] === label.trim()
      ? args.slice(1)
      : [output.slice(label.length, -1)];
  const written = isLabelled ? { output: output.slice(label.length), logged: [unlabelled] } : seen;
  const own = compareOutput(items, written, setting);
  if (own.likeness === 'same') return own;
  if (together.logged.length > logged.length && items.length > logged.length) {
    return compareOutput(items, together, setting);
  }
  const isAboutElse =
    subject &&
    !isLabelled &&
    !/^results?\d*$/i.test(subject) &&
    (marker.vague || !statement.uses.some(({ name }) => name === subject));
  return own.likeness === 'different' && isAboutElse ? unsure('subject') : own;
}
