import { execFile } from 'node:child_process';
import { pathToFileURL } from 'node:url';
import { promisify } from 'node:util';
import { expect, test } from 'vitest';
import { packageFile } from '../../src/generator/package-file.js';
import { createLibrary } from '../cli/library.js';

const api = pathToFileURL(packageFile('lib/generator/index.js'));

test('builds and checks run twice and at once in one process, and leave no process behind', async () => {
  const [first, second] = [
    createLibrary(),
    createLibrary({ 'src/factor.ts': 'export const FACTOR = 3;' }),
  ];
  first.write({
    'script.js': `import { execFileSync } from 'node:child_process';
      import { setTimeout } from 'node:timers/promises';
      import { build, check } from '${api}';
      const other = ${JSON.stringify(second.root)};
      const alone = [await check('.', { cache: false }), await check(other, { cache: false })];
      const together = await Promise.all([
        check('.', { cache: false }),
        check(other, { cache: false }),
        build('.', { cache: false, out: 'one' }),
        build('.', { cache: false, out: 'two' }),
      ]);
      const children = () =>
        execFileSync('ps', ['-A', '-o', 'ppid=,stat=,comm='], { encoding: 'utf8' })
          .split('\\n')
          .map((line) => line.trim().split(/ +/))
          .filter(([parent, state, name]) => +parent === process.pid && state[0] !== 'Z' && name !== 'ps');
      for (let tries = 0; tries < 100 && children().length > 0; tries++) await setTimeout(100);
      console.log(JSON.stringify({ alone, together, children: children() }));`,
  });
  const { stdout } = await promisify(execFile)(process.execPath, ['script.js'], {
    cwd: first.root,
  });
  const { alone, together, children } = JSON.parse(stdout);
  expect(alone[0]).not.toEqual(alone[1]);
  expect(together.slice(0, 2)).toEqual(alone);
  expect(first.snapshot('one')).toEqual(first.snapshot('two'));
  expect(children).toEqual([]);
});

test("if Pagefind's process dies, the build fails with a message and the old site stays", async () => {
  const project = createLibrary({ 'dying.sh': '#!/bin/sh\nhead -c 10 >/dev/null; kill -9 $$\n' });
  await promisify(execFile)('chmod', ['+x', project.path('dying.sh')]);
  await project.run(['build', '--no-cache']);
  const before = project.snapshot('dist');
  const { status, stderr } = await project.run(['build', '--no-cache'], {
    PAGEFIND_BINARY_PATH: project.path('dying.sh'),
    PAGEFIND_EXTENDED_BINARY_PATH: project.path('dying.sh'),
  });
  expect(stderr).toContain('Pagefind could not make the search index');
  expect(status).toBe(2);
  expect(project.snapshot('dist')).toEqual(before);
});
