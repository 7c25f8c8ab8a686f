import { join } from 'node:path';
import type { Place } from '../../model.js';
import { readTextOrNothing } from '../../project/decode.js';

/** The model keeps no lines for prose, so the start of `text` is looked for nearest a known place. */
export function placeNear(root: string, { file, line }: Place, text: string): Place {
  const start = /^[^\n)\]}>]*\]?[^\s)]*/.exec(text)?.[0] ?? '';
  const [found = line] = readTextOrNothing(join(root, file))
    .split('\n')
    .flatMap((source, index) => (source.includes(start) ? [index + 1] : []))
    .sort((a, b) => Math.abs(a - line) - Math.abs(b - line));
  return { file, line: found };
}
