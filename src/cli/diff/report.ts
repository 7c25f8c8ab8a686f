import { counted } from '../../generator/counted.js';
import { plainText } from '../../generator/markdown/parse.js';
import {
  changedLines,
  type Section,
  sectionsOf,
  verdictOn,
} from '../../generator/output/changes/sections.js';
import type { DiffResult } from '../../generator/releases/index.js';
import { hanging, indented, type Line, type Style, spaced, styled } from '../lines.js';

const WIDTH = 96;
const signs: Record<string, Style> = { '-': 'red', '+': 'green' };

export function diffLines(title: string, { changes, from, to, compared }: DiffResult): Line[] {
  const results =
    compared > 0
      ? `${counted(compared, 'result')} of the old release's examples ${compared === 1 ? 'was' : 'were'} compared.`
      : 'No result was compared: no example of the old release ran on both.';
  return spaced([
    [[styled('bold', title)]],
    ...sectionsOf(changes).map(sectionLines),
    [
      [styled(compared > 0 ? 'dim' : 'yellow', results)],
      [styled('bold', verdictOn(changes, from, to))],
    ],
  ]);
}

function sectionLines({ title, breaking, items }: Section): Line[] {
  const blocks = items.map((changes): Line[] => {
    const [first] = changes;
    const names = wrapped(changes.map(({ symbol }) => symbol)).map(
      (text): Line => [styled('bold', text)],
    );
    if (first.entry) names.at(-1)?.push(styled('dim', ` in ${first.entry}`));
    return [
      ...names,
      ...indented([
        ...(first.note ? hanging([], plainText(first.note)) : []),
        ...(first.source ? hanging([], first.source, 'cyan') : []),
        ...changedLines(first).map((line): Line => [styled(signs[line.charAt(0)] ?? 'dim', line)]),
      ]),
    ];
  });
  const isList = blocks.every((block) => block.length === 1);
  return [
    [styled(breaking ? 'red' : 'cyan', `${title} (${items.flat().length})`)],
    ...indented(isList ? blocks.flat() : spaced(blocks)),
  ];
}

function wrapped(names: string[]): string[] {
  const lines: string[] = [];
  for (const [index, name] of names.entries()) {
    const word = index < names.length - 1 ? `${name},` : name;
    const last = lines.at(-1);
    if (last !== undefined && last.length + word.length < WIDTH)
      lines[lines.length - 1] = `${last} ${word}`;
    else lines.push(word);
  }
  return lines;
}
