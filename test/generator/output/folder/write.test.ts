import { spawnSync } from 'node:child_process';
import * as fs from 'node:fs';
import { pathToFileURL } from 'node:url';
import * as fc from 'fast-check';
import { expect, test, vi } from 'vitest';
import { receiptOf } from '../../../../src/generator/output/folder/record.js';
import { writeSite } from '../../../../src/generator/output/folder/write.js';
import { packageFile } from '../../../../src/generator/package-file.js';
import { createProject, type Project } from '../../../project.js';

vi.mock('node:fs', async (original) => {
  const actual = await original<typeof fs>();
  return { ...actual, writeFileSync: vi.fn(actual.writeFileSync) };
});

/** The home page names the other page. */
const site = (text: string) =>
  new Map([
    ['index.html', text],
    [`${text}/index.html`, text],
  ]);

function projectWithSite(): Project {
  const project = createProject();
  writeSite(site('old'), project.path('out'));
  return project;
}

const namesIn = (project: Project) => Object.keys(project.snapshot('out')).sort();

/** Writes the new site in a process that gets a signal at the given call of a file function. */
function signalledWriting(project: Project, name: string, call: number, signal = 'SIGKILL') {
  const module = pathToFileURL(packageFile('src/generator/output/folder/write.ts'));
  const script = `
    const fs = require('node:fs');
    const original = fs.${name};
    let calls = 0;
    import('${module}').then(({ writeSite }) => {
      fs.${name} = (...args) => {
        if (++calls === ${call}) process.kill(process.pid, '${signal}');
        return original(...args);
      };
      require('node:module').syncBuiltinESMExports();
      writeSite(new Map(${JSON.stringify([...site('new')])}), 'out');
    });`;
  const tsx = pathToFileURL(packageFile('node_modules/tsx/dist/loader.mjs')).href;
  return spawnSync(process.execPath, ['--import', tsx, '-e', script], { cwd: project.root }).signal;
}

test('replaces its own site, and leaves nothing beside it', () => {
  const project = projectWithSite();
  writeSite(site('new'), project.path('out'));
  expect(namesIn(project)).toEqual(['.shortdoc', 'index.html', 'new/index.html']);
  expect(project.exists('out/old')).toBe(false);
  expect(fs.readdirSync(project.root)).toEqual(['out', 'package.json']);
});

test('after any sites and foreign files, the folder holds the last site and every foreign file', async () => {
  const folder = fc.constantFrom('', 'a/', 'A/', 'a/b/', '.git/');
  const files = (names: string[]) =>
    fc.dictionary(
      fc.tuple(folder, fc.constantFrom(...names)).map((parts) => parts.join('')),
      fc.constantFrom('1', '2'),
    );
  const rounds = fc.array(fc.tuple(files(['x', 'y']), files(['mine', 'CNAME'])), { minLength: 1 });
  await fc.assert(
    fc.property(rounds, (all) => {
      const project = createProject();
      const foreign = {};
      for (const [ours, theirs] of all) {
        Object.assign(foreign, theirs);
        project.write(Object.fromEntries(Object.entries(theirs).map(([k, v]) => [`out/${k}`, v])));
        writeSite(new Map(Object.entries(ours)), project.path('out'));
        const { '.shortdoc': _, ...found } = project.snapshot('out');
        const texts = Object.entries(found).map(([path, bytes]) => [path, String(bytes)]);
        expect(Object.fromEntries(texts)).toEqual({ ...foreign, ...ours });
      }
    }),
    { numRuns: 30 },
  );
});

test('a file that is unchanged is not written again', () => {
  const project = projectWithSite();
  const identity = (path) => fs.statSync(project.path(path)).ino;
  const before = identity('out/old/index.html');
  writeSite(site('old').set('index.html', 'edited'), project.path('out'));
  expect(identity('out/old/index.html')).toBe(before);
  vi.mocked(fs.writeFileSync).mockClear();
  writeSite(site('old').set('index.html', 'edited'), project.path('out'));
  expect(fs.writeFileSync).not.toHaveBeenCalled();
});

test('the receipt holds until a written file changes', () => {
  const project = createProject();
  const receipt = writeSite(site('old'), project.path('out'));
  project.write({ 'out/CNAME': 'mine' });
  expect(receiptOf(project.path('out'))).toBe(receipt);
  project.write({ 'out/old/index.html': 'edited' });
  expect(receiptOf(project.path('out'))).toBeUndefined();
});

test('an old page that was edited, and a file that was there first, are not removed', () => {
  const project = createProject({ 'out/.nojekyll': '' });
  writeSite(site('old').set('.nojekyll', ''), project.path('out'));
  project.write({ 'out/old/index.html': 'edited' });
  writeSite(site('new'), project.path('out'));
  expect(namesIn(project)).toEqual(expect.arrayContaining(['.nojekyll', 'old/index.html']));
});

test('neither a record nor a link leads it outside the folder', () => {
  const project = projectWithSite();
  fs.renameSync(project.path('out/old'), project.path('kept'));
  fs.symlinkSync('../kept', project.path('out/old'));
  const record = project.read('out/.shortdoc');
  project.write({ 'out/.shortdoc': record + record.replace(' old/', ' ../kept/') });
  expect(() => writeSite(site('old'), project.path('out'))).toThrow(/did not write.*: old\./);
  writeSite(site('new'), project.path('out'));
  expect(project.read('kept/index.html')).toBe('old');
  expect(() => writeSite(new Map([['../a', '']]), project.path('out'))).toThrow('outside the site');
});

test('fills an empty folder, through a link that stays one', () => {
  const project = createProject();
  fs.mkdirSync(project.path('real'));
  fs.symlinkSync('real', project.path('out'));
  writeSite(site('new'), project.path('out'));
  expect(project.read('real/index.html')).toBe('new');
  expect(fs.readlinkSync(project.path('out'))).toBe('real');
});

test("a site with no record is replaced, and its owner's files stay", () => {
  const page = '<meta name="generator" content="shortdoc">';
  const ours = {
    '.shortdoc': 'shortdoc wrote this folder, and replaces all of it at each build.\n',
    'site.json': '{"markdown":"![a](/images/a.png)"}',
    'index.html': page,
    'api/gone/index.html': page,
    'api/gone/index.md': '',
    'images/a.png': '',
    '_shortdoc/site-FZSWDTJV.js': '',
    '_shortdoc/library-72797ee3.js': '',
    'pagefind/fragment/en_01642b5.pf_fragment': '',
  };
  const theirs = {
    CNAME: '',
    '.git/HEAD': '',
    'sitemap.xml': '',
    'api/gone/notes.txt': '',
    'api/mine/index.html': 'Mine.',
    'images/b.png': '',
    'v1/index.html': page,
    '_shortdoc/mine.js': '',
  };
  const project = createProject({ ...ours, ...theirs }, { manifest: false });
  writeSite(site('new'), project.root);
  expect(Object.keys(project.snapshot('.')).sort()).toEqual(
    [...Object.keys(theirs), '.shortdoc', 'index.html', 'new/index.html'].sort(),
  );
  expect(project.read('index.html')).toBe('new');
});

test('a folder that a killed build of version 0.1 set aside is put back', () => {
  const { pid } = spawnSync(process.execPath, ['--version']);
  const project = createProject({ [`.out.shortdoc-${pid}/old/CNAME`]: 'mine' });
  writeSite(site('new'), project.path('out'));
  expect(project.read('out/CNAME')).toBe('mine');
});

test.each([
  ['out', /holds files that shortdoc did not write.*: index\.html, new\./],
  ['out/new', /a file stands in the way/],
  ['out/new/below', /a file stands in the way/],
])('refuses %s, where something else is', (out, message) => {
  const project = createProject({ 'out/index.html': 'mine', 'out/new': 'mine' });
  const before = project.snapshot('.');
  expect(() => writeSite(site('new'), project.path(out))).toThrow(message);
  expect(project.snapshot('.')).toEqual(before);
});

test.each([
  ['ENOSPC', 'the disk is full'],
  ['EACCES', 'permission is denied'],
])('%s is explained, and the old site stays', (code, cause) => {
  const project = projectWithSite();
  const before = project.snapshot('.');
  vi.mocked(fs.writeFileSync).mockImplementationOnce(() => {
    throw Object.assign(new Error(code), { code, syscall: 'write' });
  });
  expect(() => writeSite(site('new'), project.path('out'))).toThrow(
    `Cannot write the site to ${project.path('out')}: ${cause}.`,
  );
  expect(project.snapshot('.')).toEqual(before);
});

test.each([
  ['writeFileSync', 2],
  ['renameSync', 3],
  ['renameSync', 4],
])('killed at %s number %i, it leaves no dead link, and the next build clears up', (name, call) => {
  const project = projectWithSite();
  expect(signalledWriting(project, name, call)).toBe('SIGKILL');
  expect(project.exists(`out/${project.read('out/index.html')}/index.html`)).toBe(true);
  writeSite(site('last'), project.path('out'));
  expect(namesIn(project)).toEqual(['.shortdoc', 'index.html', 'last/index.html']);
  expect(fs.readdirSync(project.root)).toEqual(['out', 'package.json']);
});

test('once files are being moved in, Ctrl+C lets the site be finished', () => {
  const project = projectWithSite();
  signalledWriting(project, 'renameSync', 2, 'SIGINT');
  expect(namesIn(project)).toEqual(['.shortdoc', 'index.html', 'new/index.html']);
});
