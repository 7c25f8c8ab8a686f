// Reads tags of the form `@param {Type} [name=default] - text`.
import { type DocComment, type Tag, tagsNamed, textOf } from './doc-comment.js';

export interface TypedText {
  /** In TypeScript's spelling. */
  type?: string;
  text: string;
}

export interface NamedTag extends TypedText {
  name: string;
  optional: boolean;
  rest: boolean;
  default?: string;
}

/** The offset after the bracket that closes the one that `text` starts with. */
function endOfBrackets(text: string, open: string, close: string): number | undefined {
  let depth = 0;
  for (let index = 0; index < text.length && text[0] === open; index++) {
    if (text[index] === open) depth++;
    else if (text[index] === close && --depth === 0) return index + 1;
  }
  return undefined;
}

const withoutDash = (text: string): string => text.replace(/^[ \t]*[-–—:](\s+|$)/, '').trim();

function splitType(tag: Tag): TypedText {
  const text = textOf(tag.lines);
  const end = text.startsWith('{@') ? undefined : endOfBrackets(text, '{', '}');
  if (!end) return { text };
  return { type: text.slice(1, end - 1).trim(), text: text.slice(end).trimStart() };
}

/** Respells what Closure types write differently. */
function asTypeScript(type: string): string {
  return type
    .replace(/^\(([^()]*)\)$/, '$1')
    .replaceAll('.<', '<')
    .replace(/(?<![\w'"/])\*(?![\w'"/])|^\?$/g, 'any')
    .replace(/^!/, '')
    .replace(/^\?(.+)/, '$1 | null')
    .replace(/\s*\|\s*(?=([^'"]*['"][^'"]*['"])*[^'"]*$)/g, ' | ');
}

export function readTypedText(tag: Tag): TypedText {
  const { type, text } = splitType(tag);
  return { type: type && asTypeScript(type), text: withoutDash(text) };
}

export function readNamedTag(tag: Tag): NamedTag {
  const { type = '', text } = splitType(tag);
  const bracketEnd = endOfBrackets(text, '[', ']');
  const head = bracketEnd
    ? text.slice(1, bracketEnd - 1)
    : (/^(\.{3})?[\p{ID_Continue}$]([\p{ID_Continue}$.]|\[\]|-\w)*\??/u.exec(text)?.[0] ?? '');
  const [name = '', ...value] = head.split('=');
  const isRestType = type.startsWith('...');
  const element = asTypeScript(type.replace(/^\.{3}|=$/g, ''));
  const list = /[ (]/.test(element) ? `(${element})[]` : `${element}[]`;
  return {
    name: name.trim().replace(/^\.{3}|[?.]$/g, ''),
    type: (isRestType ? list : element) || undefined,
    optional: bracketEnd !== undefined || type.endsWith('=') || name.endsWith('?'),
    rest: isRestType || name.startsWith('...'),
    default: value.join('=').trim() || undefined,
    text: withoutDash(text.slice(bracketEnd ?? head.length)),
  };
}

export const parameterTags = (comment: DocComment | undefined): NamedTag[] =>
  tagsNamed(comment, 'param', 'params', 'arg', 'argument')
    .map(readNamedTag)
    .filter((tag) => tag.name !== '');

/** `@template K, V` names two. */
export const typeParameterTags = (comment: DocComment | undefined): NamedTag[] =>
  tagsNamed(comment, 'template', 'typeparam')
    .map(readNamedTag)
    .flatMap((tag) => {
      const more = /^(,\s*[A-Z]\w*)+/.exec(tag.text)?.[0] ?? '';
      const text = withoutDash(tag.text.slice(more.length));
      return (tag.name + more).split(/,\s*/).map((name) => ({ ...tag, name, text }));
    })
    .filter((tag) => tag.name !== '');

export function returnTag(comment: DocComment | undefined): TypedText | undefined {
  const [tag] = tagsNamed(comment, 'returns', 'return');
  return tag && readTypedText(tag);
}
