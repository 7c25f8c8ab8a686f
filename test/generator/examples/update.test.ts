import { readFileSync } from 'node:fs';
import * as fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { check } from '../../../src/generator/api.js';
import { createProject } from '../../project.js';

const documented = (...lines) =>
  `/**\n * Give it back.\n * @example\n${lines.map((line) => ` * ${line}\n`).join('')} */\nexport const id = <T>(x: T): T => x;\n`;

/** The file after an update, which a second update must leave alone, with nothing wrong. */
async function updated(files, file = 'src/index.ts') {
  const project = createProject(files);
  const update = async () => {
    const { results } = await check(project.root, { update: true, cache: false });
    expect(results.filter(({ status }) => status !== 'verified')).toEqual([]);
    return readFileSync(project.path(file));
  };
  const first = await update();
  expect(await update()).toEqual(first);
  return first;
}

test.each([
  [['id(1); //=>  2;'], ['id(1); //=>  1;']],
  [['id([1]) // Returns: [2] // a remark'], ['id([1]) // Returns: [1] // a remark']],
  [
    ['id(2) // 1', 'id(1) // 1', 'id(3) // 1'],
    ['id(2) // 2', 'id(1) // 1', 'id(3) // 3'],
  ],
  [["id('🙂*\\/') // => '*\\/'"], ["id('🙂*\\/') // => '🙂*\\/'"]],
  [['id(1) // throws TypeError'], ['id(1) // => 1']],
  [
    ["id({ a: 'x'.repeat(70), b: 2 })", '// => {', '//   a: 1', '// }', 'id(1) // 1'],
    [
      "id({ a: 'x'.repeat(70), b: 2 })",
      '// => {',
      `//   a: '${'x'.repeat(70)}',`,
      '//   b: 2',
      '// }',
      'id(1) // 1',
    ],
  ],
  [
    ['id([1, 3]) //=> [', '//=>   1, // one', '//=>   2,', '//=>   3', '//=> ]'],
    ['id([1, 3]) //=> [', '//=>   1, // one', '//=>   3', '//=> ]'],
  ],
  [
    ['for (const n of [1, 2]) {', '  id(n) // 1, 3', '}'],
    ['for (const n of [1, 2]) {', '  id(n) // 1, 2', '}'],
  ],
  [["id('*\\/') /* => 'a' *\\/"], ["id('*\\/') /* => '*\\x2f' *\\/"]],
])('%j becomes %j', async (before, after) => {
  const bytes = await updated({ 'src/index.ts': documented(...before) });
  expect(bytes.toString()).toBe(documented(...after));
});

test('a byte-order mark and CRLF stay, in new lines too', async () => {
  const windows = (text) => `\ufeff${text.replaceAll('\n', '\r\n')}`;
  const call = "id(['x'.repeat(80)])";
  const bytes = await updated({
    'src/index.ts': windows(documented(call, '// [', '//   1', '// ]')),
  });
  expect(bytes.toString()).toBe(
    windows(documented(call, '// [', `//   '${'x'.repeat(80)}'`, '// ]')),
  );
});

test('a group file in UTF-16 stays in UTF-16', async () => {
  const file = 'content/groups/basics.md';
  const group = (claim) =>
    Buffer.from(
      `\ufeff---\ntitle: Basics\n---\n\n### id\n\n\`\`\`ts\nid('é*/') // => ${claim}\n\`\`\`\n`,
      'utf16le',
    );
  const bytes = await updated(
    { 'src/index.ts': documented('id(1) // 1'), [file]: group("'e'") },
    file,
  );
  expect(bytes).toEqual(group("'é*/'"));
});

describe('what is not the user’s to edit', () => {
  const source = documented('id(1) // => 2').replace('<T>(x: T): T', '(x)');
  const manifest = (main) => JSON.stringify({ name: 'demo', type: 'module', main });

  test.each([
    ['in a folder for builds', 'dist/index.js', source],
    ['with a source map', 'index.js', `${source}//# sourceMappingURL=index.js.map\n`],
  ])('a file %s is refused', async (_, file, text) => {
    const project = createProject({ 'package.json': manifest(file), [file]: text });
    await expect(check(project.root, { update: true, cache: false })).rejects.toMatchObject({
      name: 'UsageError',
      message: `--update does not edit ${file}: it is the output of a build.`,
    });
    expect(project.read(file)).toBe(text);
  });

  test('a hand-written lib/ is corrected, and so is the README', async () => {
    const readme = (claim) =>
      `# Demo\n\n> \`\`\`js\n> id({ a: "x", b: 2 })\n> // {\n> //   a: ${claim}\n> // }\n> \`\`\`\n`;
    const files = { 'package.json': manifest('lib/index.js'), 'lib/index.js': source };
    const bytes = await updated({ ...files, 'README.md': readme('"y" // a letter') }, 'README.md');
    expect(bytes.toString()).toBe(readme('"x", // a letter\n> //   b: 2'));
  });
});

test('whatever the value, what is written is verified, and the remarks are still there', async () => {
  const text = fc.string({
    unit: fc.constantFrom(
      ...'a \'"`\\\n\t$é🙂\u2028\u0000\ud800',
      '*/',
      '//',
      '${',
      ' @see ',
      '...',
      '```',
    ),
    maxLength: 4,
  });
  const { value } = fc.letrec((tie) => ({
    value: fc.oneof(
      { maxDepth: 2 },
      fc.oneof(
        text,
        fc.double(),
        fc.integer(),
        fc.bigInt(),
        fc.constantFrom(true, null, undefined),
      ),
      fc.date({ min: new Date(0), max: new Date(4e12), noInvalidDate: true }),
      fc.array(tie('value'), { maxLength: 3 }),
      fc.dictionary(fc.oneof(fc.constantFrom('a', 'b', 'c'), text), tie('value'), {
        maxKeys: 3,
        noNullPrototype: true,
      }),
      fc.array(tie('value'), { maxLength: 2 }).map((items) => new Set(items)),
      fc.array(fc.tuple(text, tie('value')), { maxLength: 2 }).map((pairs) => new Map(pairs)),
    ),
  }));
  const claims = [
    ['=> 1.5 (kept)'],
    ['"q" // kept'],
    ['Returns: [1, 2], kept'],
    ['=> {', '  a: 1, // kept', "  b: 'z' // kept", '}'],
    ['[', '  1, // kept', '  [2],', ']'],
    ["=> Map(1) { 'a' => 1 } - kept"],
  ];
  const cases = await fc.sample(fc.tuple(value, fc.constantFrom(...claims)), { numRuns: 300 });
  const examples = cases.map(([, claim], at) => [
    `values[${at}]`,
    ...claim.map((line) => `// ${line}`),
    '',
  ]);
  const before = `${documented(...examples.flat())}export const values = ${fc.stringify(cases.map(([each]) => each))};\n`;
  const project = createProject({ 'src/index.ts': before });
  const { results, problems } = await check(project.root, { update: true, cache: false });
  const after = project.read('src/index.ts');

  expect(results).toHaveLength(cases.length);
  expect(after.split('kept')).toHaveLength(before.split('kept').length);
  expect(problems.filter(({ code }) => code !== 'wrong-claim')).toEqual([]);
  const changed = results.filter(({ expected }, at) => !cases[at][1].join('\n').includes(expected));
  const shown = ({ source, expected, actual }) => [source, expected, actual].join('  ');
  expect(
    changed
      .filter(({ status }) => status !== 'verified')
      .map(shown)
      .join('\n'),
  ).toBe('');
  expect(changed.length).toBeGreaterThan(120);
  // Only a claim with remarks inside it, or one whose result looks broken, may be left wrong.
  expect(
    results
      .filter(({ status, expected }) => status === 'wrong' && !expected.includes('kept'))
      .filter(({ actual }) => !/undefined|NaN|Invalid Date/.test(actual))
      .map(shown)
      .join('\n'),
  ).toBe('');
});
