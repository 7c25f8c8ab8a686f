import { describeFlaw } from '../lisp/read.js';
import type { Coding } from './decode.js';
import { type Fault, inDoubt } from './faults.js';
import { loadingFaults } from './loadable.js';
import { splitConflicts } from './markers.js';
import { type Layout, scanFile } from './scan.js';

/**
 * Finds the faults to warn of. Markers that cut through a record make it look damaged, so a
 * conflicted file has its conflicts, and then only the faults that one of its sides has.
 */
export function diagnose(layout: Layout, coding: Coding): Fault[] {
  const { text, faults } = layout;
  const encodingIsUnknown = coding.encoding === 'unknown';
  const inEncoding = (fault: Fault) => (encodingIsUnknown ? inDoubt(fault) : fault);
  const split = splitConflicts(text, faults.length === 0);
  if (!split) return [...loadingFaults(layout, coding), ...faults.map(inEncoding)];

  const conflicts = split.conflicts.map(({ start }) =>
    inEncoding({
      code: 'merge-conflict',
      start,
      cause: describeFlaw({ kind: 'conflict-marker', start, end: text.indexOf('\n', start) }, text),
      hint: 'Repairing keeps the bookmarks and notes of both sides.',
      isRewritten: true,
    }),
  );
  const ofSides = split.sides.flatMap((side) =>
    diagnose(scanFile(side.text, encodingIsUnknown), coding).map((fault) => ({
      ...fault,
      start: side.offsetInFile(fault.start),
    })),
  );
  const once = new Map(ofSides.map((fault) => [`${fault.start} ${fault.cause}`, fault]));
  return [...conflicts, ...once.values()];
}
