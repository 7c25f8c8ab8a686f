import { TypeFormatFlags } from 'typescript/sync';
import { codeSpan } from '../../../markdown/syntax.js';
import type { Checker } from './checker.js';
import type { Flow, Misfit } from './relation.js';

type Wording = Record<Flow, [breaks: string, allows: string]>;

/** What a misfit means to callers of the old release; and, found the other way, to those of the new. */
const wordings: Record<Exclude<Misfit['kind'], 'unsure'>, Wording> = {
  type: { passed: ['no longer accepts', 'now accepts'], got: ['may now be', 'can no longer be'] },
  missing: { passed: ['is now required', 'is no longer required'], got: ['is gone', 'is new'] },
  optional: {
    passed: ['is now required', 'is no longer required'],
    got: ['may now be absent', 'is now always present'],
  },
  extra: { passed: ['is no longer accepted', 'is now accepted'], got: ['is new', 'is gone'] },
};

/** A sentence in Markdown. */
export function explain(
  checker: Checker,
  { kind, flow, path, type }: Misfit,
  breaks: boolean,
): string {
  if (kind === 'unsure') return 'The checker cannot tell whether this affects callers.';
  const phrase = wordings[kind][flow][breaks ? 0 : 1];
  const flags =
    TypeFormatFlags.UseSingleQuotesForStringLiteralType |
    TypeFormatFlags.UseAliasDefinedOutsideCurrentScope;
  const named = type ? ` ${codeSpan(checker.print(type, flags))}` : '';
  const place = placeOf(path);
  return `${place.charAt(0).toUpperCase()}${place.slice(1)} ${phrase}${named}.`;
}

/** As in "`size` of the result of `callback`". */
function placeOf(path: string[]): string {
  const parts: string[] = [];
  for (const step of path) {
    const continues = /^[.[]/.test(step) && parts.length > 0 && parts[0] !== '()';
    if (continues) parts[0] += step;
    else parts.unshift(step.replace(/^\./, ''));
  }
  const words: Record<string, string> = {
    '()': 'the result',
    '[]': 'an item',
    '(…)': 'the call signature',
  };
  return (
    parts.map((part) => (Object.hasOwn(words, part) ? words[part] : codeSpan(part))).join(' of ') ||
    'it'
  );
}
