import type { Parameter } from '../../model.js';
import type { DocComment } from '../comments/doc-comment.js';
import { type NamedTag, parameterTags } from '../comments/typed-tags.js';
import { boundBy, type CallParameter } from '../signatures/callable.js';
import { tidyType } from '../signatures/layout.js';
import type { Form } from '../symbols/forms.js';
import { writeOptions } from './options.js';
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

/** A tag is for the parameter of its name. Tags that name them all in order may use other names. */
function matchTags(parameters: CallParameter[], tags: NamedTag[]): (NamedTag | undefined)[] {
  const outer = tags.filter(({ name }) => !name.includes('.') && name !== 'this');
  const bound = new Set(
    parameters.flatMap(({ name, node }) => (node ? [name, ...boundBy(node)] : name)),
  );
  const isInOrder =
    outer.length === parameters.length &&
    outer.every(({ name }, index) => name === parameters[index]?.name || !bound.has(name));
  return isInOrder ? outer : parameters.map(({ name }) => outer.find((tag) => tag.name === name));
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
  const matched = matchTags([...declared.values()], tags);
  const unused = new Set(tags.filter((tag) => !matched.includes(tag)));
  const write = (
    { name, type, optional, rest, ...more }: CallParameter,
    tag?: NamedTag,
  ): Parameter => ({
    name: rest ? `...${name}` : name,
    type: type && form ? writer.link(tidyType(type), form) : undefined,
    optional: optional && !rest,
    default: (more.default ?? tag?.default)?.replace(/\s+/g, ' '),
    description: writer.markdown(tag?.text ?? '', comment),
  });
  const listed = new Set<unknown>();
  const parameters = [...declared.values()].flatMap((parameter, index) => {
    const tag = matched[index];
    const overloads = forms.flatMap(
      ({ callable }) => callable?.parameters.filter(({ name }) => name === parameter.name) ?? [],
    );
    const options = writeOptions(overloads, listed, writer);
    const prefix = `${tag?.name ?? parameter.name}.`;
    const parts = new Map(options.map((option) => [option.name, option]));
    for (const part of unused) {
      const path = part.name.replace('[]', '');
      // A destructured option may be tagged by its own name.
      const key = path.startsWith(prefix)
        ? `${parameter.name}.${path.slice(prefix.length)}`
        : `${parameter.name}.${path}`;
      if (!path.startsWith(prefix) && !parts.has(key)) continue;
      unused.delete(part);
      parts.set(key, completedBy(write(part, part), parts.get(key)));
    }
    return [write(parameter, tag), ...parts.values()];
  });
  const others = [...unused].filter(({ name, text }) => text !== '' && !declared.has(name));
  return [...parameters, ...others.map((tag) => write(tag, tag))];
}

/** What a tag says of an option comes before what its type says. */
const completedBy = (tagged: Parameter, option: Parameter | undefined): Parameter =>
  option
    ? {
        ...option,
        default: tagged.default ?? option.default,
        description: tagged.description || option.description,
      }
    : tagged;
