import { rmSync } from 'node:fs';
import * as fc from 'fast-check';
import { expect, test } from 'vitest';
import { build } from '../../src/generator/index.js';
import { createProject } from '../project.js';

const documented = (name, body, { text = 'Does it.', claim = '', tag = '' } = {}) =>
  `/**\n * ${text}\n * ${tag}\n * @example\n * ${name}(2) ${claim}\n */\nexport const ${name} = (n: number) => ${body};\n`;

/** Each file, and what it may hold. `undefined` is no file. */
const choices = {
  'src/factor.ts': [
    'export const factor = 2;',
    'export const factor = 3;',
    "export const factor = '4';",
  ],
  'src/scale.ts': [
    {},
    { text: 'Scales, like `other`.' },
    { claim: '// => 4' },
    { tag: '@deprecated' },
  ].map(
    (parts) => `import { factor } from './factor.js';\n${documented('scale', 'n + factor', parts)}`,
  ),
  'src/other.ts': [
    documented('other', 'n'),
    documented('other', '[n]', { tag: '@category Lists' }),
    documented('renamed', 'n'),
    `import { dep } from 'dep';\n${documented('other', 'dep + n')}`,
  ],
  'node_modules/dep/index.js': ['exports.dep = 1;', 'exports.dep = 5;', undefined],
  'content/groups/a.md': [
    undefined,
    '### scale\n```js\nscale(5)\n```\n',
    '### scale\n```py\nx = 1\n```\n',
  ],
  'README.md': [undefined, '# Demo\n\nUse `scale`.\n\n```js\nscale(1) // => 3\n```\n'],
  'package.json': ['1.0.0', '1.0.1'].map((version) =>
    JSON.stringify({ name: 'demo', version, type: 'module' }),
  ),
};

const edit = fc.oneof(
  ...Object.entries(choices).map(([file, texts]) =>
    fc.tuple(fc.constant(file), fc.constantFrom(...texts)),
  ),
);

test('after any edits, a cached build gives the bytes and problems of a cold one', async () => {
  const project = createProject({
    'src/index.ts': "export * from './scale.js';\nexport * from './other.js';",
  });
  const apply = ([file, text]) =>
    text === undefined
      ? rmSync(project.path(file), { force: true })
      : project.write({ [file]: text });
  for (const [file, [text]] of Object.entries(choices)) apply([file, text]);

  // One history, so that the cache holds results of every earlier state.
  for (const edits of await fc.sample(fc.array(edit, { maxLength: 3 }), { numRuns: 14 })) {
    edits.forEach(apply);
    rmSync(project.path('cold'), { recursive: true, force: true });
    const [cached, cold] = await Promise.all([
      build(project.root, { out: project.path('cached') }),
      build(project.root, { out: project.path('cold'), cache: false }),
    ]);
    expect({ ...cached, out: '' }, JSON.stringify(edits)).toEqual({
      ...cold,
      out: '',
      written: true,
    });
    expect(project.read('cached/.shortdoc'), JSON.stringify(edits)).toBe(
      project.read('cold/.shortdoc'),
    );
  }
  expect(project.snapshot('cached')).toEqual(project.snapshot('cold'));
}, 600_000);
