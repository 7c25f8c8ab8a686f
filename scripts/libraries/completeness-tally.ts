// Looks for each member name and comment of TypeDoc's JSON in the text of the built pages.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import type { Site } from '../../src/generator/model.js';

type Parts = { kind: 'text' | 'code' | 'inline-tag' | 'relative-link'; text: string }[];

/** What is read of TypeDoc's format. */
interface Reflection {
  id: number;
  name: string;
  kind: number;
  comment?: { summary: Parts; blockTags?: { tag: string; content: Parts }[] };
  inheritedFrom?: unknown;
  children?: Reflection[];
  signatures?: Reflection[];
  getSignature?: Reflection;
  setSignature?: Reflection;
  parameters?: Reflection[];
  typeParameters?: Reflection[];
  type?: { declaration?: Reflection };
}

export interface TypeDocProject extends Reflection {
  symbolIdMap: Record<number, { packageName: string }>;
}

export interface Tally {
  total: number;
  missing: string[];
}

// Sums of TypeDoc's ReflectionKind.
const withPages = 4 + 8 + 32 + 64 + 128 + 256 + 2097152;
const members = 16 + 512 + 1024 + 2048 + 262144;

const shownOtherwise = ['@example', '@group', '@category'];

const letters = (text: string): string => text.replace(/[^\p{L}\p{N}]+/gu, '').toLowerCase();

/** The runs of words in a comment. Code blocks, addresses and the labels of links are shown in other ways. */
function phrasesOf(parts: Parts): string[] {
  return parts
    .map(({ kind, text }) =>
      kind === 'text' || (kind === 'code' && !/^\s*```/.test(text)) ? text : '\0',
    )
    .join('')
    .split(
      /\0|<!--[\s\S]*?-->|<\/?[a-z][^<>]*>|&\w+;|\]\([^)]*\)|\]\[[^\]]*\]|^\s*\[.*\]:\s*.*|\[\^\w+\]|\[!\w+\]|^\s*\d+\. /m,
    )
    .map(letters)
    .filter(Boolean);
}

/** Of what is inherited, the description; of the rest, also what tags and parameters say. */
function commentsOf(reflection: Reflection, isInherited: boolean): Parts[] {
  const {
    comment,
    signatures = [],
    getSignature,
    setSignature,
    parameters = [],
    typeParameters = [],
  } = reflection;
  const tags = isInherited
    ? []
    : (comment?.blockTags ?? []).filter(({ tag }) => !shownOtherwise.includes(tag));
  const inner = [
    ...signatures,
    getSignature,
    setSignature,
    ...(isInherited ? [] : [...parameters, ...typeParameters]),
  ];
  return [
    comment?.summary ?? [],
    ...tags.map(({ content }) => content),
    ...inner.flatMap((each) => (each ? commentsOf(each, isInherited) : [])),
  ];
}

function textOfPage(folder: string, id: string): string {
  const html = readFileSync(join(folder, 'api', id, 'index.html'), 'utf8');
  return (/<main.*<\/main>/s.exec(html)?.[0] ?? '')
    .replace(/<\/?(span|a|wbr)\b[^>]*>/g, '')
    .replace(/<[^>]*>/g, ' ')
    .replace(/&(lt|#x3C|#60);/gi, '<')
    .replace(/&#?\w+;/g, ' ');
}

export function compareWithTypeDoc(
  project: TypeDocProject,
  folder: string,
): Record<'names' | 'comments', Tally> {
  const { symbols }: Site = JSON.parse(readFileSync(join(folder, 'site.json'), 'utf8'));
  const names: Tally = { total: 0, missing: [] };
  const comments: Tally = { total: 0, missing: [] };

  /** TypeDoc gives a declaration one page under one of its names, where shortdoc gives each name one. */
  function pageOf(path: string[]): string {
    const [whole, last] = [path.join('.'), path.at(-1)];
    const symbol =
      symbols.find(({ name }) => name === whole) ??
      symbols.find(({ name }) => name.split('.').at(-1) === last);
    return symbol ? textOfPage(folder, symbol.id) : '';
  }

  function visit(reflection: Reflection, path: string[]): void {
    const page = path.join('.');
    const text = pageOf(path);
    const words = letters(text);
    const own = [
      ...(reflection.children ?? []),
      ...(reflection.type?.declaration?.children ?? []),
    ].filter(
      // The members of the language's own types are one line here, by design.
      ({ id, kind }) => kind & members && project.symbolIdMap[id]?.packageName !== 'typescript',
    );
    for (const { name } of own) {
      const escaped = name.replace(/^\[|\]$/g, '').replace(/[^\w]/g, '\\$&');
      const asDeclared = new RegExp(
        `(?<![\\w$])${escaped}(?!\\w)['"\\]]?\\s*(\\??[:(<]|=|(?:Source\\s+)?new )`,
      );
      names.total++;
      if (!asDeclared.test(text)) names.missing.push(`${page}#${name}`);
    }
    for (const part of [reflection, ...own]) {
      const seen = new Set(['']);
      for (const parts of commentsOf(part, Boolean(part.inheritedFrom))) {
        const phrases = phrasesOf(parts);
        if (seen.has(phrases.join())) continue;
        seen.add(phrases.join());
        const lost = phrases.find((phrase) => !words.includes(phrase));
        comments.total++;
        if (lost) comments.missing.push(`a comment on ${page}#${part.name}: ${lost.slice(0, 80)}`);
      }
    }
    visitChildren(reflection, path);
  }

  function visitChildren({ children = [] }: Reflection, path: string[]): void {
    for (const child of children.filter(({ kind }) => kind & withPages))
      visit(child, [...path, child.name]);
  }

  // What a file assigns with `export =` is the package itself, whose comment is on the home page.
  visitChildren(project.children?.find(({ name }) => name === 'export=') ?? project, []);
  return { names, comments };
}
