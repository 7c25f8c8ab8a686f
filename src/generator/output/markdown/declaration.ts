import { symbolAddress } from '../../addresses.js';
import { codeFence, codeSpan, link } from '../../markdown/syntax.js';
import type { Declaration, Markdown, Parameter, Signature } from '../../model.js';
import { shownParameters, tagTitle } from '../html/pages/symbol/layout.js';
import {
  type BlockWriter,
  item,
  listing,
  obsoleteNotice,
  paragraphs,
  type TextContext,
} from './blocks.js';

export const signaturesText = (signatures: Signature[]): Markdown =>
  signatures.length > 0 ? codeFence('ts', signatures.map(({ text }) => text).join('\n')) : '';

/** A type within a line, as a link if it starts with the name of one that has a page. */
export function typeText({ text, links }: Signature): Markdown {
  const head = links.find(({ start }) => start === 0);
  if (!head) return codeSpan(text);
  return link(codeSpan(text), symbolAddress(head.symbol) + (head.anchor ? `#${head.anchor}` : ''));
}

function parameterItem(parameter: Parameter, context: TextContext): Markdown {
  const { name, type, optional, default: given, description, obsolete } = parameter;
  const facts = [
    type && typeText(type),
    given ? `default ${codeSpan(given)}` : optional && 'optional',
  ].filter(Boolean);
  return item(
    codeSpan(name) + (facts.length > 0 ? ` (${facts.join(', ')})` : ''),
    paragraphs(obsoleteNotice(obsolete, context), description),
  );
}

export function declarationText(
  declaration: Declaration,
  blocks: BlockWriter,
  context: TextContext,
): Markdown {
  const { signatures, description, returns, throws, see, tags = [] } = declaration;
  const notes = (texts: Markdown[]): Markdown[] =>
    texts.map((text) => item(text.replace(/\n(?=.)/g, '\n  ')));
  const markdown = paragraphs(
    signaturesText(signatures),
    description,
    shownParameters(declaration).map(({ title, parameters }) =>
      listing(
        `**${title}**`,
        parameters.map((parameter) => parameterItem(parameter, context)),
      ),
    ),
    returns && `**Returns** ${returns}`,
    listing('**Throws**', notes(throws)),
    tags.flatMap(({ name, text }) => [`**${tagTitle(name)}**`, text]),
    listing('**See also**', notes(see)),
  );
  return blocks([{ kind: 'prose', markdown }, ...declaration.examples]);
}
