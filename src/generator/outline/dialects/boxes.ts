// `:::` blocks and components hold other Markdown. Here they become what GitHub has for that.
import { escapeText } from '../../markdown/syntax.js';

// Until the text is put together again, these mark where a box opens or closes, and a line break
// that the file does not have. Unicode sets them aside for such use.
export const marks = /[\ufdd0-\ufdd2]/g;
export const addedBreak = '\ufdd0';
const opens = '\ufdd1';
export const closeBox = '\ufdd2';

/** Stands first on a line of its own. `kind` is a name such as `tip`, `details` or `code-group`. */
export const openBox = (kind: string, title: string): string =>
  `${opens}${kind.toLowerCase().replace(/\s/g, '')} ${title.replace(/\s+/g, ' ').trim()}`;

const alerts = new Map(
  Object.entries({
    NOTE: ['note', 'info', 'aside', 'callout', 'admonition'],
    TIP: ['tip', 'hint', 'success'],
    IMPORTANT: ['important'],
    WARNING: ['warning', 'warn', 'caution'],
    CAUTION: ['danger', 'error'],
  }).flatMap(([alert, kinds]) => kinds.map((kind) => [kind, alert])),
);

export const isAlert = (kind: string): boolean => alerts.has(kind.toLowerCase());

/** Deeper boxes leave only their title, since the parser slows down with the depth of quotations. */
const maxDepth = 10;

interface Box {
  /** The white space before its opening mark. */
  indent: string;
  /** How far its first line of content is indented, which means nothing. */
  depth?: number;
  prefix: string;
  opening: string[];
  closing: string[];
  /** Its title, if it is a tab after the first. */
  tab?: string;
  tabs?: number;
}

/** What a line of a file became, line break included. */
export interface Line {
  text: string;
  /** The tab that holds it, if that is an alternative to the first of its set. */
  tab?: string;
}

function boxOf(indent: string, kind: string, title: string): Box {
  const alert = alerts.get(kind);
  const box = { indent, prefix: '', opening: title ? [`**${title}**`, ''] : [], closing: [] };
  if (alert) return { ...box, prefix: '> ', opening: [`> [!${alert}] ${title}`.trimEnd(), '>'] };
  if (kind !== 'details') return box;
  const summary = `<details><summary>${title.replace(/`([^`]+)`/g, '<code>$1</code>') || 'Details'}</summary>`;
  return { ...box, opening: [summary, ''], closing: ['', '</details>'] };
}

/** A title that was given as plain text. */
export const plainTitle = (text: string): string => (text.includes('`') ? text : escapeText(text));

/** Turns the marks in `text` into Markdown. Gives what each line of the file became. */
export function unbox(text: string): Line[] {
  const open: Box[] = [];
  const place = (line: string): string =>
    open.reduceRight((inner, box) => {
      const depth = inner.search(/\S/);
      if (depth < 0) return (box.indent + box.prefix).trimEnd();
      box.depth ??= Math.max(depth, box.indent.length);
      return box.indent + box.prefix + inner.slice(Math.min(depth, box.depth));
    }, line);
  const convert = (line: string): string[] => {
    const content = line.trimStart();
    if (content.startsWith(closeBox)) {
      const { indent = '', closing = [] } = open.pop() ?? {};
      return [...closing, ''].map((own) => place(own && indent + own));
    }
    if (!content.startsWith(opens)) return [place(line)];
    const [kind = '', ...title] = content.slice(1).split(' ');
    const box = boxOf(
      line.slice(0, -content.length),
      open.length < maxDepth ? kind : '',
      title.join(' '),
    );
    const lines = ['', ...box.opening].map((own) => place(own && box.indent + own));
    const outer = open.at(-1);
    if (outer && /^tab(item|panel)?$/.test(kind)) {
      outer.tabs = (outer.tabs ?? 0) + 1;
      if (outer.tabs > 1) box.tab = title.join(' ') || String(outer.tabs);
    }
    open.push(box);
    return lines;
  };
  let last = '';
  return text.split('\n').map((line) => {
    const tab = open.findLast((box) => box.tab)?.tab;
    const isMarked = line.search(marks) >= 0;
    const lines = line
      .split(addedBreak)
      .flatMap(convert)
      .filter((own) => {
        const isSpare = isMarked && own === last && /^[\s>]*$/.test(own);
        last = own;
        return !isSpare;
      });
    return { text: lines.map((own) => `${own}\n`).join(''), tab };
  });
}
