// Each `.case` file below this folder is a test of the compiled package. See README.md here.
import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { runCase } from './run-case.js';

const names = readdirSync(import.meta.dirname, { recursive: true, encoding: 'utf8' })
  .filter((name) => name.endsWith('.case'))
  .sort();

test.each(names)('%s', async (name) => {
  expect(await runCase(join(import.meta.dirname, name))).toEqual([]);
});
