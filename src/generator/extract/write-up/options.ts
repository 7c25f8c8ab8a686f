// The options of a parameter, as parameters named `options.name`.
import { isBindingElement, isObjectBindingPattern } from 'typescript/ast';
import type { Parameter } from '../../model.js';
import { firstParagraph } from '../comments/prose.js';
import type { MemberShape } from '../members/member.js';
import {
  type CallParameter,
  printFunctionType,
  sourceOf,
  withoutUndefined,
} from '../signatures/callable.js';
import { tidyType } from '../signatures/layout.js';
import { readDefault, writeDescription } from './description.js';
import { resolveInheritance } from './inherit.js';
import { readObsolete } from './obsolete.js';
import type { Writer } from './writer.js';

/** `overloads` are one parameter in each signature. `listed` holds those of the parameters before it. */
export function writeOptions(
  overloads: CallParameter[],
  listed: Set<unknown>,
  writer: Writer,
): Parameter[] {
  const options = new Map<string, Parameter>();
  for (const parameter of overloads) {
    const members = parameter.node && writer.options.get(parameter.node);
    if (!members || listed.has(members)) continue;
    listed.add(members);
    const defaults = defaultsIn(parameter);
    for (const member of members) {
      const name = `${parameter.name}.${member.name}`;
      if (options.get(name)?.description) continue;
      const option = writeOption(member, writer);
      options.set(name, { ...option, name, default: option.default ?? defaults.get(member.name) });
    }
  }
  return [...options.values()];
}

/** Those of a pattern: `{ times = 3 }`. */
function defaultsIn({ node }: CallParameter): Map<string, string> {
  const elements =
    node && isObjectBindingPattern(node.name) ? node.name.elements.filter(isBindingElement) : [];
  return new Map(
    elements.flatMap(({ propertyName, name = propertyName, initializer }) =>
      name && initializer
        ? [[sourceOf(propertyName ?? name), sourceOf(initializer).replace(/\s+/g, ' ')]]
        : [],
    ),
  );
}

function writeOption(member: MemberShape, writer: Writer): Omit<Parameter, 'name'> {
  const { directory, markdown } = writer;
  const form = member.forms.find(({ comment }) => comment) ?? member.forms[0];
  const home = directory.homeOf(member)?.page;
  const page = home ?? writer.page;
  const comment = form?.comment && resolveInheritance(form.comment, page, directory);
  const whole = comment ? writeDescription(comment, { markdown }, page) : '';
  const { code, text } = readDefault(comment);
  const written = form?.optional && form.type ? withoutUndefined(form.type) : form?.type;
  const type = written ?? (form?.callable && printFunctionType(form.callable));
  return {
    type: form && type ? writer.link(tidyType(type), form) : undefined,
    optional: form?.optional ?? false,
    default: code,
    // The page of its type has the rest.
    description: [
      home ? firstParagraph(whole) : whole,
      text && markdown(`Default: ${text}`, comment, page),
    ]
      .filter(Boolean)
      .join('\n\n'),
    obsolete: readObsolete(comment, writer, page),
  };
}
