import { describe, expect, test } from 'vitest';
import { copyFixture, createProject } from '../project.js';
import { createLibrary, GROUP, group, source } from './library.js';

const wrongComment = () => createLibrary({ 'src/index.ts': source(undefined, '// => 5') });

describe('--json', () => {
  test('gives each status that awkward-lib expects', async () => {
    const project = copyFixture('awkward-lib');
    project.write({ 'shortdoc.config.ts': 'export default { limits: { timeMs: 2000 } };' });
    const { status, stdout } = await project.run(['check', '--json']);
    const { results } = JSON.parse(stdout);
    const expected = JSON.parse(project.read('expected.json'));
    const statusOf = (fragment) =>
      results.find((result) => result.source.includes(fragment))?.status;
    expect(Object.fromEntries(Object.keys(expected).map((key) => [key, statusOf(key)]))).toEqual(
      expected,
    );
    expect(status).toBe(1);
  });

  test('has the fixed shape, and shares standard output with nothing', async () => {
    const project = wrongComment();
    project.write({
      'shortdoc.config.ts': "console.log('hello'); setInterval(() => {}, 100); export default {};",
    });
    const { stdout, stderr } = await project.run(['check', '--json'], {
      GITHUB_ACTIONS: 'true',
      FORCE_COLOR: '1',
    });
    const { symbols, results, problems, ...others } = JSON.parse(stdout);
    const file = 'src/index.ts';
    expect(others).toEqual({});
    expect(symbols).toHaveLength(2);
    expect(symbols).toContainEqual({
      name: 'scale',
      kind: 'function',
      summary: 'Make a number larger.',
      groups: ['Arithmetic'],
      file,
      line: 9,
    });
    expect(results).toHaveLength(2);
    expect(results).toContainEqual({
      symbol: 'scale',
      file,
      line: 7,
      source: 'scale(2)',
      status: 'wrong',
      expected: '5',
      actual: '246',
    });
    expect(results).toContainEqual({
      symbol: 'scale',
      file: GROUP,
      line: 11,
      source: 'scale(1001)',
      status: 'evaluated',
      actual: '123123',
    });
    expect(problems).toEqual([
      {
        severity: 'error',
        code: 'wrong-claim',
        file,
        line: 7,
        message: expect.any(String),
        hint: expect.any(String),
      },
    ]);
    expect(stderr).toContain('hello');
  });

  test('is whole through a pipe', async () => {
    const constants = Array.from({ length: 2000 }, (_, n) => `export const c${n} = ${n};\n`);
    const project = createProject({ 'src/index.ts': constants.join('') });
    const { stdout } = await project.run(['check', '--json']);
    // Several times what a pipe holds.
    expect(stdout.length).toBeGreaterThan(300_000);
    expect(JSON.parse(stdout).symbols).toHaveLength(2000);
  });
});

describe('the report', () => {
  test('shows the place, a code frame, both values, a diff, counts and coverage', async () => {
    const { status, stdout } = await wrongComment().run(['check'], { CI: 'true' });
    expect(status).toBe(1);
    for (const part of [
      'error: wrong-claim (1)\n\n  src/index.ts:7\n',
      '> 7 │  * scale(2) // => 5\n',
      'claimed: 5\n',
      ' actual: 246\n',
      'diff: - 5\n',
      'Results   0 verified, 1 wrong, 1 evaluated, 0 varies, 0 not-run, 0 error\n',
      'Coverage  0 of 2 exports with no documentation\n',
      '1 of 2 values with no example that ran: unwords\n',
      '1 of 2 values with no group: unwords\n',
      '✗ Checked 2 examples (1 error, ',
    ]) {
      expect(stdout).toContain(part);
    }
    expect(stdout).not.toContain('\x1b');
  });

  test('annotates under GitHub Actions, with paths from the workspace', async () => {
    const project = wrongComment();
    const env = { GITHUB_ACTIONS: 'true', GITHUB_WORKSPACE: project.path('..') };
    const { stdout } = await project.run(['check'], env);
    expect(stdout).toMatch(
      /^::error file=project-\w+\/src\/index\.ts,line=7,title=wrong-claim::.*%0A.*$/m,
    );
  });

  test("users' text drives neither the terminal nor the Actions runner", async () => {
    const example = "await Promise.reject(new Error('\\x1b[2J\\n::notice::forged')) // \x1b[31m";
    const { stdout } = await createLibrary({ [GROUP]: group(example) }).run(['check'], {
      GITHUB_ACTIONS: 'true',
    });
    expect(stdout).toContain('\\u001b[31m');
    expect(stdout).not.toContain('\x1b');
    expect(stdout).not.toMatch(/^\s*::notice/m);
  });
});

test('--update corrects wrong claims and nothing else, and a second run changes nothing', async () => {
  const crlf = (text) => `\uFEFF${text.replaceAll('\n', '\r\n')}`;
  const project = createLibrary({
    'src/index.ts': crlf(source(undefined, '//=> 5')),
    [GROUP]: group('scale(1) // → 0\nscale(3) // => 369'),
  });
  const first = await project.run(['check', '--update']);
  expect(first.status).toBe(0);
  expect(first.stdout).toContain('updated src/index.ts:7\n');
  expect(first.stdout).toContain('3 verified, 0 wrong');
  expect(project.read('src/index.ts')).toBe(crlf(source(undefined, '//=> 246')));
  expect(project.read(GROUP)).toBe(group('scale(1) // → 123\nscale(3) // => 369'));

  const updated = project.snapshot('.');
  expect((await project.run(['check', '--update'])).stdout).toContain('updated 0 claims');
  expect(project.snapshot('.')).toEqual(updated);
});

test('`complete` makes each gap in coverage an error at its export, where a type needs only a comment', async () => {
  const project = createLibrary({
    'shortdoc.config.ts': 'export default { complete: true };',
    'src/index.ts': `${source()}/** A count. */\nexport type Count = number;\nexport type Bare = string;\n`,
  });
  const { status, stdout } = await project.run(['check', '--json']);
  expect(status).toBe(1);
  expect(
    JSON.parse(stdout)
      .problems.map(({ code, file, line }) => `${file}:${line} ${code}`)
      .sort(),
  ).toEqual([
    'src/index.ts:14 missing-example',
    'src/index.ts:14 missing-group',
    'src/index.ts:17 missing-documentation',
  ]);
});

test('for coverage a tag is a group, and an example that did not run is none', async () => {
  const project = createProject({
    'src/index.ts': `/**
 * @category Basics
 * @example
 * same(fromElsewhere)
 */
export const same = <T>(value: T) => value;`,
  });
  const { status, stdout } = await project.run(['check']);
  expect(status).toBe(0);
  expect(stdout).toContain(`Coverage  1 of 1 export with no documentation: same
          1 of 1 value with no example that ran: same
          0 of 1 value with no group
`);
});

test('--unchecked lists by reason the claims that were not compared', async () => {
  const example = 'scale(1) // => a large number\nscale(missing) // => 2\nscale(2) // => 246';
  const project = createLibrary({
    'src/index.ts': source(undefined, '// => so much'),
    'README.md': `\`\`\`js\n${example}\n\`\`\`\n`,
  });
  const { status, stdout } = await project.run(['check', '--unchecked']);
  expect(status).toBe(0);
  expect(stdout).toMatch(
    /^unchecked: it is not written as a value \(2\)\n(?:.*claimed: .*\n){2} {2}hint: Write the value/,
  );
  expect(stdout).toContain(
    'unchecked: `missing` does not exist here (1)\n  README.md:3: scale(missing)  claimed: 2\n',
  );
  expect(stdout).toContain('3 claims unchecked\n');
  expect(stdout).toContain('✓ Checked');
});
