import { beforeAll, expect, test } from 'vitest';
import { valueBefore } from '../../../src/theme/live/editor/infer.js';
import { Library } from '../../../src/theme/live/editor/library.js';
import { demoFiles, serveBuilt } from './demo.js';

let library: Library;
beforeAll(async () => {
  const root = await serveBuilt(demoFiles);
  const load = async (name: string) => (await fetch(`${root}_shortdoc/${name}.json`)).json();
  library = new Library(await load('completions'), (await load('live')).manifest, 'demo');
});

const JAR = ['drain', 'fill', 'lid'];
const STATICS = ['empty', 'order'];

test.each<[string, string[]]>([
  ['Jar.', STATICS],
  ['Size.', ['Large', 'Small']],
  ['R.Jar.', STATICS],
  ['demo.text.', ['upper']],
  ['pantry.', JAR],
  ['const jar = Jar.empty(); jar.', JAR],
  ['new Jar().drain()\n  .', JAR],
  ['const jar = await Jar.order(); jar?.lid.', ['twist']],
  ['pantry.lid.twist(1).', JAR],
  ['let lid: Lid; lid.', ['twist']],
  ['(thing as Label).', ['date', 'words']],
  ["import * as all from 'demo'; all.Jar.", STATICS],
  ["import { Jar as Pot } from 'demo'; Pot.", STATICS],
  ["const { Size, Jar: Pot } = require('demo'); Pot.", STATICS],
  ['const { lid } = pantry; lid.', ['twist']],
  ['const jar = new Jar(); { const jar = 1; } jar.', JAR],
  ['function use(jar: Jar) { take(jar.', JAR],
  ['Jar.order().', []],
  ['const R = []; R.', []],
  ['(pantry) => pantry.', []],
  ['const jar = jar.', []],
  ['// Jar.', []],
  ["'Jar.", []],
])('%j is followed by %j', (code, names) => {
  const value = valueBefore(code, code.length - 1, library, []);
  expect([...library.membersOf(value ?? {}).keys()].sort()).toEqual(names);
});
