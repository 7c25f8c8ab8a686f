import type { Declaration, Parameter } from '../../../model.js';
import { escapeText } from '../markup.js';
import type { PageContext } from './context.js';
import { blockViews } from './example.js';
import type { DeclarationView, ParameterView } from './page.js';

function parameterView(parameter: Parameter, { highlighter, prose }: PageContext): ParameterView {
  const { name, optional, type, default: initial } = parameter;
  const parts = [
    `<b>${escapeText(name)}</b>${optional ? '?' : ''}`,
    type ? `: ${highlighter.signature(type)}` : '',
    initial ? ` = ${highlighter.code(initial)}` : '',
  ];
  return { code: parts.join(''), description: prose.block(parameter.description) };
}

const isDescribed = (parameters: Parameter[]): boolean => parameters.some((one) => one.description);

export function declarationView(declaration: Declaration, context: PageContext): DeclarationView {
  const { highlighter, prose } = context;
  const { typeParameters, parameters, returns, throws, see } = declaration;
  // Where no parameter is described, only a default says anything that the signature does not.
  const parameterLists = [
    { title: 'Type parameters', parameters: isDescribed(typeParameters) ? typeParameters : [] },
    isDescribed(parameters)
      ? { title: 'Parameters', parameters }
      : { title: 'Defaults', parameters: parameters.filter((one) => one.default) },
  ];
  const notes = [
    { title: 'Returns', items: returns ? [returns] : [] },
    { title: 'Throws', items: throws },
    { title: 'See also', items: see },
  ];
  return {
    signatures: declaration.signatures.map(highlighter.signature),
    description: prose.block(declaration.description),
    parameterLists: parameterLists
      .filter(({ parameters }) => parameters.length > 0)
      .map(({ title, parameters }) => ({
        title,
        parameters: parameters.map((parameter) => parameterView(parameter, context)),
      })),
    notes: notes
      .filter(({ items }) => items.length > 0)
      .map(({ title, items }) => ({ title, html: items.map(prose.block).join('') })),
    examples: blockViews(declaration.examples, context),
  };
}
