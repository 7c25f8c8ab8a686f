import { spawnSync } from 'node:child_process';
import * as fs from 'node:fs';
import { pathToFileURL } from 'node:url';
import { expect, test, vi } from 'vitest';
import { writeSite } from '../../../src/generator/output/folder/write.js';
import { packageFile } from '../../../src/generator/package-file.js';
import { createProject, type Project } from '../../project.js';

vi.mock('node:fs', async (original) => {
  const actual = await original<typeof fs>();
  return { ...actual, writeFileSync: vi.fn(actual.writeFileSync) };
});

const site = (text: string) =>
  new Map([
    ['index.html', text],
    [`${text}/index.html`, text],
  ]);

async function projectWithSite(): Promise<Project> {
  const project = createProject();
  await writeSite(site('old'), project.path('out'));
  return project;
}

/** Writes a site in a process that is killed at the given call of a file function. */
function killedWriting(project: Project, name: string, call: number) {
  const module = pathToFileURL(packageFile('src/generator/output/write.ts'));
  const script = `
    const fs = require('node:fs');
    const original = fs.${name};
    let calls = 0;
    const patch = () => fs.${name} = (...args) => ++calls === ${call} ? process.kill(process.pid, 'SIGKILL') : original(...args);
    import('${module}').then(({ writeSite }) => {
      patch();
      require('node:module').syncBuiltinESMExports();
      return writeSite(new Map([['a', ''], ['b', ''], ['c', '']]), 'out');
    });`;
  const tsx = pathToFileURL(packageFile('node_modules/tsx/dist/loader.mjs')).href;
  expect(
    spawnSync(process.execPath, ['--import', tsx, '-e', script], { cwd: project.root }).signal,
  ).toBe('SIGKILL');
}

test('replaces its own site whole, and leaves nothing beside it', async () => {
  const project = await projectWithSite();
  await writeSite(site('new'), project.path('out'));
  expect(Object.keys(project.snapshot('out')).sort()).toEqual([
    '.shortdoc',
    'index.html',
    'new/index.html',
  ]);
  expect(fs.readdirSync(project.root)).toEqual(['out', 'package.json']);
});

test('fills an empty folder, through a link that stays one', async () => {
  const project = createProject();
  fs.mkdirSync(project.path('real'));
  fs.symlinkSync('real', project.path('out'));
  await writeSite(site('new'), project.path('out'));
  expect(project.read('real/index.html')).toBe('new');
  expect(fs.readlinkSync(project.path('out'))).toBe('real');
});

test.each([
  ['out', /holds files that shortdoc did not write/],
  ['out/mine.txt', /a file stands in the way/],
  ['out/mine.txt/below', /a file stands in the way/],
])('refuses %s, where something else is', async (out, message) => {
  const project = createProject({ 'out/mine.txt': 'mine' });
  await expect(writeSite(site('new'), project.path(out))).rejects.toMatchObject({
    name: 'UsageError',
    message: expect.stringMatching(message),
  });
  expect(project.read('out/mine.txt')).toBe('mine');
});

test.each([
  ['ENOSPC', 'the disk is full'],
  ['EACCES', 'permission is denied'],
])('%s is explained, and the old site stays', async (code, cause) => {
  const project = await projectWithSite();
  const before = project.snapshot('.');
  vi.mocked(fs.writeFileSync).mockImplementationOnce(() => {
    throw Object.assign(new Error(code), { code, syscall: 'write' });
  });
  await expect(writeSite(site('new'), project.path('out'))).rejects.toThrow(
    `Cannot write the site to ${project.path('out')}: ${cause}.`,
  );
  expect(project.snapshot('.')).toEqual(before);
});

test('a build killed while writing leaves the old site, and the next one clears up', async () => {
  const project = await projectWithSite();
  const before = project.snapshot('out');
  killedWriting(project, 'writeFileSync', 3);
  expect(project.snapshot('out')).toEqual(before);
  await writeSite(site('new'), project.path('out'));
  expect(fs.readdirSync(project.root)).toEqual(['out', 'package.json']);
});

test('a site caught between the two renames is put back by the next build, even one that fails', async () => {
  const project = await projectWithSite();
  const before = project.snapshot('out');
  killedWriting(project, 'renameSync', 2);
  await expect(writeSite(new Map([['../escape', '']]), project.path('out'))).rejects.toThrow(
    'outside the site',
  );
  expect(project.snapshot('out')).toEqual(before);
});
