// Finds the comments that a declaration file lacks in the JavaScript that it describes.
import { readFileSync } from 'node:fs';
import { dirname, resolve } from 'node:path';
import { complete } from '../../project/entries/locate.js';
import { type DocComment, isHidden } from './doc-comment.js';
import { parseComment } from './parse.js';

interface CodeFile {
  /** By the top-level name that each stands before. */
  comments: Map<string, { source: string; line: number }>;
  /** What it passes on from other files, by the name that it exports. */
  named: Map<string, { from: string; name: string }>;
  stars: string[];
  /** Which of the files behind `stars` has each name, once one has been asked for. */
  starred?: Map<string, string>;
}

const documented =
  /(\/\*\*[\s\S]*?\*\/)(?:\s*(export\s+default\s+|export\s+)?(?:(?:async\s+)?function[\s*]+|(?:class|const|let|var)\s+|(?:module\.)?exports\.)([\w$]+))?/g;
const reExport = /^export\s*(?:\*|\{([^}]*)\})\s*from\s*['"](\.[^'"]*)['"]/gm;

function readCodeFile(file: string): CodeFile {
  const text = readFileSync(file, 'utf8');
  const code: CodeFile = { comments: new Map(), named: new Map(), stars: [] };
  const defaultName = /^export default ([\w$]+);?$/m.exec(text)?.[1];
  let [line, offset] = [1, 0];
  for (const { index, 1: source = '', 2: keyword, 3: name } of text.matchAll(documented)) {
    line += text.slice(offset, index).split(/\r\n?|\n/).length - 1;
    offset = index;
    const isTopLevel = index === 0 || /[\n\r;}\uFEFF]/.test(text[index - 1] ?? '');
    if (!name || !isTopLevel) continue;
    code.comments.set(name, { source, line });
    if (name === defaultName || keyword?.includes('default'))
      code.comments.set('default', { source, line });
  }
  for (const [, list, from = ''] of text.matchAll(reExport)) {
    if (list === undefined) code.stars.push(from);
    for (const item of list?.split(',') ?? []) {
      const [name = '', exported = name] = item.trim().split(/\s+as\s+/);
      code.named.set(exported, { from, name });
    }
  }
  return code;
}

export interface CodeComments {
  /** The comment on a top-level name of a file, or of a file that it re-exports. */
  find(file: string, name: string): DocComment | undefined;
  filesRead(): string[];
}

export function codeComments(): CodeComments {
  const files = new Map<string, CodeFile>();
  const locate = (from: string, file: string) =>
    complete(resolve(dirname(file), from), ['.js', '.mjs']);
  function read(file: string): CodeFile {
    const code = files.get(file) ?? readCodeFile(file);
    files.set(file, code);
    return code;
  }
  function starredIn(file: string): Map<string, string> {
    const code = read(file);
    if (code.starred) return code.starred;
    code.starred = new Map();
    for (const target of code.stars.flatMap((from) => locate(from, file) ?? [])) {
      const { comments, named } = read(target);
      for (const name of [...comments.keys(), ...named.keys(), ...starredIn(target).keys()]) {
        if (!code.starred.has(name)) code.starred.set(name, target);
      }
    }
    return code.starred;
  }
  function find(file: string, name: string, seen: Set<string>): DocComment | undefined {
    if (seen.has(file)) return undefined;
    seen.add(file);
    const own = read(file).comments.get(name);
    if (own) return parseComment(own.source, file, own.line);
    const named = read(file).named.get(name);
    const next = named ? locate(named.from, file) : starredIn(file).get(name);
    return next ? find(next, named?.name ?? name, seen) : undefined;
  }
  return {
    find(file, name) {
      const comment = find(file, name, new Set());
      return isHidden(comment) ? undefined : comment;
    },
    filesRead: () => [...files.keys()],
  };
}
