// `node:assert` for where there is no Node, and `@std/assert`, both on chai's `assert`.
import {
  arrayBufferEquality,
  equals,
  iterableEquality,
  sparseArrayEquality,
  subsetEquality,
  typeEquality,
} from '@vitest/expect';
import { AssertionError, assert as chai } from 'chai';
import { isObject, isPlain } from '../../compare/index.js';

type Check = (...args: never[]) => unknown;
type ErrorClass = new (...args: never[]) => Error;

function check(holds: unknown, operator: string, actual: unknown, expected?: unknown): void {
  if (holds) return;
  throw new AssertionError(`${operator} does not hold`, { actual, expected, operator });
}

const relation =
  <Value>(operator: string, holds: (actual: Value, expected: Value) => unknown) =>
  (actual: Value, expected: Value): void =>
    check(holds(actual, expected), operator, actual, expected);

const deeplySame = (a: unknown, b: unknown): boolean =>
  equals(a, b, [iterableEquality, typeEquality, sparseArrayEquality, arrayBufferEquality], true);
// biome-ignore lint/suspicious/noDoubleEquals: it is what `assert.equal` means.
const looselySame = (a: unknown, b: unknown): boolean => a == b || Object.is(a, b);
const arePrimitive = (a: unknown, b: unknown): boolean => Object(a) !== a && Object(b) !== b;
const deeplyAlike = (a: unknown, b: unknown): boolean =>
  equals(a, b, [(x, y) => (arePrimitive(x, y) ? looselySame(x, y) : undefined), iterableEquality]);
const isBare = (value: unknown): boolean => isObject(value) && isPlain(value);
/** To `@std/assert`, the two zeros are equal, and a null prototype is as good as that of `Object`. */
const stdSame = (a: unknown, b: unknown): boolean =>
  equals(
    a,
    b,
    [
      (x, y) => (x === y ? true : undefined),
      iterableEquality,
      (x, y) => (isBare(x) && isBare(y) ? undefined : typeEquality(x, y)),
      arrayBufferEquality,
    ],
    true,
  );

function withNegations(
  relations: Record<string, [string, (a: unknown, b: unknown) => boolean]>,
): Record<string, Check> {
  const pairs = Object.entries(relations).flatMap(([name, [negation, holds]]) => [
    [name, relation(name, holds)],
    [negation, relation(negation, (a, b) => !holds(a, b))],
  ]);
  return Object.fromEntries(pairs);
}

const matches = (text: unknown, pattern: unknown): boolean =>
  (pattern as RegExp).test(text as string);
const isSubset = (a: unknown, b: unknown): boolean =>
  equals(a, b, [iterableEquality, subsetEquality]);
const ok = (value: unknown): void => check(value, 'ok', value, true);

/** A pair of checks, for a call that throws and for a promise that is rejected. */
function failing<Args extends unknown[]>(inspect: (error: unknown, ...args: Args) => void) {
  const absent = (): never => chai.fail('it did not throw');
  return {
    throws(call: () => unknown, ...args: Args): unknown {
      try {
        call();
      } catch (error) {
        inspect(error, ...args);
        return error;
      }
      return absent();
    },
    rejects: (work: unknown, ...args: Args): Promise<unknown> =>
      Promise.resolve(typeof work === 'function' ? work() : work).then(absent, (error) => {
        inspect(error, ...args);
        return error;
      }),
  };
}

function fitsNodeStyle(error: unknown, expected?: unknown): boolean {
  if (expected instanceof RegExp) return expected.test(String(error));
  if (typeof expected === 'function') {
    const isClass = expected === Error || expected.prototype instanceof Error;
    return isClass ? error instanceof expected : expected(error) === true;
  }
  if (typeof expected !== 'object' || !expected) return true;
  const keys = [
    ...Object.keys(expected),
    ...(expected instanceof Error ? ['name', 'message'] : []),
  ];
  return keys.every((key) => {
    const [ours, theirs] = [Reflect.get(expected, key), Object(error)[key]];
    return ours instanceof RegExp && typeof theirs === 'string'
      ? ours.test(theirs)
      : deeplySame(ours, theirs);
  });
}

export function nodeAssert(): Check & { strict: Check } {
  const common = {
    ok,
    fail: chai.fail,
    AssertionError,
    ifError: (value: unknown) => check(value === null || value === undefined, 'ifError', value),
    doesNotThrow: (call: () => unknown) => void call(),
    doesNotReject: async (work: unknown) =>
      void (await (typeof work === 'function' ? work() : work)),
    partialDeepStrictEqual: relation('partialDeepStrictEqual', isSubset),
    ...failing((error, expected?: unknown) =>
      check(fitsNodeStyle(error, expected), 'throws', error),
    ),
    ...withNegations({
      strictEqual: ['notStrictEqual', Object.is],
      deepStrictEqual: ['notDeepStrictEqual', deeplySame],
      match: ['doesNotMatch', matches],
    }),
  };
  const flavour = (same: typeof looselySame, deep: typeof looselySame): Check =>
    Object.assign(
      (value: unknown) => ok(value),
      common,
      withNegations({ equal: ['notEqual', same], deepEqual: ['notDeepEqual', deep] }),
    );
  const strict = flavour(Object.is, deeplySame);
  return Object.assign(flavour(looselySame, deeplyAlike), {
    strict: Object.assign(strict, { strict }),
  });
}

function assertIsError(error: unknown, type?: ErrorClass | string, says?: string | RegExp): void {
  if (typeof type !== 'function') return;
  const { message = '' } = Object(error) as Error;
  const saysIt = says instanceof RegExp ? says.test(message) : message.includes(says ?? '');
  check(error instanceof type && saysIt, 'throws', error);
}

export function stdAssert(): Record<string, unknown> {
  const { throws, rejects } = failing(assertIsError);
  const order = (name: string, holds: (a: number, b: number) => boolean) => ({
    [name]: relation(name, holds),
  });
  return {
    assert: ok,
    equal: stdSame,
    fail: chai.fail,
    unreachable: chai.fail,
    AssertionError,
    assertThrows: throws,
    assertRejects: rejects,
    assertIsError: (error: unknown, type: ErrorClass = Error, says?: string) =>
      assertIsError(error, type, says),
    assertFalse: (value: unknown) => check(!value, 'assertFalse', value, false),
    assertExists: (value: unknown) => chai.exists(value),
    assertAlmostEquals(actual: number, expected: number, tolerance = Math.abs(expected * 1e-7)) {
      const isNear = Object.is(actual, expected) || Math.abs(actual - expected) <= tolerance;
      check(isNear, 'assertAlmostEquals', actual, expected);
    },
    assertStringIncludes: relation<string>('assertStringIncludes', (text, part) =>
      text.includes(part),
    ),
    assertArrayIncludes: relation<unknown[]>('assertArrayIncludes', (list, wanted) =>
      Array.from(wanted).every((item) => Array.from(list).some((each) => stdSame(each, item))),
    ),
    assertObjectMatch: relation('assertObjectMatch', isSubset),
    ...order('assertGreater', (a, b) => a > b),
    ...order('assertGreaterOrEqual', (a, b) => a >= b),
    ...order('assertLess', (a, b) => a < b),
    ...order('assertLessOrEqual', (a, b) => a <= b),
    ...withNegations({
      assertEquals: ['assertNotEquals', stdSame],
      assertStrictEquals: ['assertNotStrictEquals', Object.is],
      assertMatch: ['assertNotMatch', matches],
      assertInstanceOf: [
        'assertNotInstanceOf',
        (value, type) => value instanceof (type as ErrorClass),
      ],
    }),
  };
}
