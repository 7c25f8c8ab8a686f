import { error, type Fault, type Report, suggestion } from '../../faults.js';
import type { Field, MarkdownFile } from './markdown-file.js';

export interface Fields {
  title?: string;
  summary?: string;
  description?: string;
  group?: string;
  section?: string;
  order?: number;
  showcase?: string[];
}

/** The front matter's values for `keys`. Any other key is a fault of the given severity. */
export function readFields(
  file: MarkdownFile,
  keys: (keyof Fields)[],
  severity: Fault['severity'],
  report: Report,
): Fields {
  const fields: Fields = {};
  for (const { key: name, value, offset, nested } of file.fields) {
    const key = keys.find((known) => known === name);
    // Other tools have keys of their own, and may mean something else by these.
    const isForeign = !key || key === 'order' || key === 'section' || typeof value !== 'string';
    if (nested || (file.origin === 'found' && isForeign)) continue;
    const refuse = (expected: string, sample: string): void =>
      report(
        offset,
        error('front-matter', `\`${name}\` must be ${expected}.`, `Write \`${name}: ${sample}\`.`),
      );
    if (!key) {
      const hint = suggestion(name, keys, `The keys are ${keys.join(', ')}.`);
      const message = `Unknown front-matter key \`${name}\`.`;
      report(offset, { severity, code: 'unknown-key', message, hint });
    } else if (key === 'showcase') {
      if (value === undefined) refuse('a list of names', '[first, second]');
      else fields.showcase = listOf(value);
    } else if (key === 'order') {
      if (typeof value === 'string' && /^[-+]?\d+(\.\d+)?$/.test(value)) fields.order = +value;
      else refuse('a number', '1');
    } else if (typeof value !== 'string') refuse('text', '"some text"');
    else if (value.trim()) fields[key] = value.trim().replace(/\s*\n\s*/g, ' ');
  }
  return fields;
}

function listOf(value: NonNullable<Field['value']>): string[] {
  return typeof value === 'string' ? value.split(/[\s,]+/).filter(Boolean) : value;
}

export const fieldOffset = (file: MarkdownFile, key: keyof Fields): number =>
  file.fields.find((field) => field.key === key)?.offset ?? 0;
