import { groupAddress } from '../../addresses.js';
import { codeFence, codeSpan, escapeText, link } from '../../markdown/syntax.js';
import type {
  Block,
  Declaration,
  Group,
  GroupEntry,
  Markdown,
  Parameter,
  SymbolPage,
} from '../../model.js';
import {
  anchor,
  blockWriter,
  item,
  linkTo,
  listing,
  obsoleteNotice,
  paragraphs,
  symbolItem,
  type TextContext,
} from './blocks.js';

/** What the rest of the site says of a symbol. */
export interface Relations {
  listings: { group: Group; entry: GroupEntry }[];
  /** The exports of a namespace. */
  children: SymbolPage[];
}

export function symbolText(
  symbol: SymbolPage,
  { listings, children }: Relations,
  context: TextContext,
): Markdown {
  const blocks = blockWriter(context);
  const isWritten = (block: Block): boolean =>
    block.kind === 'prose' || context.site.examples[block.id]?.origin === 'content';
  const gathered = listings.flatMap(({ group, entry }) => {
    const own = entry.blocks.filter(isWritten);
    return own.length > 0 ? [`## From ${groupLink(group)}`, blocks(own)] : [];
  });
  const members = symbol.members.flatMap((member) => [
    anchor(member.anchor),
    `### ${member.static ? 'static ' : ''}${codeSpan(member.name)}`,
    obsoleteNotice(member.obsolete, context),
    ...member.declarations.map((declaration) => declarationText(declaration, blocks)),
  ]);
  return paragraphs(
    `# ${escapeText(symbol.name)}`,
    obsoleteNotice(symbol.obsolete, context),
    symbol.declarations.map((declaration) => declarationText(declaration, blocks)),
    gathered,
    members.length > 0 && '## Members',
    members,
    listing('## Exports', children.map(symbolItem)),
    listing('## Details', details(symbol, [...new Set(listings.map(({ group }) => group))])),
  );
}

export const groupLink = ({ title, slug }: Group): Markdown =>
  linkTo({ text: title, address: groupAddress(slug) });

function declarationText(
  declaration: Declaration,
  blocks: (blocks: Block[]) => Markdown,
): Markdown {
  const { signatures, description, typeParameters, parameters, returns, throws, see } = declaration;
  const notes = (texts: Markdown[]): Markdown[] =>
    texts.map((text) => item(text.replace(/\n(?=.)/g, '\n  ')));
  return paragraphs(
    signatures.length > 0 && codeFence('ts', signatures.map(({ text }) => text).join('\n')),
    description,
    listing('**Type parameters**', parameterItems(typeParameters)),
    listing('**Parameters**', parameterItems(parameters)),
    returns && `**Returns** ${returns}`,
    listing('**Throws**', notes(throws)),
    listing('**See also**', notes(see)),
    blocks(declaration.examples),
  );
}

/** Nothing, if they would only repeat the signature. */
function parameterItems(parameters: Parameter[]): Markdown[] {
  if (!parameters.some((parameter) => parameter.description || parameter.default)) return [];
  return parameters.map(({ name, type, optional, default: given, description }) => {
    const facts = [
      type && codeSpan(type.text),
      given ? `default ${codeSpan(given)}` : optional && 'optional',
    ].filter(Boolean);
    return item(codeSpan(name) + (facts.length > 0 ? ` (${facts.join(', ')})` : ''), description);
  });
}

function details(symbol: SymbolPage, groups: Group[]): Markdown[] {
  const { kind, entries, manual, since, place, sourceUrl } = symbol;
  const source = codeSpan(`${place.file}:${place.line}`);
  return Object.entries({
    Kind: kind,
    'Exported from': entries.map(codeSpan).join(', '),
    Groups: groups.map(groupLink).join(', '),
    Manual: manual && linkTo(manual),
    Since: since && escapeText(since),
    Source: sourceUrl ? link(source, sourceUrl) : source,
  }).flatMap(([label, value]) => (value ? [item(label, value)] : []));
}
