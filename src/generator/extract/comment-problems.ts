// What has gone stale in doc comments: links, the names of parameters, and misspelt tags.
import type { Node } from 'typescript/ast';
import { type Checker, SymbolFlags } from 'typescript/sync';
import type { Problem } from '../problem.js';
import { isOwnFile, packagePath } from '../project/paths.js';
import { didYouMean, isSlip, nearest } from '../suggest.js';
import { type DocComment, tagsNamed } from './comments/doc-comment.js';
import { outsideCode } from './comments/prose.js';
import { placedTags } from './comments/tag-names.js';
import { readNamedTag } from './comments/typed-tags.js';
import type { Form } from './symbols/forms.js';
import { isInJavaScript } from './symbols/syntax.js';
import type { Directory, Page } from './write-up/directory.js';
import type { Context } from './write-up/writer.js';

type Fault = Pick<Problem, 'code' | 'line' | 'message' | 'hint'>;

/** One place where a comment is shown, with all the overloads of what it is on. */
interface Showing {
  page: Page;
  node: Node;
  forms: Form[];
}

/** A comment may be shown on several pages. It is at fault only in what is amiss on all of them. */
export function commentProblems(context: Context, checker: Checker): Problem[] {
  const {
    directory,
    config: { root },
  } = context;
  const shown = new Map<DocComment, Showing[]>();
  for (const page of directory.pages) {
    for (const { forms } of [page, ...page.members]) {
      for (const { comment, node } of forms) {
        if (comment) shown.set(comment, [...(shown.get(comment) ?? []), { page, node, forms }]);
      }
    }
  }
  const problems = [...shown].flatMap(([comment, showings]) => {
    // What is borrowed from a dependency or from compiled code has no place here to be told at.
    const isWritten = showings.some(({ node }) =>
      node.getSourceFile().text.includes(comment.source),
    );
    if (!isWritten || !isOwnFile(root, comment.file)) return [];
    const faults = [
      ...deadLinks(comment, showings, context, checker),
      ...staleParameters(comment, showings, checker),
      ...misspeltTags(comment),
    ];
    const file = packagePath(root, comment.file);
    return faults.map((fault): Problem => ({ severity: 'warning', file, ...fault }));
  });
  return [...new Map(problems.map((each) => [JSON.stringify(each), each])).values()];
}

/** Only a link to a name is judged: not one to an address, a file, or a name in another package. */
const NAMED_LINK = outsideCode(/\{@link(?:code|plain)?\s+([\w$#(][\w$.#~():]*)(?=[\s|}])/);

function deadLinks(
  comment: DocComment,
  showings: Showing[],
  { directory, outside }: Context,
  checker: Checker,
): Fault[] {
  if (!comment.source.includes('{@link')) return [];
  const text = comment.source.replace(/^[ \t]*\*/gm, '');
  return [...text.matchAll(NAMED_LINK)].flatMap(({ 3: target, index }) => {
    if (!target || /^\w+:|\.(?:md|html)\b/.test(target)) return [];
    const isAlive = (showing: Showing): boolean =>
      directory.find(target, showing.page) !== undefined ||
      outside.addressOf(target, showing.node) !== undefined ||
      isDeclared(target, showing, directory, checker);
    // Some generators find a member by its name alone.
    const isMember = ({ members }: Page): boolean => members.some(({ name }) => name === target);
    if (showings.some(isAlive) || directory.pages.some(isMember)) return [];
    const [, owner = '', name = target] = /^(.*[.#~])([^.#~]+)$/.exec(target) ?? [];
    const holder =
      owner && showings[0] && directory.find(owner.slice(0, -1), showings[0].page)?.page;
    const names = holder
      ? holder.members.map((each) => each.name)
      : directory.pages.map(({ item }) => item.name);
    const near = nearest(holder ? name : target, names);
    return {
      code: 'broken-link',
      line: comment.line + text.slice(0, index).split('\n').length - 1,
      message: `\`{@link ${target}}\` leads nowhere.${didYouMean(near && (holder ? owner : '') + near)}`,
      hint: 'Name an export or one of its members, or write the name in backticks.',
    };
  });
}

/** What has no page may still exist: a parameter, a private name, a dependency's, or a global. */
function isDeclared(
  target: string,
  { page, node, forms }: Showing,
  directory: Directory,
  checker: Checker,
): boolean {
  const [head = '', member] = target
    .replace(/^this\.|:\w+|[()]/g, '')
    .split(/[.#~]/)
    .filter(Boolean);
  const isInSignature = forms.some(({ text }) => text.split(/[^\w$]+/).includes(head));
  const owner = member === undefined ? page : (directory.named(head, page) as Page | undefined);
  if (owner && hasProperty(owner, member ?? head, checker)) return true;
  if (member !== undefined && owner) return false;
  const meaning = SymbolFlags.Value | SymbolFlags.Type | SymbolFlags.Namespace | SymbolFlags.Alias;
  return (
    isInSignature || head in globalThis || checker.resolveName(head, meaning, node) !== undefined
  );
}

function hasProperty({ item: { symbol } }: Page, name: string, checker: Checker): boolean {
  const types = [checker.getDeclaredTypeOfSymbol(symbol), checker.getTypeOfSymbol(symbol)];
  return types.some((type) =>
    (type.isUnionType() ? type.getTypes() : [type]).some((each) => each.getProperty(name)),
  );
}

/** With more than this, overloads stand for a rest parameter. */
const MAX_ARITIES = 4;

function staleParameters(comment: DocComment, showings: Showing[], checker: Checker): Fault[] {
  const tags = tagsNamed(comment, 'param', 'arg', 'argument').filter(({ file }) => !file);
  const forms = showings.flatMap((each) => each.forms).filter(({ callable }) => callable);
  const parameters = forms.flatMap(({ callable }) => callable?.parameters ?? []);
  // A tag may give any name to a pattern, to one of the rest, and to what a wrapper takes.
  const isOpen =
    new Set(forms.map(({ callable }) => callable?.parameters.length)).size > MAX_ARITIES ||
    forms.some(
      ({ node, isBorrowed }) =>
        isBorrowed ||
        (isInJavaScript(node) && /\barguments\b|^[^=({]*=\s*[\w$.]+\(/.test(node.getText())),
    ) ||
    parameters.some(({ rest, node }) => rest || !node || /^[[{]/.test(node.getText()));
  if (tags.length === 0 || forms.length === 0 || isOpen) return [];
  // The comment may stand on the implementation, which is no overload.
  const { text: file } = (forms[0] as Form).node.getSourceFile();
  const start = file.indexOf(comment.source);
  const [own = ''] = file.slice(start + comment.source.length).split(/\{\s*\n|\/\*\*/, 1);
  const texts = [own, ...forms.map(({ text }) => text)];
  const words = new Set(texts.flatMap((text) => text.split(/[^\w$]+/)).map(withoutMarks));
  const named = tags.map((tag) => ({
    line: tag.lines[0]?.number,
    name: readNamedTag(tag).name.split(/[.[]/)[0] ?? '',
  }));
  const untagged = parameters
    .map(({ name }) => name)
    .filter((each) => !named.some(({ name }) => name === each));
  return named.flatMap(({ name, line }) => {
    if (!name || words.has(withoutMarks(name))) return [];
    const types = checker.getTypeAtLocation(parameters.flatMap(({ node }) => node ?? []));
    if (types.some((type) => type.getNonNullableType().getProperty(name))) return [];
    const near = new Set(untagged).size === 1 ? untagged[0] : nearest(name, untagged);
    return {
      code: 'stale-parameter',
      line,
      message: `\`@param ${name}\` names no parameter.${didYouMean(near)}`,
      hint: 'Rename the tag, or remove it.',
    };
  });
}

/** An underscore marks a parameter as unused, and a bundler numbers one that hides another name. */
const withoutMarks = (name: string): string => name.replace(/^_+|_+$|\$?\d+$/g, '');

/** The tags that change a page, and are long enough to be told from other words. */
const COMMON_TAGS = `example param returns throws deprecated internal private hidden category group
  since remarks summary description template typeParam default defaultValue inheritDoc experimental
  packageDocumentation`.split(/\s+/);

function misspeltTags({ tags }: DocComment): Fault[] {
  return tags.flatMap(({ name, written = name, lines, file }) => {
    const isKnown = file || placedTags.has(name) || name === 'experimental';
    const near = isKnown ? undefined : COMMON_TAGS.find((each) => isSlip(name, each));
    if (!near) return [];
    return {
      code: 'unknown-tag',
      line: lines[0]?.number,
      message: `\`@${written}\` is no known tag.${didYouMean(`@${near}`)}`,
      hint: 'Correct it: until then its text is shown as it stands.',
    };
  });
}
