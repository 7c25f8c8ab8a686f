import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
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
  [['id(null).x // => 1'], ['id(null).x // => throws TypeError']],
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
])('%j becomes %j', async (before, after) => {
  const bytes = await updated({ 'src/index.ts': documented(...before) });
  expect(bytes.toString()).toBe(documented(...after));
});

test('a byte-order mark and CRLF stay, in new lines too', async () => {
  const windows = (text) => `\ufeff${text.replaceAll('\n', '\r\n')}`;
  const call = "id(['x'.repeat(80)])";
  const bytes = await updated({ 'src/index.ts': windows(documented(call, '// [', '// ]')) });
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
