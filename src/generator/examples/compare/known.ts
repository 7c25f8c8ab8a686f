// Compares with the value that code in a claim gave, as in `// => new URL('https://a.example/')`.
import { known, type Pattern } from '../read/index.js';
import type { Comparer } from './likeness.js';
import { type Likeness, sameIf, worst } from './likeness.js';
import { tagOf } from './print.js';
import { numberHolds } from './scalars.js';
import { compareUnordered } from './sequences.js';
import {
  bytesOf,
  classNames,
  gotten,
  hasPrivateState,
  isInstance,
  isList,
  isObject,
  itemsOf,
  ownJson,
  ownPrint,
  ownText,
  unbox,
} from './values.js';

const span = { start: 0, end: 0 };

export function compareKnown(boxed: unknown, actual: unknown, comparer: Comparer): Likeness {
  const claimed = unbox(boxed);
  if (claimed === actual || Object.is(claimed, actual)) return 'same';
  if (typeof claimed === 'function' || typeof claimed === 'symbol') {
    return typeof actual === typeof claimed ? 'unsure' : 'different';
  }
  if (typeof claimed === 'number' && typeof actual === 'number') {
    return sameIf(Number.isFinite(claimed) && numberHolds(String(claimed), actual));
  }
  if (!isObject(claimed)) return isInstance(actual) ? 'unsure' : 'different';
  if (!isObject(actual)) return 'different';
  if (isInstance(claimed)) return compareInstances(claimed, actual, comparer);
  const items = itemsOf(claimed)?.map(known);
  if (!items) return comparer.compare(recordOf(claimed), actual);
  if (isList(claimed)) {
    const name = Array.isArray(claimed) ? undefined : classNames(claimed)[0];
    return comparer.compare({ kind: 'list', brackets: '[]', name, items, ...span }, actual);
  }
  if (tagOf(actual) !== tagOf(claimed)) return isInstance(actual) ? 'unsure' : 'different';
  return compareUnordered(items, itemsOf(actual) ?? [], comparer);
}

function recordOf(value: object): Pattern {
  const entries = Object.entries(value).map(([key, field]) => ({
    key: { kind: 'string', value: key, raw: key, ...span } as const,
    value: known(field),
    ...span,
  }));
  return { kind: 'record', entries, shortened: false, ...span };
}

/** Two objects are not equal for having no keys: what they show of their state must agree. */
function compareInstances(claimed: object, actual: object, comparer: Comparer): Likeness {
  const compare = (ours: unknown, theirs: unknown): Likeness =>
    comparer.compare(known(ours), theirs);
  if (!classNames(actual).includes(classNames(claimed)[0] ?? '')) return 'different';
  if (tagOf(claimed) === 'Date') return sameIf(Object.is(Number(claimed), Number(actual)));
  if (tagOf(claimed) === 'Error')
    return compare((claimed as Error).message, (actual as Error).message);
  const shown = [ownText, ownJson, itemsOf, bytesOf, ownPrint].flatMap((view) => {
    const ours = view(claimed);
    return ours === undefined ? [] : compare(ours, view(actual));
  });
  // An order or a cache inside may differ where the values do not.
  const fields = compare({ ...claimed }, { ...actual });
  if (shown.length > 0) {
    if (fields === 'same' || Object.keys(claimed).length === 0) return worst(shown);
    return shown.includes('same') ? 'unsure' : worst(shown);
  }

  if (Object.keys(claimed).length > 0 && !hasPrivateState(claimed)) return fields;
  const getters = gotten(claimed);
  return worst([
    fields,
    Object.keys(getters).length > 0 ? compare(getters, gotten(actual)) : 'unsure',
  ]);
}
