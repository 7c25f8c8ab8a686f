// The fenced code of a doc comment, and what its flags say.
import { skipFlag } from '../../markdown/skip-flag.js';
import type { ExampleMode, ExampleSource } from '../../model.js';
import { closingFence, dedent, fenceStart, type Line } from './doc-comment.js';

export interface Code extends Pick<ExampleSource, 'code' | 'line' | 'mode'> {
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

function languageOf(name: string): Code['language'] {
  if (/^([cm]?ts|tsx|typescript)$/.test(name)) return 'ts';
  return /^([cm]?js|jsx|javascript)$/.test(name) ? 'js' : undefined;
}

/** Lines as code, without the blank ones around them. */
export function codeOf(lines: Line[], mode: ExampleMode = 'eval'): Code | undefined {
  const start = lines.findIndex(({ text }) => text.trim() !== '');
  const first = lines[start];
  const code = dedent(lines.slice(start).map(({ text }) => text)).join('\n');
  return first && { code: code.trimEnd(), line: first.number, mode };
}

/** The fences that hold JavaScript or TypeScript, or name no language. */
export function scriptFences(lines: Line[]): Fence[] {
  const fences: Fence[] = [];
  for (let start = 0; start < lines.length; start++) {
    const text = lines[start]?.text ?? '';
    const info = fenceStart.exec(text)?.[2];
    if (info === undefined) continue;
    const end = closingFence(text, lines, start) ?? lines.length;
    const words = info
      .toLowerCase()
      .replace(/[\w-]+=("[^"]*"|'[^']*'|\S*)/g, '')
      .split(/[\s,{}]+/);
    const [name = ''] = words;
    const language = languageOf(name);
    const flag = modes.find((mode) => words.includes(mode));
    if (language || name === '' || name === flag || skipFlag.test(name)) {
      const mode = words.some((word) => skipFlag.test(word)) ? 'no-eval' : flag;
      const code = codeOf(lines.slice(start + 1, end), mode);
      fences.push({
        start,
        end,
        isFlagged: flag !== undefined,
        code: code && { ...code, language },
      });
    }
    start = end;
  }
  return fences;
}

const arrow = /\/\/\s*(=>|→|⇒)/;
const commentAfterCode = /^\s*[^\s/][\s\S]*?[\s;)\]]\/[/*](?!\*)/m;
const assertion = /\b(assert\w*(\.\w+)*|expect\w*)\s*[(<]/;

/** Whether a fence among prose may state a result. What it does state is read when it is run. */
export function mayHoldClaim({ code, language }: Code): boolean {
  if (arrow.test(code)) return true;
  return language !== undefined && (commentAfterCode.test(code) || assertion.test(code));
}
