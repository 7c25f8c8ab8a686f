import * as v from 'valibot';

const count = v.pipe(v.number(), v.integer(), v.minValue(0));

/** An optional field may be added. Any other change needs a new version, and code that reads the old one. */
const storedWork = v.object({
  version: v.literal(1),
  name: v.string(),
  isSample: v.boolean(),
  /** The file as it would be downloaded. */
  bytes: v.custom<Uint8Array>((value) => value instanceof Uint8Array),
  encoding: v.optional(v.string()),
  changes: count,
  marks: v.array(v.tuple([count, v.string()])),
  point: count,
  view: v.object({
    grouping: v.picklist(['manual', 'automatic', 'both', 'none']),
    automatic: v.picklist(['type-or-extension', 'type']),
    folded: v.array(v.string()),
    filter: v.string(),
    showLocations: v.boolean(),
    columns: v.optional(v.array(v.picklist(['kind', 'date']))),
    layout: v.array(v.string()),
  }),
  sorting: v.object({
    order: v.optional(v.string()),
    reverse: v.optional(v.boolean()),
    reverseChain: v.optional(v.boolean()),
  }),
  groupRules: v.string(),
  documents: v.record(v.string(), v.string()),
  ownPathsOpenEdits: v.optional(v.boolean()),
  code: v.optional(v.string()),
});

export type StoredWork = v.InferOutput<typeof storedWork>;

export function readStored(record: unknown): StoredWork | 'newer' | 'damaged' {
  if (v.is(storedWork, record)) return record;
  return v.is(v.object({ version: v.pipe(v.number(), v.minValue(2)) }), record)
    ? 'newer'
    : 'damaged';
}

/** Each write has a stamp of its own, by which a tab knows that another has written since. */
export function stampOf(record: unknown): unknown {
  return v.is(v.object({ stamp: v.string() }), record) ? record.stamp : record && 'unstamped';
}

/** What can be rescued from a record that cannot be read: its bookmark file, or else all of it. */
export function salvage(record: unknown): { name: string; content: Uint8Array | string } {
  if (v.is(v.pick(storedWork, ['bytes']), record))
    return { name: 'stored.bmk', content: record.bytes };
  return { name: 'stored.json', content: JSON.stringify(record) };
}
