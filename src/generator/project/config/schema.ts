import { inspect } from 'node:util';
import * as v from 'valibot';
import { suggestion } from '../../faults.js';
import { UsageError } from '../../problem.js';
import { formats, hosts } from './config.js';
import type { UserConfig } from './user-config.js';

// Each message completes the sentence "It must be …". That of an unknown key lists the known ones.

const string = v.string('a string');
const text = v.pipe(string, v.nonEmpty('a string that is not empty'));
const flag = v.boolean('true or false');
const list = <Item extends v.GenericSchema>(item: Item) => v.array(item, 'a list');

const pathOrOff = v.union([text, v.literal(false)], 'a path, or false');
const oneOf = (names: readonly string[]): string => `one of ${names.join(', ')}`;

const wholeNumber = (least: number, most: number) => {
  const message = `a whole number from ${least} to ${most}`;
  return v.pipe(
    v.number(message),
    v.check((n) => Number.isInteger(n) && n >= least && n <= most, message),
  );
};

/** Valibot would take a list for an object. */
const notList = <Schema extends v.GenericSchema>(schema: Schema, message: string) =>
  v.lazy((input) => (Array.isArray(input) ? v.custom<never>(() => false, message) : schema));

const record = <Value extends v.GenericSchema>(value: Value, message: string) =>
  notList(v.record(text, value, message), message);

/** An object that reports every key it does not know; a strict object stops at the first. */
function settings<const Entries extends v.ObjectEntries>(entries: Entries) {
  const unknown = v.never(Object.keys(entries).join(', '));
  return notList(v.objectWithRest(entries, unknown, 'an object'), 'an object');
}

const entryList = v.pipe(list(text), v.minLength(1, 'a list of at least one entry point'));
const entryRecord = v.pipe(
  record(text, 'a list of files or sub-paths, or a record from specifier to file'),
  v.minEntries(1, 'a record of at least one entry point'),
);
const address = v.pipe(
  string,
  v.regex(
    /^(https?:\/\/|mailto:|\/(?!\/)|[^:]+\.md(#|$))/,
    'an http(s) or mailto address, a page such as /manual/imprint/, or its .md file',
  ),
);
const playground = settings({
  entry: text,
  title: v.optional(text),
  description: v.optional(text),
});

export const isPluginOrPreset = (value: unknown): boolean =>
  typeof value === 'function' || Array.isArray(Object(value).plugins);

const plugins = list(
  v.custom<NonNullable<UserConfig['remarkPlugins']>[number]>((item) => {
    const plugin: unknown = Array.isArray(item) ? item[0] : item;
    return isPluginOrPreset(plugin) || v.is(text, plugin);
  }, 'a plugin, its name, or a list of its own with its options: [[plugin, options]]'),
);

// Key maps are often a program's own data, which may hold more than documentation needs.
const keyBinding = v.object(
  { key: text, command: text, description: v.optional(string) },
  'an object',
);

const schema = settings({
  entries: v.optional(v.lazy((input) => (Array.isArray(input) ? entryList : entryRecord))),
  packages: v.optional(v.pipe(list(text), v.minLength(1, 'a list of at least one folder'))),
  exclude: v.optional(list(text)),
  typedoc: v.optional(pathOrOff),
  redirects: v.optional(flag),
  content: v.optional(text),
  manual: v.optional(list(text)),
  readme: v.optional(pathOrOff),
  docs: v.optional(pathOrOff),
  tests: v.optional(v.union([list(text), v.literal(false)], 'a list of globs, or false')),
  versions: v.optional(list(text)),
  format: v.optional(v.picklist(formats, oneOf(formats))),
  host: v.optional(v.picklist(hosts, oneOf(hosts))),
  out: v.optional(text),
  base: v.optional(string),
  url: v.optional(text),
  title: v.optional(text),
  description: v.optional(string),
  links: v.optional(record(address, 'a record from text to address')),
  head: v.optional(string),
  footer: v.optional(string),
  remarkPlugins: v.optional(plugins),
  rehypePlugins: v.optional(plugins),
  groupOrder: v.optional(list(text)),
  sourceLinks: v.optional(
    v.pipe(string, v.regex(/^https?:\/\/.*\{file\}/, 'an http(s) address with {file} in it')),
  ),
  externalLinks: v.optional(
    record(
      record(
        v.pipe(string, v.regex(/^https?:\/\//, 'an http(s) address')),
        "a record from name to address, such as { '*': 'https://example.com/api/{name}' }",
      ),
      'a record from package to its names',
    ),
  ),
  prelude: v.optional(text),
  printer: v.optional(text),
  trust: v.optional(flag),
  limits: v.optional(
    settings({
      timeMs: v.optional(wholeNumber(1, 3_600_000)),
      memoryMb: v.optional(wholeNumber(32, 65_536)),
    }),
  ),
  css: v.optional(list(text)),
  logo: v.optional(text),
  keymaps: v.optional(record(list(keyBinding), 'a record from name to key bindings')),
  additions: v.optional(
    list(settings({ group: text, section: string, name: text, examples: list(string) })),
  ),
  playground: v.optional(v.lazy((input) => (typeof input === 'string' ? text : playground))),
  complete: v.optional(flag),
  typeCheck: v.optional(v.picklist(['library', 'all'], oneOf(['library', 'all']))),
  strict: v.optional(flag),
} satisfies Record<keyof UserConfig, v.GenericSchema>);

/** Check what the config file `file` exported, and report all its faults at once. */
export function validateConfig(exported: unknown, file: string): UserConfig {
  const result = v.safeParse(schema, exported);
  if (result.success) return result.output;
  const faults = result.issues.map(explain);
  throw new UsageError(
    faults.map(({ cause }) => `${file}: ${cause}`).join('\n'),
    faults.map(({ remedy }) => remedy).join('\n'),
  );
}

function explain(issue: v.BaseIssue<unknown>): { cause: string; remedy: string } {
  const keys = issue.path?.map((item) => item.key) ?? [];
  const name = keys
    .map((key, index) => (typeof key === 'number' ? `[${key}]` : `${index ? '.' : ''}${key}`))
    .join('');
  if (keys.length === 0) {
    return {
      cause: `the default export is ${issue.received}, not an object of settings.`,
      remedy: 'End the file with `export default defineConfig({ … })`.',
    };
  }
  if (issue.type === 'never') {
    const otherwise = `Remove it, or use one of: ${issue.message}.`;
    return {
      cause: `\`${name}\` is not a setting.`,
      remedy: suggestion(String(keys.at(-1)), issue.message.split(', '), otherwise),
    };
  }
  if (issue.input === undefined)
    return { cause: `\`${name}\` is missing.`, remedy: `Add \`${name}\`.` };
  return {
    cause: `\`${name}\` cannot be ${inspect(issue.input, { depth: 0, breakLength: Infinity })}.`,
    remedy: `\`${name}\` must be ${issue.message}.`,
  };
}
