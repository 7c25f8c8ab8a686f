import { once } from 'node:events';
import { rmSync } from 'node:fs';
import { get } from 'node:http';
import { beforeAll, describe, expect, onTestFinished, test, vi } from 'vitest';
import { visit } from '../browser/harness.js';
import type { Project } from '../project.js';
import { createLibrary, GROUP, group, source } from './library.js';

const patiently = { timeout: 60_000 };

/** Start `dev` on a free port, and return the address that it prints. */
async function serve(project: Project) {
  const child = project.start(['dev', '--port', '0']);
  let printed = '';
  for (const stream of [child.stdout, child.stderr]) {
    stream.on('data', (chunk) => {
      printed += chunk;
    });
  }
  await vi.waitFor(() => expect(printed).toContain('Serving '), patiently);
  const address = /Serving (\S+)/.exec(printed)[1];
  return { address, stop: () => void child.kill(), printed: () => printed };
}

describe('in Chromium', () => {
  async function open(project: Project, path: string) {
    const { address, stop } = await serve(project);
    onTestFinished(stop);
    const { page } = await visit(address + path);
    page.setDefaultTimeout(patiently.timeout);
    const problems = page.getByRole('complementary', { name: 'Problems' });
    return {
      page,
      problems,
      sees: (text: string) => page.getByText(text).filter({ visible: true }).first().waitFor(),
    };
  }

  test('the page follows edits, and shows problems until they are fixed', async () => {
    const project = createLibrary();
    const { page, problems, sees } = await open(project, 'groups/arithmetic/');
    await sees('123123');

    project.write({ [GROUP]: group('scale(2002)') });
    await sees('246246');
    project.write({ 'src/factor.ts': 'export const FACTOR = 111;' });
    await sees('222222');

    project.write({ [GROUP]: group("scale(1) // => '</pre><img id=markup>'") });
    await problems.getByText(`${GROUP}:11`).first().waitFor();
    expect(await problems.textContent()).toContain("claimed: '</pre><img id=markup>'");
    expect(await page.locator('#markup').count()).toBe(0);

    project.write({ [GROUP]: group("scale('1')") });
    await problems.getByText('is not assignable').first().waitFor();

    project.write({ [GROUP]: group('scale(3003)') });
    await sees('333333');
    await problems.waitFor({ state: 'detached' });
    expect(project.exists('dist')).toBe(false);
  });

  test('it outlives a broken config, and watches what the config imports', async () => {
    const project = createLibrary({
      'shortdoc.config.ts': "export { default } from './.settings/site.js';",
      '.settings/site.ts': "export default { titel: 'First' };",
    });
    const { problems, sees } = await open(project, '');
    await problems.getByText('Did you mean `title`?').waitFor();

    project.write({ '.settings/site.ts': "export default { title: 'Second title' };" });
    await sees('Second title');
    project.write({ '.settings/site.ts': 'export default {' });
    await problems.getByText('.settings/site.ts:1').first().waitFor();
    await sees('Second title');

    rmSync(project.path('shortdoc.config.ts'));
    project.write({ 'content/groups/new.md': '---\ntitle: Brand new\n---\n\n### unwords\n' });
    await sees('Brand new');
  });
});

test('it prints only what changed, and its panel starts small with the newest problem', async () => {
  const project = createLibrary({ 'src/index.ts': source(undefined, '// => 5') });
  await project.run(['check', '--update-baseline']);
  project.write({ 'README.md': '```js\nscale(7) // => 0\n```\n' });
  const { address, stop, printed } = await serve(project);
  onTestFinished(stop);
  expect(printed()).toContain('scale(7)');
  expect(printed()).not.toContain('scale(2)');

  const before = printed().length;
  project.write({ [GROUP]: group('scale(9) // => 0') });
  await vi.waitFor(() => expect(printed()).toContain('1 new problem, 0 fixed'), patiently);
  expect(printed().slice(before)).not.toContain('scale(7)');
  const page = await (await fetch(address)).text();
  const panel = page.slice(page.indexOf('<aside aria-label="Problems">'));
  expect(panel).toMatch(
    /<details>\n<summary>.*2 problems.*scale\(9\).*<\/summary>.*scale\(9\).*scale\(7\)/s,
  );
});

describe('the server', () => {
  const project = createLibrary({ 'shortdoc.config.ts': "export default { base: '/sub/' };" });
  let site: URL;
  beforeAll(async () => {
    const { address, stop } = await serve(project);
    site = new URL(address);
    return stop;
  });

  async function ask(path: string, host = site.host) {
    const [response] = await once(get(site, { path, headers: { host }, agent: false }), 'response');
    response.resume();
    return [response.statusCode, response.headers.location ?? response.headers['content-type']];
  }

  test.each([
    ['/', 302, '/sub/'],
    ['/sub/api/scale?q=1', 302, '/sub/api/scale/?q=1'],
    ['/sub/api/scale/', 200, 'text/html; charset=utf-8'],
    ['/sub/pagefind/pagefind.js', 200, 'text/javascript; charset=utf-8'],
    ['/sub/package.json', 404, 'text/html; charset=utf-8'],
    ['/api/scale/', 404, 'text/html; charset=utf-8'],
    ['/sub/%E0', 400, 'text/plain; charset=utf-8'],
  ])('answers %s with %i', async (path, status, header) => {
    expect(await ask(path)).toEqual([status, header]);
  });

  test('is on loopback, and answers only to its names', async () => {
    expect(site.href).toMatch(/^http:\/\/127\.0\.0\.1:\d+\/sub\/$/);
    expect((await ask('/sub/', `localhost:${site.port}`))[0]).toBe(200);
    expect((await ask('/sub/', 'localhost.example.org'))[0]).toBe(403);
  });

  test('after an edit, the page is the one that a build writes, and so is every other file', async () => {
    project.write({ [GROUP]: group('scale(2002)') });
    const served = async (path: string) => (await fetch(new URL(path, site))).text();
    const page = await vi.waitFor(async () => {
      const text = await served('groups/arithmetic/');
      expect(text).toContain('246246');
      return text;
    }, patiently);
    await project.run(['build']);
    const reloadScript = /<script type="module">\nlet events;.*?<\/script>/s;
    expect(page.replace(reloadScript, '')).toBe(project.read('dist/groups/arithmetic/index.html'));
    expect(await served('site.json')).toBe(project.read('dist/site.json'));
  });

  test('a busy port is a wrong call', async () => {
    const { status, stderr } = await project.run(['dev', '--port', site.port]);
    expect(status).toBe(2);
    expect(stderr).toContain(`Port ${site.port} is already in use.`);
  });
});
