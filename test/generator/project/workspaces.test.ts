import { expect, test } from 'vitest';
import { extractFrom } from '../extract/package.js';
import { code, projectOf } from './read.js';

const member = (folder: string, name: string, fields = {}, source = code) => ({
  [`${folder}/package.json`]: { name, main: 'dist/index.js', ...fields },
  [`${folder}/src/index.ts`]: source,
});
const top = (fields = {}) => ({
  'package.json': { name: 'kit-monorepo', private: true, workspaces: ['p/*'], ...fields },
});
const two = { ...member('p/a', '@kit/a'), ...member('p/b', '@kit/b') };
const namesOf = ({ packages }) => packages.map(({ name }) => name);

test.each([
  ['npm', top()],
  ['Yarn 1', top({ workspaces: { packages: ['./p/*/'] } })],
  ['pnpm', { ...top({ workspaces: undefined }), 'pnpm-workspace.yaml': 'packages:\n  - p/**' }],
  ['Lerna', { ...top({ workspaces: undefined }), 'lerna.json': { packages: ['p/a', 'p/b'] } }],
  ['Deno', { 'deno.json': { workspace: { members: ['./p/a', './p/b'] } } }],
])('the members are those that %s names', async (_, files) => {
  expect(namesOf(await projectOf({ ...files, ...two }))).toEqual(['@kit/a', '@kit/b']);
});

test('what is private, negated or only an example is left out', async () => {
  const project = await projectOf({
    ...top({ workspaces: ['p/*', '!./p/old', 'examples/*'] }),
    ...two,
    ...member('p/old', 'old'),
    ...member('p/secret', 'secret', { private: true }),
    ...member('examples/app', 'app'),
    'p/config/package.json': { name: 'config' },
  });
  expect(namesOf(project)).toEqual(['@kit/a', '@kit/b']);
  expect(project.manifest.name).toBe('kit');
  expect(project.problems).toEqual([]);
});

test('if nothing is public, the private libraries are documented', async () => {
  const hidden = { private: true };
  const files = { ...top(), ...member('p/a', 'a', hidden), ...member('p/b', 'b', hidden) };
  expect(namesOf(await projectOf(files))).toEqual(['a', 'b']);
});

test('the `packages` setting chooses, in a workspace or not', async () => {
  const project = await projectOf({
    ...two,
    ...member('q', 'q', { private: true }),
    'shortdoc.config.mjs': "export default { packages: ['p/*', '!p/b', 'q'] }",
  });
  expect(namesOf(project)).toEqual(['@kit/a', 'q']);
});

test('a single public package is the site, and keeps plain addresses', async () => {
  const repository = { url: 'https://github.com/o/r', directory: 'p/a' };
  const project = await projectOf({ ...top(), ...member('p/a', 'a', { repository }) });
  expect(project).toMatchObject({ packageFolder: 'p/a', manifest: { name: 'a' } });
  expect(project.packages).toBeUndefined();
  expect((await extractFrom(project.config)).value.symbols).toMatchObject([
    { id: 'one', sourceUrl: 'https://github.com/o/r/blob/HEAD/p/a/src/index.ts#L1' },
  ]);
});

test('a name has a page for each package that declares it, and the top keeps its addresses', async () => {
  const documented = `/** The same words. */\n${code}`;
  const { config } = await projectOf({
    ...top({ name: 'kit', private: false }),
    'src/index.ts': documented,
    ...member('p/a', '@kit/a', { dependencies: { '@kit/z': '*' } }, "export * from '@kit/z';"),
    ...member('p/z', '@kit/z', {}, documented),
    ...member('p/twin', '@other/z', {}, documented),
  });
  const { value } = await extractFrom(config);
  expect(value.symbols.map(({ id, entries }) => [id, ...entries])).toEqual([
    ['one', 'kit'],
    ['kit-z-one', '@kit/z', '@kit/a'],
    ['other-z-one', '@other/z'],
  ]);
});

test('the package with the name of the workspace is the main one', async () => {
  const { config } = await projectOf({
    ...top(),
    ...member('p/a', '@kit/a'),
    ...member('p/z', 'kit'),
  });
  expect((await extractFrom(config)).value.symbols.map(({ id }) => id)).toEqual(['one', 'a-one']);
});

test('faults name the manifest that has them', async () => {
  const gone = { 'p/c/package.json': { name: 'c', exports: './dist/gone.js' } };
  expect((await projectOf({ ...top(), ...two, ...gone })).problems).toMatchObject([
    { code: 'missing-entry', file: 'p/c/package.json' },
  ]);
  await expect(projectOf({ ...top(), 'p/a/package.json': '{\n"name" 1}' })).rejects.toThrow(
    /p.a.package\.json cannot be read: colon expected on line 2/,
  );
  await expect(projectOf({ ...top(), ...two, ...member('p/c', '@kit/a') })).rejects.toThrow(
    'p/a and p/c are both named @kit/a',
  );
  await expect(projectOf({ ...top(), 'p/a/package.json': { name: 'a' } })).rejects.toThrow(
    'No package with an entry point',
  );
});

test("with no repository in a manifest, git's origin gives it, without its token", async () => {
  const { manifest, entries } = await projectOf({
    'jsr.json': { name: '@s/a', exports: './a.ts' },
    'a.ts': code,
    '.git/config': '[remote "origin"]\n\turl = https://me:token@github.com/o/r.git\n',
  });
  expect(manifest.repository).toEqual({ url: 'https://github.com/o/r' });
  expect(entries).toEqual(['@s/a a.ts']);
});
