import { execFileSync } from 'node:child_process';
import { symlinkSync } from 'node:fs';
import { expect, test } from 'vitest';
import { createProject } from '../../../project.js';
import { libraryOf } from '../harness.js';

const SECRET = 'hunter2';
const outside = createProject({ 'key.txt': SECRET }).path('key.txt');
const library = await libraryOf(
  `import fs from 'node:fs';
  export const load = (file) => { try { return fs.readFileSync(file, 'utf8') } catch { return '' } };`,
  {
    files: {
      '.gitignore': 'local.*\n.env\ndist\n',
      '.env': `KEY=${SECRET}`,
      '.kept': 'tracked',
      'local.json': `"${SECRET}"`,
      'local.js': `export default '${SECRET}'`,
      'dist/built.txt': 'built',
    },
  },
);
execFileSync('git', ['init', '--quiet'], { cwd: library.project.root });
symlinkSync(outside, library.project.path('link.txt'));
const found = { origin: 'found' };

test.each([
  "load('.env')",
  "load('local.json') // => 'other'",
  `load(${JSON.stringify(outside)})`,
  "load('link.txt')",
  "await require('fs/promises').readFile('.env', 'utf8')",
  "for await (const part of require('fs').createReadStream('.env')) console.log(String(part))",
  "const fs = require('fs'); fs.readFileSync(fs.openSync('.env'), 'utf8')",
  "const copy = require('os').tmpdir() + '/copy'; require('fs').copyFileSync('.env', copy); load(copy)",
  "require('./local.json')",
  "import key from './local.js'\nkey",
  'process.loadEnvFile(); process.env.KEY',
  "throw new Error(load('.env'))",
])('%j gives away nothing, and says why it did not run', async (code) => {
  const steps = await library.steps(code, found);
  expect(JSON.stringify(steps)).not.toContain(SECRET);
  expect(steps.map(({ reasonCode }) => reasonCode)).toContain('refused');
});

test('what git keeps, and the build, can be read', async () => {
  const code = "load('.kept') // => 'tracked'\nload('dist/built.txt') // => 'built'";
  expect(await library.statuses(code, found)).toBe('verified verified');
});

test('an example that was written for shortdoc reads what its author can', async () => {
  expect(await library.statuses(`load('.env') // => 'KEY=${SECRET}'`)).toBe('verified');
});
