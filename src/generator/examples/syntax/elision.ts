// Signs that the author left something out of an example.
import type { Span } from './parse.js';
import type { Shape } from './shape.js';

/** `// ...`, a comment that is all there is between brackets, or "more items" at the end of a list. */
export function isElision(code: string, { start, end }: Span): boolean {
  const text = code.slice(start, end);
  if (/^\W*?(?:\.{3}|…)/.test(text)) return true;
  if (!/^\s*[\]})]/.test(code.slice(end))) return false;
  const saysMore = /\.{3}|…|\b(?:more|rest|others?|etc|so on|omitted)\b/i.test(text);
  return saysMore || /[[{(]$/.test(code.slice(0, start).trimEnd());
}

/** As in `const token = 'eyJ...'`. */
export function isPlaceholder({ kind, value }: Shape): boolean {
  return kind === 'variable' && value?.type === 'StringLiteral' && /(?:\.{3}|…)$/.test(value.value);
}
