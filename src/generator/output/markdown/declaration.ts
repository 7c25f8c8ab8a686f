import { symbolAddress } from '../../addresses.js';
import { codeFence, codeSpan, link } from '../../markdown/syntax.js';
import type { Declaration, Markdown, Parameter, Signature } from '../../model.js';
import { returnedMembers, shownParameters, tagTitle } from '../html/pages/symbol/layout.js';
import { type BlockWriter, item, listing, obsoleteNotice, paragraphs } from './blocks.js';
import { pageLink, type TextContext } from './links.js';

export const signaturesText = (signatures: Signature[]): Markdown =>
  signatures.length > 0 ? codeFence('ts', signatures.map(({ text }) => text).join('\n')) : '';

export const callsText = (calls: string[] = []): Markdown =>
  calls.length > 0 ? `**Called as** ${calls.map((call) => codeSpan(call)).join(', ')}` : '';

/** A type within a line, as a link if it starts with the name of one that has a page. */
export function typeText({ text, links, urls }: Signature, context: TextContext): Markdown {
  const head = links.find(({ start }) => start === 0);
  const url = urls?.find(({ start }) => start === 0)?.url;
  if (!head) return url ? link(codeSpan(text), url) : codeSpan(text);
  const address = symbolAddress(head.symbol) + (head.anchor ? `#${head.anchor}` : '');
  return pageLink(codeSpan(text), address, context);
}

function parameterItem(
  parameter: Parameter,
  written: (text: Markdown) => Markdown,
  context: TextContext,
): Markdown {
  const { name, type, optional, default: given, description, obsolete } = parameter;
  const facts = [
    type && typeText(type, context),
    given ? `default ${codeSpan(given)}` : optional && 'optional',
  ].filter(Boolean);
  return item(
    codeSpan(name) + (facts.length > 0 ? ` (${facts.join(', ')})` : ''),
    paragraphs(obsoleteNotice(obsolete, context), written(description)),
  );
}

export function declarationText(
  declaration: Declaration,
  blocks: BlockWriter,
  context: TextContext,
): Markdown {
  const { signatures, expansion, description, returns, throws, see, tags = [] } = declaration;
  const written = (markdown: Markdown): Markdown => blocks([{ kind: 'prose', markdown }]);
  const notes = (texts: Markdown[]): Markdown[] =>
    texts.map((text) => item(written(text).replace(/\n(?=.)/g, '\n  ')));
  return paragraphs(
    signaturesText(signatures),
    callsText(declaration.calls),
    written(description),
    expansion && ['**Comes to**', signaturesText([expansion])],
    shownParameters(declaration).map(({ title, parameters }) =>
      listing(
        `**${title}**`,
        parameters.map((parameter) => parameterItem(parameter, written, context)),
      ),
    ),
    listing(
      '**Fields of the result**',
      returnedMembers(declaration, context.symbols).map(({ name, summary, declarations }) => {
        const signature = declarations[0]?.signatures[0]?.text.replace(/\s+/g, ' ');
        return item(codeSpan(signature ?? name), written(summary));
      }),
    ),
    returns && `**Returns** ${written(returns)}`,
    listing('**Throws**', notes(throws)),
    tags.flatMap(({ name, text }) => [`**${tagTitle(name)}**`, written(text)]),
    listing('**See also**', notes(see)),
    blocks(declaration.examples),
  );
}
