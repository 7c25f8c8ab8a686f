// The fenced code of a doc comment, and what its flags say.
import {
  isExemptFlag,
  isSkipFlag,
  labelsOutput,
  scriptLanguage,
} from '../../markdown/script-fences.js';
import type { ExampleMode, ExampleSource } from '../../model.js';
import { closingFence, dedent, fenceStart, type Line, textOf } from './doc-comment.js';

export interface Code
  extends Pick<ExampleSource, 'code' | 'line' | 'mode' | 'implicit' | 'isExempt' | 'output'> {
  /** Absent unless a fence names it. */
  language?: ExampleSource['language'];
}

export interface Fence {
  /** The indexes of its opening and closing lines. */
  start: number;
  end: number;
  /** Whether one of shortdoc's own flags makes it an example. */
  isFlagged: boolean;
  code?: Code;
}

const modes: ExampleMode[] = ['no-eval', 'depends', 'no-value', 'eval'];

/** Lines as code, without the blank ones around them. */
export function codeOf(lines: Line[], mode: ExampleMode = 'eval'): Code | undefined {
  const start = lines.findIndex(({ text }) => text.trim() !== '');
  const first = lines[start];
  const code = dedent(lines.slice(start).map(({ text }) => text)).join('\n');
  return first && { code: code.trimEnd(), line: first.number, mode };
}

/** The lines of the quotation that starts at `start` without their marks, or else all from there. */
function unquoted(lines: Line[], start: number): Line[] {
  const depth = /^(?:\s*>)*/.exec(lines[start]?.text ?? '')?.[0].replace(/\s/g, '').length;
  const marks = new RegExp(`^(?:\\s*>){${depth}}`);
  const rest = lines.slice(start);
  const count = rest.findIndex(({ text }) => !marks.test(text));
  return rest
    .slice(0, count < 0 ? undefined : count)
    .map((line) => ({ ...line, text: line.text.replace(marks, '') }));
}

/** The fences that hold JavaScript or TypeScript, or name no language. One that is output is not among them. */
export function scriptFences(lines: Line[]): Fence[] {
  const fences: Fence[] = [];
  for (let start = 0; start < lines.length; start++) {
    const opening = lines[start]?.text.replace(/^[\s>]*/, '') ?? '';
    const info = fenceStart.exec(opening)?.[2];
    if (info === undefined) continue;
    const own = unquoted(lines, start);
    const closing = closingFence(opening, own, 0);
    const body = own.slice(1, closing);
    const end = start + (closing ?? own.length - 1);

    const words = info
      .toLowerCase()
      .replace(/[\w-]+=("[^"]*"|'[^']*'|\S*)/g, '')
      .split(/[\s,{}]+/);
    const [name = ''] = words;
    const language = scriptLanguage(name);
    const flag = modes.find((mode) => words.includes(mode));
    const above = fences.at(-1);
    if (above?.code && labelsOutput(textOf(lines.slice(above.end + 1, start)))) {
      above.code.output = codeOf(body)?.code;
    } else if (language || name === '' || name === flag || isSkipFlag(name)) {
      const code = codeOf(body, words.some(isSkipFlag) ? 'no-eval' : flag);
      fences.push({
        start,
        end,
        isFlagged: flag !== undefined,
        code: code && { ...code, language, isExempt: words.some(isExemptFlag) || undefined },
      });
    }
    start = end;
  }
  return fences;
}
