// The matchers of chai and of vitest, which has jest's. They are loaded only when an example needs them.
import {
  ASYMMETRIC_MATCHERS_OBJECT,
  GLOBAL_EXPECT,
  JEST_MATCHERS_OBJECT,
  JestAsymmetricMatchers,
  JestChaiExpect,
  JestExtend,
  MATCHERS_OBJECT,
  setState,
} from '@vitest/expect';
import * as chai from 'chai';
import type { Family } from '../../read/index.js';
import { nodeAssert, stdAssert } from './node-style.js';

// Vitest's `expect` is chai's with more matchers, so one serves for both.
for (const plugin of [JestExtend, JestChaiExpect, JestAsymmetricMatchers]) chai.use(plugin);

/** The matchers keep their state in globals, which go with the world that loaded them. */
const STATE = [MATCHERS_OBJECT, JEST_MATCHERS_OBJECT, ASYMMETRIC_MATCHERS_OBJECT].map(
  (key) => [key, Object.getOwnPropertyDescriptor(globalThis, key) ?? {}] as const,
);

function createExpect(): unknown {
  for (const [key, field] of STATE) Object.defineProperty(globalThis, key, field);
  const expect = (value: unknown, message?: string) => chai.expect(value, message);
  const withState = Object.assign(
    expect,
    chai.expect,
    Reflect.get(globalThis, ASYMMETRIC_MATCHERS_OBJECT),
    {
      soft: expect,
      assertions() {},
      hasAssertions() {},
      extend: (matchers: object) => Reflect.get(chai.expect, 'extend')(withState, matchers),
    },
  );
  setState({ assertionCalls: 0 }, withState);
  Object.defineProperty(globalThis, GLOBAL_EXPECT, { value: withState, configurable: true });
  return withState;
}

export function standInFor(family: Family): Record<string, unknown> {
  if (family === 'std') return stdAssert();
  if (family === 'node' || family === 'node-strict') {
    const assert = family === 'node' ? nodeAssert() : nodeAssert().strict;
    return { ...assert, default: assert };
  }
  const expect = createExpect();
  if (family === 'chai') return { ...chai, expect, default: { ...chai, expect } };
  // A test in an example is there to be run.
  const test = (_title: string, body: () => unknown): unknown => body();
  return { expect, assert: chai.assert, test, it: test, describe: test, default: expect };
}
