// Finds the code among the prose of a doc comment.
import { dedent, fenceStart, type Line, textOf } from './doc-comment.js';
import { type Code, codeOf, scriptFences } from './fences.js';

export interface CodePiece extends Code {
  kind: 'code';
}

export type Piece = { kind: 'prose'; text: string } | CodePiece;

const isBlank = (line: Line): boolean => line.text.trim() === '';

function prose(lines: Line[]): Piece[] {
  const text = dedent(lines.map((line) => line.text))
    .join('\n')
    .trim();
  return text === '' ? [] : [{ kind: 'prose', text }];
}

function code(lines: Line[]): Piece[] {
  const found = codeOf(lines);
  return found ? [{ ...found, kind: 'code' }] : [];
}

/** The prose and code of one `@example` tag, in order.  */
export function readExample(tagLines: Line[]): Piece[] {
  const { caption, lines } = splitCaption(tagLines);
  const fences = lines.filter((line) => fenceStart.test(line.text.replace(/^[\s>]*/, '')));
  // A fence may have been closed without being opened.
  const isStray = fences.length === 1 && fences[0] === lines.findLast((line) => !isBlank(line));
  const pieces =
    fences.length > 0 && !isStray
      ? splitAtFences(lines)
      : readUnfenced(
          lines.filter((line) => line !== fences[0]),
          tagLines[0]?.number,
        );
  return [...caption, ...pieces];
}

function splitAtFences(lines: Line[]): Piece[] {
  const pieces: Piece[] = [];
  let proseStart = 0;
  for (const { start, end, code } of scriptFences(lines)) {
    pieces.push(...prose(lines.slice(proseStart, start)));
    if (code) pieces.push({ ...code, kind: 'code' });
    proseStart = end + 1;
  }
  return [...pieces, ...prose(lines.slice(proseStart))];
}

function splitCaption(lines: Line[]): { caption: Piece[]; lines: Line[] } {
  const end = lines.findIndex((line) => line.text.includes('</caption>'));
  const head = textOf(lines.slice(0, end + 1));
  const [, text, after = ''] = /^<caption>([\s\S]*?)<\/caption>\s*(.*)$/.exec(head) ?? [];
  const last = lines[end];
  if (text === undefined || !last) return { caption: [], lines };
  return {
    caption: prose([{ ...last, text }]),
    lines: [{ ...last, text: after }, ...lines.slice(end + 1)],
  };
}

const keyword =
  /^(const|let|var|import|export|await|new|function|class|type|interface|enum|return|throw|if|for|while|try|async|declare|typeof|void|delete)\b/;

/** Whether a line reads as words, which no statement does. */
function isSentence(text: string): boolean {
  if (/^\s*\{@(include|link)/.test(text)) return true;
  const words = text.trim().replace(/`[^`]+`|\s\([^()]*\)/g, ' code');
  if (keyword.test(words) || /[=;{}([]|\/\/|\s(instanceof|in|as|satisfies)\s+\S+$/.test(words))
    return false;
  return /^(#+ |\*\*)?\p{L}[\p{L}'’-]*(,? +[\p{L}\d'"]|:\**$)/u.test(words);
}

function readUnfenced(written: Line[], tagLine: number | undefined): Piece[] {
  const [head, ...tail] = written;
  if (!head) return [];
  const isOnTagLine = head.number === tagLine && !isBlank(head);
  const hasMore = tail.some((line) => !isBlank(line));
  const quoted = hasMore ? undefined : /^`([^`]+)`$/.exec(head.text.trim())?.[1];
  if (quoted) return code([{ ...head, text: quoted }]);
  if (!isOnTagLine) return splitAtSentences(written);
  if (isSentence(head.text) || (hasMore && /^\p{L}[\p{L}-]*$/u.test(head.text.trim()))) {
    return [...prose([head]), ...splitAtSentences(tail)];
  }
  // The lines below may hang under the first.
  const texts = dedent(tail.map((line) => line.text));
  return splitAtSentences([head, ...tail.map((line, i) => ({ ...line, text: texts[i] ?? '' }))]);
}

/** A paragraph that starts with a sentence is prose, unless it is within a bracket, text or comment. */
function splitAtSentences(lines: Line[]): Piece[] {
  const runs: { isProse: boolean; lines: Line[] }[] = [];
  let afterBlank = true;
  for (const line of lines) {
    const run = runs.at(-1);
    const mayBeProse = !run || run.isProse || afterBlank;
    const isProse = isBlank(line)
      ? (run?.isProse ?? true)
      : mayBeProse && isSentence(line.text) && (!run || run.isProse || isClosed(run.lines));
    if (run?.isProse === isProse) run.lines.push(line);
    else runs.push({ isProse, lines: [line] });
    afterBlank = isBlank(line);
  }
  return runs.flatMap((run) => (run.isProse ? prose(run.lines) : code(run.lines)));
}

function isClosed(lines: Line[]): boolean {
  const text = textOf(lines).replace(/\/\/.*|\/\*[\s\S]*?\*\/|`[^`]*`|'.*?'|".*?"/g, '');
  return !/`|\/\*/.test(text) && text.split(/[([{]/).length === text.split(/[)\]}]/).length;
}

/** A description in which each fence of script is replaced by the id of its example. */
export function withExamples(lines: Line[], idOf?: (piece: CodePiece) => string): string {
  const texts: (string | undefined)[] = dedent(lines.map((line) => line.text));
  for (const { start, end, isFlagged, code } of scriptFences(lines)) {
    if (!code || !idOf) continue;
    const id = idOf({ ...code, kind: 'code', implicit: !isFlagged || undefined });
    const margin = /^[\s>]*/.exec(texts[start] ?? '')?.[0];
    texts.fill(undefined, start, end + 1);
    texts[start] = ['```shortdoc-example', id, '```'].map((text) => margin + text).join('\n');
  }
  return texts
    .filter((text) => text !== undefined)
    .join('\n')
    .trim();
}
