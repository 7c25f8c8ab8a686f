// Tells a statement that lacks something here from one that is at fault.
import { tagOf } from '../compare/index.js';
import type { Cause } from './world/index.js';

/** What does not exist here, which makes a statement a fragment. An example may catch it. */
export class Missing extends Error {
  readonly code = 'MODULE_NOT_FOUND';
  readonly #lack: Cause;

  constructor(lack: Cause) {
    super(`Cannot find ${lack.code === 'module' ? 'module ' : ''}'${lack.detail}'`);
    this.#lack = lack;
  }

  get lack(): Cause {
    return this.#lack;
  }
}

/** The globals that only a page has, and that no reader would take for variables of their own. */
const OF_DOM =
  /^(?:window|document|localStorage|customElements|getComputedStyle|matchMedia|requestAnimationFrame|DOMParser|ShadowRoot|(?:(?:HTML|SVG)\w*)?Element|(?:Mutation|Resize|Intersection)Observer|(?:Mouse|Keyboard|Pointer|Focus|Input|Touch|Wheel|Drag|UI)Event)$/;

const lackOfName = (detail: string): Cause => ({
  code: OF_DOM.test(detail) && !('document' in globalThis) ? 'dom' : 'name',
  detail,
});

export const missingName = (name: string): Missing => new Missing(lackOfName(name));

/** Whether a DOM is what was lacking, to a statement or to the library as it loaded. */
export const isOfDom = (lack: Cause | undefined): boolean =>
  lack !== undefined && (lack.code === 'dom' || isOfDom(lack.cause));

/** A module with every export. Each may be passed on, and any use of one is a lack. */
export function standInFor(cause: Cause): object {
  const lack = (): never => {
    throw new Missing(cause);
  };
  // A bundle reads the exports of a CommonJS module through its prototype too.
  const exports: object = new Proxy({}, { get: () => standIn });
  const standIn = new Proxy(class {}, {
    getPrototypeOf: () => exports,
    get: (own, key) =>
      /^(?:__esModule|then|prototype)$/.test(String(key)) ? Reflect.get(own, key) : lack(),
    apply: lack,
    construct: lack,
  });
  return standIn;
}

const UNKNOWN_NAME = /^(?:(\S+) is not defined|Cannot access '(\S+)')/;
const UNKNOWN_MODULE = /^(?:Cannot find module '([^']+)'|Module not found in bundle: (.+))/;
const UNKNOWN_MATCHER = /^Invalid Chai property: (\w+)/;
const UNKNOWN_METHOD = /^(.*)\.(\w+) is not a function/;
/** A page would complete such an address with its own. */
const RELATIVE_ADDRESS = /^Failed to parse URL from (?![a-z]+:)/;
/** How Node's permission model refuses what shortdoc does not watch itself. */
const DENIED = /Access to this API has been restricted/;

/** Why a statement is a fragment, if that is what its error shows. */
export function whatIsMissing(error: unknown): Cause | undefined {
  if (error instanceof Missing) return error.lack;
  const { name, message, actual } = Object(error);
  // An assertion about an error may have met such a one.
  if (name === 'AssertionError' && tagOf(actual) === 'Error') return whatIsMissing(actual);
  if (typeof message !== 'string') return undefined;
  if (DENIED.test(message)) return { code: 'refused', detail: 'outside' };
  if (RELATIVE_ADDRESS.test(message)) return { code: 'name', detail: 'location' };
  const named = (pattern: RegExp): string | undefined => pattern.exec(message)?.slice(1).join('');
  const module = named(UNKNOWN_MODULE);
  if (module) return { code: 'module', detail: module };
  const detail =
    named(UNKNOWN_MATCHER) ??
    (name === 'ReferenceError' ? named(UNKNOWN_NAME) : undefined) ??
    (name === 'TypeError' ? unknownBuiltIn(message) : undefined);
  return detail ? lackOfName(detail) : undefined;
}

/** An engine older than the library's is no fault of the documentation. */
function unknownBuiltIn(message: string): string | undefined {
  const [, owner = '', method = ''] = UNKNOWN_METHOD.exec(message) ?? [];
  return /^[A-Z]/.test(owner) && owner in globalThis ? `${owner}.${method}` : undefined;
}
