// Emacs checks the contents of some objects as it reads them, and refuses the whole file for one that is wrong.
import { listParts } from './list.js';
import { hasType, isList, type LispValue, type LispVector } from './value.js';

const FEWEST_ITEMS: Record<LispVector['type'], number> = {
  vector: 0,
  record: 1,
  'byte-code': 3,
  'char-table': 68,
  'sub-char-table': 18,
};

const isSymbol = (value: LispValue | undefined, name: string) =>
  hasType(value, 'symbol') && value.name === name;

export function isWellFormed({ type, items }: LispVector): boolean {
  if (type !== 'record' || !isSymbol(items[0], 'hash-table'))
    return items.length >= FEWEST_ITEMS[type];
  const data = items.findIndex((item) => isSymbol(item, 'data'));
  const pairs = listParts(data < 0 ? null : (items[data + 1] ?? null));
  return pairs.tail === null && pairs.items.length % 2 === 0;
}

/** `items` are triples: a start, an end and a property list. A name that was shortened by hand fails. */
export function propertiesFit(text: string, items: readonly LispValue[]): boolean {
  const { length } = [...text];
  return items.every((item, index) =>
    index % 3 === 2
      ? !isList(item) || item.length % 2 === 0
      : typeof item === 'number' && item >= 0 && item <= length,
  );
}
