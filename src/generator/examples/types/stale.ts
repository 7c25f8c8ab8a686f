// Which of the compiler's faults show that an example no longer fits the library, and how to say so.
import type { Located, Misuse } from '../../extract/type-check/modules.js';
import { didYouMean, isSlip, nearestName } from '../../suggest.js';
import type { PlannedBlock } from '../read/index.js';
import { isExcused, type Setting } from './excuses.js';

/** In JavaScript, only the names that a block imports, reads or calls are held against it. */
const OF_NAMES = new Set(['export', 'member', 'undeclared']);

/** What is wrong, in a sentence or two, unless the example has an excuse. */
export function staleness(
  block: PlannedBlock,
  misuse: Located,
  setting: Setting,
): string | undefined {
  if (setting.isJavaScript && (!OF_NAMES.has(misuse.kind) || misuse.isWritten)) return undefined;
  if (isExcused(block, misuse, setting)) return undefined;
  if (misuse.kind !== 'undeclared') return describe(misuse);
  const near =
    renamedFrom(misuse.name, setting) ??
    setting.exports.find((name) => isMisspelling(misuse.name, name));
  return near && `The library has no \`${misuse.name}\`.${didYouMean(near)}`;
}

/** The examples of a function that never name it, and call something much like it, have its old name. */
function renamedFrom(called: string, { plan, symbol, exports }: Setting): string | undefined {
  if (!symbol || !exports.includes(symbol) || Math.min(called.length, symbol.length) < 4)
    return undefined;
  const isUsed = plan.blocks.some(({ code }) => code.split(/[^\w$]+/).includes(symbol));
  return isUsed ? undefined : nearestName(called, [symbol]);
}

/** An example may call any function of the reader's, so only a slip of the keyboard is taken for one. */
function isMisspelling(written: string, name: string): boolean {
  if (written === name || written.length < 5 || written[0] !== name[0]) return false;
  // `parser` and `parse` are two words, and so are `score` and `store`.
  const isAnotherWord =
    /^.[a-z]+$/.test(written) &&
    (written.startsWith(name) ||
      name.startsWith(written) ||
      (written.length < 7 && written.length === name.length && sorted(written) !== sorted(name)));
  return isSlip(written, name) && !isAnotherWord;
}

const sorted = (word: string): string => [...word.toLowerCase()].sort().join('');

const MAX_TYPE = 80;
const quoted = (type: string): string =>
  `\`${type.length > MAX_TYPE ? `${type.slice(0, MAX_TYPE)}…` : type}\``;

function describe(misuse: Exclude<Misuse, { kind: 'undeclared' }>): string {
  const owner = `\`${misuse.owner}\``;
  switch (misuse.kind) {
    case 'export':
      return misuse.name === 'default'
        ? `${owner} has no default export.${didYouMean(misuse.near && `{ ${misuse.near} }`)}`
        : `${owner} has no export \`${misuse.name}\`.${didYouMean(misuse.near)}`;
    case 'member':
      return `${owner} has no \`${misuse.name}\`.${didYouMean(misuse.near)}`;
    case 'option':
      return `${owner} has no option \`${misuse.name}\`.${didYouMean(misuse.near)}`;
    case 'count':
      return `${owner} takes ${misuse.wanted} ${/^(?:at least )?1$/.test(misuse.wanted) ? 'argument' : 'arguments'}, and is given ${misuse.given}.`;
    case 'required':
      return `${owner} needs ${misuse.names.map((name) => (name.includes(' ') ? name : `\`${name}\``)).join(', ')} too.`;
    case 'argument':
      return `${owner} takes ${quoted(misuse.wanted)} here, and is given ${quoted(misuse.given)}.`;
    case 'result':
      return `${owner} gives ${quoted(misuse.given)}, and the variable is declared as ${quoted(misuse.wanted)}.`;
  }
}
