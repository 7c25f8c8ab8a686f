// What TypeDoc's options mean to shortdoc.
import { dirname, isAbsolute, posix, resolve } from 'node:path';
import { globSync } from 'tinyglobby';
import type { Link } from '../../model.js';
import type { Problem } from '../../problem.js';
import type { Config, Typedoc } from '../config/config.js';
import { fieldsOf, textOf, textsOf } from '../json-file.js';
import { isFile, packagePath } from '../paths.js';
import type { TypedocOptions } from './read.js';

/** Whether each option has an effect with a given value. Any other option has none. */
const effective: Record<string, (value: unknown) => boolean> = {
  ...Object.fromEntries(
    `$schema name readme entryPoints packageOptions exclude excludeCategories excludeExternals
    excludeNotDocumented categoryOrder groupOrder projectDocuments navigationLinks sidebarLinks
    externalSymbolLinkMappings`
      .split(/\s+/)
      .map((name) => [name, () => true]),
  ),
  entryPointStrategy: (value) => value !== 'merge',
  router: (value) => value === 'kind' || value === 'kind-dir',
  // shortdoc always does what these ask for.
  excludeInternal: Boolean,
  excludePrivate: Boolean,
  excludeProtected: Boolean,
};

/** An option's paths or globs, from `root` instead of from the file that has them. */
function patternsOf(root: string, option: TypedocOptions[string] | undefined): string[] {
  const from = option ? packagePath(root, dirname(option.file)) : '';
  return textsOf(option?.value).map((pattern) =>
    pattern.replace(/^(!?)(.*)/, (_, not: string, path: string) => {
      if (isAbsolute(path)) return not + packagePath(root, path);
      return not + (path.startsWith('**') ? path : posix.join(from, path));
    }),
  );
}

/** What decides the entry points of the package, or the packages of the workspace, at `root`. */
export const entryChoiceOf = (root: string, options: TypedocOptions): Typedoc['entries'] => ({
  patterns:
    options.entryPointStrategy?.value === 'merge' ? [] : patternsOf(root, options.entryPoints),
  strategy: textOf(options.entryPointStrategy?.value) ?? 'resolve',
  exclude: patternsOf(root, options.exclude),
});

const linksOf = (record: unknown): Link[] =>
  Object.entries(fieldsOf(record)).flatMap(([text, address]) =>
    typeof address === 'string' && /^(https?:\/\/|mailto:)/.test(address) ? { text, address } : [],
  );

/** TypeDoc takes `#` for a name that is to have no link. */
const mappingsOf = (record: unknown): Config['externalLinks'] =>
  Object.fromEntries(
    Object.entries(fieldsOf(record)).map(([name, addresses]) => {
      const usable = Object.entries(fieldsOf(addresses)).flatMap(([key, address]) =>
        typeof address === 'string' && /^(https?:\/\/|#$)/.test(address) ? [[key, address]] : [],
      );
      return [name, Object.fromEntries(usable)];
    }),
  );

type Settings = Pick<
  Config,
  | 'title'
  | 'readme'
  | 'documents'
  | 'groupOrder'
  | 'links'
  | 'externalLinks'
  | 'exclude'
  | 'typedoc'
>;

export function typedocSettings(
  root: string,
  { options, fault }: { options: TypedocOptions; fault?: string },
): Settings {
  if (Object.keys(options).length === 0 && !fault) return {};
  const value = (name: string): unknown => options[name]?.value;
  const shared = fieldsOf(value('packageOptions'));
  const either = (name: string): unknown => value(name) ?? shared[name];
  const [readme] = patternsOf(root, options.readme).map((path) => resolve(root, path));
  const documents = patternsOf(root, options.projectDocuments);
  const order = textsOf([either('categoryOrder'), either('groupOrder')].flat());
  return {
    title: textOf(value('name')),
    readme: value('readme') === 'none' ? false : readme && isFile(readme) ? readme : undefined,
    documents: [...new Set(documents.flatMap((each) => matching(root, each, documents)))],
    groupOrder:
      order.length > 0 ? order.filter((name, at) => order.lastIndexOf(name) === at) : undefined,
    links: [...linksOf(value('navigationLinks')), ...linksOf(value('sidebarLinks'))],
    externalLinks: mappingsOf(either('externalSymbolLinkMappings')),
    exclude: {
      files: patternsOf(root, options.exclude),
      categories: textsOf(either('excludeCategories')),
      externals: either('excludeExternals') === true,
      undocumented: either('excludeNotDocumented') === true,
    },
    typedoc: {
      entries: entryChoiceOf(root, options),
      packageOptions: shared,
      hasFolderAddresses: value('router') === 'kind-dir',
      files: [...new Set(Object.values(options).map(({ file }) => file))],
      problems: fault ? [unreadable(fault)] : withoutEffect(root, options),
    },
  };
}

/** The Markdown files for one of several patterns, less those that the negated ones match. */
function matching(root: string, pattern: string, all: string[]): string[] {
  if (pattern.startsWith('!')) return [];
  const patterns = [pattern, ...all.filter((each) => each.startsWith('!'))];
  return globSync(patterns, { cwd: root, ignore: ['**/node_modules/**'] })
    .filter((file) => /\.(mdx?|markdown)$/i.test(file))
    .sort()
    .map((file) => resolve(root, file));
}

const note = { severity: 'warning', code: 'typedoc-setting', advisory: true } as const;

const unreadable = (fault: string): Problem => ({
  ...note,
  message: `TypeDoc's settings are not used. ${fault}`,
  hint: 'Fix them, or set `typedoc: false` in shortdoc.config.ts.',
});

function withoutEffect(root: string, options: TypedocOptions): Problem[] {
  const idle = Object.entries(options).filter(
    ([name, { value }]) => !(Object.hasOwn(effective, name) && effective[name]?.(value)),
  );
  if (!idle[0]) return [];
  const names = idle.map(([name]) => name).join(', ');
  return [
    {
      ...note,
      file: packagePath(root, idle[0][1].file),
      message: `These settings of TypeDoc have no effect in shortdoc: ${names}.`,
      hint: 'Remove them once TypeDoc is no longer used.',
    },
  ];
}
