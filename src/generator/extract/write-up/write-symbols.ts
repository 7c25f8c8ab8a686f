// Turns what the compiler said into the plain records of the model.
import type { ApiSymbol, ExampleSource, Place } from '../../model.js';
import { packagePath } from '../../project/paths.js';
import { type DocComment, tagsNamed, textOf } from '../comments/doc-comment.js';
import { lineAt, startOf } from '../comments/find-comments.js';
import { parameterLabel } from '../signatures/callable.js';
import { sourceUrl } from '../source-links.js';
import { lastName } from '../symbols/catalog.js';
import { describe } from './describe.js';
import type { Page } from './directory.js';
import type { Context } from './writer.js';

export function writeSymbols(given: Omit<Context, 'examples'>): {
  symbols: ApiSymbol[];
  examples: ExampleSource[];
} {
  const context: Context = { ...given, examples: new Map() };
  const { pages } = context.directory;
  // A shared example belongs to the page that is written first, which should be the original's.
  const order = [...pages.filter((page) => !isAlias(page)), ...pages.filter(isAlias)];
  const symbols = new Map(order.map((page) => [page, writeSymbol(context, page)]));
  return {
    symbols: pages.flatMap((page) => symbols.get(page) ?? []),
    examples: [...context.examples.values()],
  };
}

/** Whether its comment was written for another name. */
const isAlias = ({ item, forms }: Page): boolean =>
  item.symbol.name !== lastName(item.name) ||
  forms.some(({ comment, isBorrowed }) => isBorrowed || /@inheritdoc/i.test(comment?.source ?? ''));

function writeSymbol(context: Context, page: Page): ApiSymbol {
  const { config, manifest, directory } = context;
  const { id, kind, item } = page;
  const { documentation, comments } = describe(context, page);
  const place = placeOf(config.root, page);
  const [since] = tagValues(comments, 'since');
  return {
    id,
    name: item.name,
    kind,
    entries: item.entries,
    ...documentation,
    args: argsOf(page),
    members: page.members.map((member) => ({
      anchor: member.anchor,
      name: member.name,
      kind: member.kind,
      static: member.static,
      ...describe(context, page, member).documentation,
    })),
    namespace: item.namespace && directory.pageOf(item.namespace)?.id,
    categories: [...new Set(tagValues(comments, 'group', 'category'))],
    since: since?.replace(/\{@link\s+[^\s|}]+[\s|]+([^}]+)\}/, '$1').replace(/^v(?=\d)/, ''),
    place,
    sourceUrl: sourceUrl(place, config.sourceLinks, manifest.repository),
  };
}

/** The first line of each such tag. */
const tagValues = (comments: DocComment[], ...names: string[]): string[] =>
  comments
    .flatMap((comment) => tagsNamed(comment, ...names))
    .flatMap((tag) => textOf(tag.lines).split('\n')[0]?.trim() || []);

function placeOf(root: string, { forms: [first] }: Page): Place {
  if (!first) throw new Error('A symbol has no declaration.');
  const file = first.node.getSourceFile();
  const line = first.node === file ? 1 : lineAt(file, startOf(first.node));
  return { file: packagePath(root, file.fileName), line };
}

function argsOf({ kind, forms, members }: Page): string[] | undefined {
  if (kind !== 'function' && kind !== 'class') return undefined;
  const calls = members.find((member) => member.kind === 'constructor')?.forms ?? forms;
  const lists = calls.flatMap(({ callable }) => (callable ? [callable.parameters] : []));
  // An overload that takes nothing says least about the function.
  if (lists[0]?.length === 0) lists.sort((a, b) => b.length - a.length);
  return lists[0]?.filter(({ name }) => name !== 'this').map(parameterLabel);
}
