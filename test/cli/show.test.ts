import { describe, expect, test } from 'vitest';
import { createLibrary, source } from './library.js';

const project = createLibrary({
  // The limit is far past the test's own, so a call that ran the endless example would time out.
  'shortdoc.config.ts': 'export default { limits: { timeMs: 3_000_000 } };',
  'src/index.ts': `${source()}
/**
 * Spin for \x1b[31mever.
 * @deprecated
 * @example
 * spin()
 */
export function spin(): never { for (;;); }

/** A pile. */
export class Stack {
  /**
   * Count the items.
   * @example
   * new Stack().size()
   */
  size(): number { return 40 + 2; }
  /** Empty it. */
  clear(): void {}
}`,
});

describe('show', () => {
  test("describes an export, with the results of its own and its groups' examples", async () => {
    const { status, stdout } = await project.run(['show', 'scale']);
    expect(status).toBe(0);
    for (const part of [
      'scale(n: number): number',
      'It is never made smaller.',
      'The number to start from.',
      'scale(2)\n  // ⇒ 246\n',
      '⇒ 123123',
      'src/index.ts:9',
    ]) {
      expect(stdout).toContain(part);
    }
  });

  test('prints a group densely, by slug or title', async () => {
    const { stdout } = await project.run(['show', 'arithmetic']);
    expect(stdout).toBe(`Arithmetic

Work with numbers.

Scaling

scale(n)
  Make a number larger.
    scale(1001)
    // ⇒ 123123
`);
    expect((await project.run(['show', 'Arithmetic'])).stdout).toBe(stdout);
  });

  test('describes one member', async () => {
    const { stdout } = await project.run(['show', 'Stack.size']);
    expect(stdout).toContain('⇒ 42');
    expect(stdout).not.toContain('Empty it.');
  });

  test('suggests the nearest name', async () => {
    expect(await project.run(['show', 'scael'])).toEqual({
      status: 2,
      stdout: '',
      stderr: 'error: demo has no export or group `scael`.\n hint: Did you mean `scale`?\n',
    });
  });
});

describe('apropos', () => {
  test.each([
    [['larger'], 'scale  Make a number larger.\n'],
    [['join', 'spaces', 'number'], 'unwords  Join words with spaces.\n'],
    [['^stack(.size)?$'], 'Stack       A pile.\nStack.size  Count the items.\n'],
    [['spin'], 'spin  (obsolete) Spin for \\u001b[31mever.\n'],
    [['Stack#size'], 'Stack.size  Count the items.\n'],
    [['how', 'do', 'I', 'join', 'a', 'word?'], 'unwords  Join words with spaces.\n'],
    [['nothing'], ''],
  ])('%j', async (pattern, stdout) => {
    expect(await project.run(['apropos', ...pattern])).toMatchObject({ status: 0, stdout });
  });
});
