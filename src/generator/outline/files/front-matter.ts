import { isMap, isNode, isScalar, isSeq, parseDocument, type YAMLMap } from 'yaml';
import { error, type Report } from '../../faults.js';
import { blank } from '../../markdown/edits.js';
import type { Field } from './markdown-file.js';

// remark-frontmatter cannot stand in: it allows neither blank lines before nor `...` at the end.
const delimited = /^(\s*---[ \t]*\n)((?:.*\n)*?)(?:---|\.\.\.)[ \t]*(?:\n|$)/;
const opening = /^\s*---[ \t]*\n\s*[\w-]+[ \t]*:/;

/** The fields of the front matter, and the text with spaces in its place. */
export function splitFrontMatter(text: string, report: Report): { fields: Field[]; body: string } {
  const fail = (offset: number, message: string, hint: string): void =>
    report(offset, error('front-matter', message, hint));
  const [whole, before = '', yaml = ''] = delimited.exec(text) ?? [];
  if (whole === undefined) {
    if (opening.test(text)) fail(0, 'The front matter never ends.', 'End it with a line of `---`.');
    return { fields: [], body: text };
  }
  // With the failsafe schema every value is text, so that `title: 1.10` stays as typed.
  const { contents, errors } = parseDocument(yaml.replaceAll(':\u00a0', ': '), {
    schema: 'failsafe',
    prettyErrors: false,
  });
  if (contents && !isMap(contents) && !opening.test(text)) {
    // Prose between two horizontal rules.
    return { fields: [], body: text };
  }
  const body = blank(whole) + text.slice(whole.length);
  if (errors[0] || (contents && !isMap(contents))) {
    fail(
      before.length + (errors[0]?.pos[0] ?? 0),
      `The front matter is not valid YAML: ${errors[0]?.message ?? 'a space must follow the colon'}.`,
      'Write each line as `key: value`, and quote a value that holds `: ` or starts with punctuation.',
    );
    return { fields: [], body };
  }
  const fields = isMap(contents) ? fieldsOf(contents, before.length) : [];
  return { fields, body };
}

function fieldsOf({ items }: YAMLMap, base: number): Field[] {
  return items.flatMap(({ key, value }) => [
    {
      key: String(key),
      value: isSeq(value) ? value.items.map(String) : isScalar(value) ? String(value) : undefined,
      offset: base + ((isNode(key) && key.range?.[0]) || 0),
    },
    ...(isMap(value) ? fieldsOf(value, base) : []).map((inner) => ({
      ...inner,
      key: `${key}.${inner.key}`,
      nested: true,
    })),
  ]);
}
