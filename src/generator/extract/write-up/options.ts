// The options of a parameter, as parameters named `options.name`.
import type { Parameter } from '../../model.js';
import { firstParagraph } from '../comments/prose.js';
import type { Bulk } from '../members/bulk-options.js';
import type { MemberShape } from '../members/member.js';
import { optionsKey } from '../members/options.js';
import { type CallParameter, printFunctionType, withoutUndefined } from '../signatures/callable.js';
import { tidyType } from '../signatures/layout.js';
import { unquoted } from '../signatures/tokens.js';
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
    const list = writer.options.get(optionsKey(parameter));
    if (!list || listed.has(list.members)) continue;
    const { members, bulks, defaults } = list;
    listed.add(members);
    for (const member of members) {
      const name = `${parameter.name}.${member.name}`;
      if (options.get(name)?.description) continue;
      // One case of a union may require what another does not.
      const optional = members.some((one) => one.name === member.name && one.forms[0]?.optional);
      const option = writeOption(member, writer);
      options.set(name, {
        ...option,
        name,
        optional: optional || option.optional,
        default: option.default ?? defaults.get(unquoted(member.name)),
      });
    }
    if (bulks.length === 0) continue;
    const name = `${parameter.name}.…`;
    const description = writer.markdown(bulks.map(describeBulk).join(' '), undefined);
    // It stays last when a later overload adds options.
    options.delete(name);
    options.set(name, { name, optional: false, description });
  }
  return [...options.values()];
}

const maxNamed = 6;

const listOf = (names: string[]): string =>
  new Intl.ListFormat('en-GB').format(names.slice(0, maxNamed).map((name) => `\`${name}\``));

function describeBulk({ dependency, types, element, omitted }: Bulk): string {
  if (!element && types[0]?.endsWith('Attributes'))
    return 'The attributes of the element that it renders.';
  const what = element
    ? `attributes of {@link ${element}}`
    : `properties ${types.length > 0 ? `of ${listOf(types)} ` : ''}from \`${dependency}\``;
  if (omitted.length > maxNamed) return `Some of the ${what}.`;
  return omitted.length > 0 ? `The ${what}, except ${listOf(omitted)}.` : `The ${what}.`;
}

/** `{ method(a: A): B }['method']` is a function type whose parameters are checked as a method's are. */
const withoutMethodTrick = (type: string): string =>
  type.replace(/^\{ (\w+)(\(.*\)): ([^;]+) \}\[['"]\1['"]\]$/, '$2 => $3');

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
    type: form && type ? writer.link(withoutMethodTrick(tidyType(type)), form) : undefined,
    optional: form?.optional ?? false,
    default: code,
    // The page of its type, or a dependency's documentation, has the rest.
    description: [
      home || member.isElsewhere ? firstParagraph(whole) : whole,
      text && markdown(`Default: ${text}`, comment, page),
    ]
      .filter(Boolean)
      .join('\n\n'),
    obsolete: readObsolete(comment, writer, page),
  };
}
