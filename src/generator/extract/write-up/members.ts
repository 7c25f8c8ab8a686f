import type { Node } from 'typescript/ast';
import type { ApiSymbol, Member, Signature } from '../../model.js';
import { isOwnPath, packagePath } from '../../project/paths.js';
import { type DocComment, hasTag, tagValues } from '../comments/doc-comment.js';
import { lineAt, startOf } from '../comments/find-comments.js';
import { unbundled } from '../signatures/callable.js';
import { isLikelyCommitted, sourceUrl } from '../source-links.js';
import { declaredName } from '../symbols/syntax.js';
import { unlessEmpty } from './declaration.js';
import { describe } from './describe.js';
import type { PageMember } from './directory.js';
import type { Context, Writer } from './writer.js';

export function writeMember(context: Context, member: PageMember, writer: Writer): Member {
  const { anchor, name, kind, owner, forms } = member;
  const { documentation, comments } = describe(forms, writer);
  return {
    anchor,
    name,
    kind,
    static: member.static,
    ...documentation,
    protected: member.protected || undefined,
    event: comments.some((comment) => hasTag(comment, 'event', 'eventproperty')) || undefined,
    since: sinceOf(comments),
    categories: unlessEmpty(categoriesOf(comments)),
    from: owner && nameOf(context, owner),
    sourceUrl: forms[0] && sourceOfNode(context, forms[0].node).sourceUrl,
  };
}

/** The name of a declaration, linked to its page if it has one. */
export function nameOf({ directory }: Context, node: Node): Signature {
  const page = directory.pageAt(node);
  const text = page?.item.name ?? unbundled(declaredName(node) ?? 'default', node);
  return { text, links: page ? [{ start: 0, end: text.length, symbol: page.id }] : [] };
}

export const categoriesOf = (comments: DocComment[]): string[] => [
  ...new Set(tagValues(comments, 'group', 'category')),
];

export const sinceOf = (comments: DocComment[]): string | undefined =>
  tagValues(comments, 'since')[0]
    ?.replace(/\{@link\s+[^\s|}]+[\s|]+([^}]+)\}/, '$1')
    .replace(/^v(?=\d)/, '');

export function sourceOfNode(
  { config, sourceMaps }: Context,
  node: Node,
): Pick<ApiSymbol, 'place' | 'source' | 'sourceUrl'> {
  const file = node.getSourceFile();
  const offset = node === file ? 0 : startOf(node);
  const place = { file: packagePath(config.root, file.fileName), line: lineAt(file, offset) };
  const origin = sourceMaps.originOf(file, offset);
  const mapped = origin && { file: packagePath(config.root, origin.path), line: origin.line };
  const source = mapped && isOwnPath(mapped.file) ? mapped : undefined;
  const url = sourceUrl(source ?? place, config.sourceLinks, config.manifest.repository);
  const isGenerated = !url && !isLikelyCommitted((source ?? place).file);
  return { place, source: isGenerated ? false : source, sourceUrl: url };
}
