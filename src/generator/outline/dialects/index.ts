// Markdown that was written for VitePress, Docusaurus, Starlight or Jekyll, as GitHub would have it.

import type { Report } from '../../faults.js';
import { type Edit, editor } from '../../markdown/edits.js';
import type { Parse } from '../../markdown/parse.js';
import { type Fence, scanMarkdown } from '../../markdown/scan.js';
import { codeSpan, link } from '../../markdown/syntax.js';
import { addedBreak, closeBox, type Line, marks, openBox, plainTitle, unbox } from './boxes.js';
import { componentEdits, componentName, expression, lineBreaksOf } from './components.js';
import { captionEdit } from './fences.js';
import { scanUnindented } from './unindented.js';

/** `github` has only `:::` blocks added. `site` is a page of another generator, and `mdx` one in MDX. */
export type Dialect = 'github' | 'site' | 'mdx';

/** What matches outside code is replaced. */
type Rule = [pattern: RegExp, replace?: (...groups: (string | undefined)[]) => string];

// remark-directive cannot stand in: it reads neither `::: tip` nor `:::tip Title`.
const container: Rule = [
  /:{3,}(?<=^[ \t]*:+)[ \t]*([a-z][\w-]*)?(?:\[(.*)\])?(?:\{.*\})?(.*)/gim,
  (kind, title, rest = '') =>
    kind ? openBox(kind, title ?? rest.replace(/\{.*\}\s*$/, '')) : closeBox + addedBreak + rest,
];

const siteRules: Rule[] = [
  container,
  [/\{\/\*[\s\S]*?\*\/\}|^<(script|style)\b[\s\S]*?<\/\1>/gm],
  [/import (?<=(?:^\s*|\n\n)import )(?:[\w\s{},*$]+ from )?['"].*(?:\n.+)*/g],
  // A table of contents, Jekyll's tags and classes, and Vue's slots.
  [/(?=[[{<])(?<=^[ \t>]*)(?:\[\[toc\]\]|\{%.*%\}|\{:.*\}|<\/?template\b.*>)[ \t]*$/gim],
  [/(?<=[)*`])\{(?::[^{}\n]*|\.[\w .-]+|\w+="[^{}\n]*")\}/g],
  [/ ?\\?\{#([^\s"{}]+)\} *$(?<=^#{1,6} .*)/gm, (id) => `<a id="${id}"></a>`],
  [
    /^<<< +([^\s#{[]+).*/gm,
    (path = '') => `See ${link(codeSpan(path.replace(/^@\//, '')), path)}.`,
  ],
  [new RegExp(String.raw`\b[\w-]+=(?=\{)(?<=<[a-z][^<>]*)${expression}`, 'g')],
];

const mdxRules: Rule[] = [
  [
    /export (?<=(?:^\s*|\n\n)export )(?:const|let|function|default|async|\{).*(?:\n+[ \t})\]].*|\n.+)*/g,
  ],
  [/\{(["'`])([^\n]*?)\1\}/g, (_quote, text = '') => plainTitle(text)],
];

const component = new RegExp(`<(?=/?${componentName})`, 'g');

const partialImport = /^import (\w+) from ['"](\.[^'"]+\.mdx?)['"]/gm;

/**
 * What each line of `source` becomes. Syntax that a plugin has taught `parse` is left to it.
 * `readPartial` gives the text of a Markdown file that `source` imports.
 */
export function asOnGithub(
  source: string,
  dialect: Dialect,
  report: Report,
  parse: Parse,
  readPartial: (path: string) => string | undefined,
): Line[] {
  const text = source.replace(marks, '\ufffd');
  const rules = { github: [container], site: siteRules, mdx: [...siteRules, ...mdxRules] }[dialect];
  const matches = rules.flatMap(([pattern, replace]) =>
    Array.from(text.matchAll(pattern), (match) => ({ match, replace })),
  );
  if (dialect === 'github' && matches.length === 0) return unbox(text);

  const { fences, isProse } = findCode(text, dialect, parse);
  const edits = matches
    .filter(({ match }) => isProse(match.index + match[0].search(/\S/)))
    .map(({ match: { index, 0: whole }, match, replace }): Edit => {
      const markdown = (replace?.(...match.slice(1)) ?? '') + lineBreaksOf(whole);
      return { start: index, end: index + whole.length, text: markdown };
    });
  if (dialect !== 'github') {
    const partialOf = (name: string, offset: number): string | undefined => {
      const path = [...text.matchAll(partialImport)].find((match) => match[1] === name)?.[2];
      const partial = path && readPartial(path);
      if (!partial) return undefined;
      const reportHere: Report = (_, fault) => report(offset, fault);
      const lines = asOnGithub(partial, 'mdx', reportHere, parse, () => undefined);
      return shownOnly(lines, parse);
    };
    edits.push(...componentEdits(text, isProse, report, partialOf));
    edits.push(...fences.flatMap((fence) => captionEdit(text, fence)));
  }
  return unbox(editor(text, edits)());
}

/** The fences of a partial are not run, since no line of the page could be named or corrected. */
function shownOnly(lines: Line[], parse: Parse): string {
  const text = lines.map((line) => line.text).join('');
  const flags = scanMarkdown(text, parse)
    .fences.filter(({ language }) => language)
    .map(({ start }) => text.indexOf('\n', start))
    .map((end) => ({ start: end, end, text: ' ignore' }));
  return editor(text, flags)();
}

/** Keeps every offset. A comment becomes an instruction in HTML, which may hold a fence. */
const dress = (text: string): string =>
  text.replace(component, '=').replaceAll('{/*', '<?=').replaceAll('*/}', '=?>');

/** Where components stand, no tag hides a fence and indentation makes no code. */
function findCode(
  text: string,
  dialect: Dialect,
  parse: Parse,
): { fences: Fence[]; isProse(offset: number): boolean } {
  const plain = dialect === 'mdx' ? undefined : scanMarkdown(text, parse);
  const isMdx = !plain || (dialect === 'site' && dress(plain.prose) !== plain.prose);
  const { fences, prose } = isMdx ? scanUnindented(dress(text), parse) : plain;
  const shown = prose.replace(/(?<=<\?=)[\s\S]*?(?==\?>)/g, (body) => ' '.repeat(body.length));
  return { fences, isProse: (offset) => shown[offset] !== ' ' };
}
