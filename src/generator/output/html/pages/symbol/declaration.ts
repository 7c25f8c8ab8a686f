import type { Declaration, Member, Parameter, Stage } from '../../../../model.js';
import { escapeText, type Html } from '../../markup.js';
import { blocksHtml, withExamples } from '../blocks.js';
import type { PageContext } from '../context.js';
import { obsoleteView } from '../entry.js';
import { returnedMembers, shownParameters, tagTitle } from './layout.js';
import { signaturesHtml } from './signatures.js';
import type { DeclarationView, ParameterView } from './view.js';

function parameterView(
  parameter: Parameter,
  all: Parameter[],
  context: PageContext,
): ParameterView {
  const { name, optional, type, default: initial } = parameter;
  const holders = all.filter((one) => name.startsWith(`${one.name}.`));
  const path = holders.length > 0 ? `${holders.at(-1)?.name}.` : '';
  const parts = [
    path && `<span class="c">${escapeText(path)}</span>`,
    `<b>${escapeText(name.slice(path.length))}</b>${optional ? '?' : ''}`,
    type ? `: ${context.signature(type)}` : '',
    initial ? ` = ${context.code(initial)}` : '',
  ];
  return {
    code: parts.join(''),
    description: withExamples(context.prose.block(parameter.description), context),
    depth: holders.length,
    obsolete: obsoleteView(parameter.obsolete, context),
  };
}

const returnedView = (member: Member, context: PageContext): ParameterView => ({
  code: member.declarations
    .flatMap(({ signatures }) => signatures.slice(0, 1).map((one) => context.signature(one)))
    .slice(0, 1)
    .join(''),
  description: context.prose.block(member.summary),
  depth: member.name.split('.').length - 1,
  obsolete: obsoleteView(member.obsolete, context),
});

export const callsHtml = (calls: string[] | undefined, { code }: PageContext): Html | undefined =>
  calls && signaturesHtml([code(calls.join('\n'))]);

const isStage = ({ name }: { name: string }): boolean => /^(?:alpha|beta|experimental)$/.test(name);

/** `stage` is that of the export or member, which has a badge for it. */
export function declarationView(
  declaration: Declaration,
  context: PageContext,
  stage?: Stage,
): DeclarationView {
  const { prose } = context;
  const { expansion, returns, throws, see, tags = [] } = declaration;
  const returned = returnedMembers(declaration, context.symbols).map((member) =>
    returnedView(member, context),
  );
  const notes = [
    { title: 'Returns', items: returns ? [returns] : [] },
    { title: 'Throws', items: throws },
    ...tags
      .filter((tag) => !isStage(tag))
      .map(({ name, text }) => ({ title: tagTitle(name), items: [text] })),
    { title: 'See also', items: see },
  ];
  return {
    signatures: signaturesHtml(declaration.signatures.map((one) => context.signature(one))),
    warnings: tags
      .filter((tag) => isStage(tag) && (tag.text || tag.name !== stage))
      .map(({ name, text }) => ({ label: tagTitle(name), note: prose.inline(text) })),
    description: withExamples(prose.block(declaration.description), context),
    calls: callsHtml(declaration.calls, context),
    parameterLists: [
      ...shownParameters(declaration).map(({ title, parameters }) => ({
        title,
        parameters: parameters.map((parameter) => parameterView(parameter, parameters, context)),
      })),
      ...(returned.length > 0 ? [{ title: 'Fields of the result', parameters: returned }] : []),
    ],
    expansion: expansion && signaturesHtml([context.signature(expansion)]),
    notes: notes
      .filter(({ items }) => items.length > 0)
      .map(({ title, items }) => ({
        title,
        html: withExamples(items.map(prose.block).join(''), context),
      })),
    examples: blocksHtml(declaration.examples, context),
  };
}
