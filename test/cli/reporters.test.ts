import { expect, onTestFinished, test, vi } from 'vitest';
import { createLibrary, GROUP, group, source } from './library.js';

const faulty = () =>
  createLibrary({
    'src/index.ts': source(undefined, "// => '```<&\x01'"),
    'README.md': "```js\nscale(1) // => 123\nJSON.parse('{')\nscale(2) // => 1\n```\n",
    [GROUP]: group('scale(1) // => 0'),
  });
const PLACES = ['README.md:3', 'README.md:4', `${GROUP}:11`, 'src/index.ts:7'];

test('every report is sorted by file and line, and the job summary holds all of it', async () => {
  const project = faulty();
  const env = { GITHUB_STEP_SUMMARY: project.path('summary.txt') };
  const placesIn = (text: string) => text.match(/(?<=^ *)\S+\.\w+:\d+/gm);
  expect(placesIn((await project.run(['check'])).stdout)).toEqual(PLACES);

  const { stdout } = await project.run(['check', '--reporter', 'line'], env);
  expect(placesIn(stdout)).toEqual(PLACES);
  expect(stdout).toMatch(/^(?:\S+:\d+: (?:error|warning): .* \[[a-z-]+\]\n){4}$/);
  const summary = project.read('summary.txt');
  expect(placesIn(summary)).toEqual(PLACES);
  expect(summary).toMatch(/^### shortdoc: ✗ Checked 3 examples .*\n\n````text\n.*\n````\n\n$/s);
});

test('JUnit has a test for each statement, and skips what the baseline records', async () => {
  const project = faulty();
  await project.run(['check', '--update-baseline', '--only', GROUP]);
  const { status, stdout } = await project.run(['check', '--reporter', 'junit'], {
    GITHUB_ACTIONS: 'true',
  });
  expect(status).toBe(1);
  expect(stdout).toMatch(/^<\?xml .*\n<testsuites .*<\/testsuites>\n$/s);
  expect(stdout).toContain('name="shortdoc" tests="5" failures="2" errors="0" skipped="1"');
  expect(stdout).toContain('classname="README.md" name="scale(1)" file="README.md" line="2"/>');
  expect(stdout).toContain('&lt;&amp;\\u0001');
});

test('--watch reports after each save, and outlives a broken config', async () => {
  const project = createLibrary();
  const child = project.start(['check', '--watch']);
  onTestFinished(() => void child.kill());
  let printed = '';
  for (const stream of [child.stdout, child.stderr]) {
    stream.on('data', (chunk) => {
      printed += chunk;
    });
  }
  async function expectReport(text: string) {
    const whole = () => expect(printed).toMatch(new RegExp(`(?=.*${text})(?=.*Waiting)`, 's'));
    await vi.waitFor(whole, { timeout: 60_000 });
    printed = '';
  }
  await expectReport('Checked 2 examples');
  project.write({ 'src/index.ts': source(undefined, '// => 5') });
  await expectReport('src/index.ts changed.*1 error');
  project.write({ 'shortdoc.config.ts': 'export default { titel: 1 };' });
  await expectReport('Did you mean');
  project.write({ 'shortdoc.config.ts': 'export default {};' });
  await expectReport('1 error');
});
