import { tagOf } from '../claims/tag.js';
import { missingName } from './missing.js';

/** The statement does not parse, or uses syntax that this engine lacks. */
export class Unparsed extends Error {}

const UNKNOWN_NAME = /^(?:(\S+) is not defined|Cannot access '(\S+)')/;
const UNKNOWN_MATCHER = /^Invalid Chai property: (\w+)/;
const UNKNOWN_METHOD = /^(.*)\.(\w+) is not a function/;
/** Methods that came after Node 20, by the class that has them. */
const RECENT_METHODS = {
  Set: /^(?:union|intersection|difference|symmetricDifference|is(?:Subset|Superset)Of|isDisjointFrom)$/,
  Map: /^getOrInsert(?:Computed)?$/,
  ArrayBuffer: /^transfer(?:ToFixedLength)?$/,
  Uint8Array: /^(?:to|setFrom)(?:Hex|Base64)$/,
  Iterator: /^(?:toArray|take|drop)$/,
};

/** Why a statement is a fragment, if that is what its error shows. */
export function whatIsMissing(error: unknown): string | undefined {
  if (error instanceof Unparsed) return `it does not parse: ${error.message}`;
  const { name, code, message = '' } = Object(error) as Partial<NodeJS.ErrnoException>;
  if (code === 'MODULE_NOT_FOUND') return message;
  // An assertion about an error may have met such a one.
  const { actual } = Object(error);
  if (name === 'AssertionError' && tagOf(actual) === 'Error') return whatIsMissing(actual);
  const matcher = UNKNOWN_MATCHER.exec(message)?.[1];
  if (matcher) return missingName(matcher).message;
  const missing =
    name === 'ReferenceError'
      ? unknownName(message)
      : name === 'TypeError' && unknownBuiltIn(message);
  return missing ? missingName(missing).message : undefined;
}

function unknownName(message: string): string | undefined {
  const [, undeclared, early] = UNKNOWN_NAME.exec(message) ?? [];
  return undeclared ?? early;
}

/** An engine older than the library's is no fault of the documentation. */
function unknownBuiltIn(message: string): string | undefined {
  const [, owner = '', method = ''] = UNKNOWN_METHOD.exec(message) ?? [];
  if (/^[A-Z]/.test(owner) && owner in globalThis) return `${owner}.${method}`;
  const isOfIterator =
    /\.(?:keys|values|entries)\(\.\.\.\)$/.test(owner) && !('Iterator' in globalThis);
  const isLacking = Object.entries(RECENT_METHODS).some(
    ([type, methods]) => methods.test(method) && !Reflect.get(globalThis, type)?.prototype[method],
  );
  return isOfIterator || isLacking ? method : undefined;
}
