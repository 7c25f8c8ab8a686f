import type { Parameter } from '../../model.js';
import type { DocComment } from '../comments/doc-comment.js';
import { resolveLinks } from '../comments/prose.js';
import { type NamedTag, parameterTags } from '../comments/typed-tags.js';
import type { CallParameter } from '../signatures/callable.js';
import { tidyType } from '../signatures/layout.js';
import type { Form } from '../symbols/forms.js';
import type { Writer } from './writer.js';

/** The parameters of all overloads. Where they disagree on a type, the signatures say it better. */
function declaredParameters(forms: Form[]): Map<string, CallParameter> {
  const declared = new Map<string, CallParameter>();
  for (const parameter of forms.flatMap(({ callable }) => callable?.parameters ?? [])) {
    const known = declared.get(parameter.name) ?? parameter;
    declared.set(
      parameter.name,
      known.type === parameter.type ? known : { ...known, type: undefined },
    );
  }
  declared.delete('this');
  return declared;
}

/** Each declared parameter, followed by its parts; then whatever else the tags describe. */
export function writeParameters(
  forms: Form[],
  comment: DocComment | undefined,
  writer: Writer,
): Parameter[] {
  const [form] = forms;
  const declared = declaredParameters(forms);
  const tags = parameterTags(comment);
  const outer = tags.filter(({ name }) => !name.includes('.'));
  const unused = new Set(tags);
  const write = (
    { name, type, optional, rest, ...more }: CallParameter,
    tag?: NamedTag,
  ): Parameter => {
    if (tag) unused.delete(tag);
    return {
      name: rest ? `...${name}` : name,
      type: type && form ? writer.link(tidyType(type), form) : undefined,
      optional: optional && !rest,
      default: (more.default ?? tag?.default)?.replace(/\s+/g, ' '),
      description: resolveLinks(tag?.text ?? '', writer.find),
    };
  };
  const parameters = [...declared.values()].flatMap((parameter, index) => {
    // A tag may call a parameter by another name.
    const atPlace = outer.length === declared.size ? outer[index] : undefined;
    const tag =
      tags.find(({ name }) => name === parameter.name) ??
      (atPlace && !declared.has(atPlace.name) ? atPlace : undefined);
    const prefix = `${tag?.name ?? parameter.name}.`;
    const parts = [...unused].filter(({ name }) => name.replace('[]', '').startsWith(prefix));
    return [write(parameter, tag), ...parts.map((part) => write(part, part))];
  });
  const others = [...unused].filter(({ name, text }) => text !== '' && !declared.has(name));
  return [...parameters, ...others.map((tag) => write(tag, tag))];
}
