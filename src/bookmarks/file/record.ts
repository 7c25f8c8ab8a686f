import { take } from '../lisp/escapes.js';
import { ReadFault } from '../lisp/fault.js';
import { alistToObject, car, entryKey, listItems } from '../lisp/list.js';
import type { Reader } from '../lisp/reader.js';
import { hasType, isList, type LispValue, stringText } from '../lisp/value.js';
import type { Origin } from './origin.js';

/** A record up to the quote that opens its name, with any labels and text properties. */
export const RECORD_START = String.raw`(?:#\d+=)?\((?:#\d+=)?(?:#\()?"`;
const BEFORE_NAME = /(?:#\d+=)?\((?=(?:#\d+=)?(?:#\()?")/y;

/** Moves past the opening of a record and its name, if they are next and whole. */
export function takeName(reader: Reader): string | undefined {
  const start = reader.offset;
  try {
    const name = take(reader, BEFORE_NAME) ? stringText(reader.read()) : undefined;
    // A name that has lost its closing quote runs on into the first entry.
    if (name !== undefined && !/\n *\([\w-]+ \. $/.test(name)) return name;
  } catch (error) {
    if (!(error instanceof ReadFault)) throw error;
  }
  reader.offset = start;
  return undefined;
}

/** The keys that a version 0 record holds by position. */
const VERSION_0_KEYS = [
  'filename',
  'front-context-string',
  'rear-context-string',
  'position',
  'annotation',
];

export interface ParsedRecord {
  readonly form: Origin['form'];
  readonly name: string;
  readonly properties: Record<string, LispValue>;
  /** Whether it holds anything but `(key . value)` entries. */
  readonly isOdd: boolean;
}

/** Gives nothing for a value that does not start with a name. */
export function parseRecord(value: LispValue): ParsedRecord | undefined {
  const head = car(value);
  const name = hasType(head, 'propertized') ? head.text : head;
  if (typeof name !== 'string') return undefined;
  const items = listItems(value);
  const first = car(items[1]);
  if (items.length === 2 && (isList(first) || hasType(first, 'dotted'))) {
    return { form: 'nested', name, properties: alistToObject(listItems(items[1])), isOdd: false };
  }
  if (items.length === 2 && typeof first === 'string' && isVersion0(listItems(items[1]))) {
    const entries = listItems(items[1]).map((field, index) => [VERSION_0_KEYS[index], field]);
    const properties = Object.fromEntries(entries.filter(([, field]) => field !== null));
    return { form: 'version-0', name, properties, isOdd: false };
  }
  const isOdd = items.findLastIndex((item) => entryKey(item) === undefined) > 0;
  return { form: 'current', name, properties: alistToObject(items, 1), isOdd };
}

function isVersion0(fields: readonly LispValue[]): boolean {
  return (fields.length === 4 || fields.length === 5) && typeof fields[3] === 'number';
}

/** The elements walked or copied for a record: far more than its text shows, if it borrows them. */
export function costOfRecord(value: LispValue, { form }: ParsedRecord): number {
  const items = listItems(value);
  const entries = form === 'nested' ? listItems(items[1]) : items;
  const sizeOf = (entry: LispValue) =>
    isList(entry) ? entry.length : hasType(entry, 'dotted') ? entry.items.length : 1;
  return entries.reduce((cost: number, entry) => cost + sizeOf(entry), 0);
}
