import { execFileSync } from 'node:child_process';
import { expect, test } from 'vitest';
import { OPTIMIZER_FLAG } from '../../src/generator/engine.js';

test('the optimizer is delayed on exactly the engines that have the flag', () => {
  const options = execFileSync(process.execPath, ['--v8-options'], { encoding: 'utf8' });
  const own = /default: --interrupt-budget=(\d+)/.exec(options)?.[1];
  const ours = OPTIMIZER_FLAG?.replace('--interrupt-budget=', '');
  expect(ours && Math.round(ours / own)).toBe(own && 15);
});
