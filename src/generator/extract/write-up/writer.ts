import type { ExampleSource, Markdown, Signature } from '../../model.js';
import type { Project } from '../../project/index.js';
import { isJavaScript, packagePath } from '../../project/paths.js';
import type { CodePiece } from '../comments/examples.js';
import { type FindAddress, resolveLinks } from '../comments/prose.js';
import type { Repository, Source } from '../comments/repository.js';
import type { Options } from '../members/options.js';
import { type Linker, linkSignature } from '../signatures/links.js';
import type { Meanings } from '../signatures/meanings.js';
import type { Outside } from '../signatures/outside.js';
import type { SourceMaps } from '../source-maps.js';
import { type Item, lastName } from '../symbols/catalog.js';
import { type Form, typeParameterNames } from '../symbols/forms.js';
import type { Shape } from '../symbols/shape.js';
import { addressOf, type Directory, type PageMember, type Standpoint } from './directory.js';

export interface Context {
  config: Project;
  directory: Directory;
  meanings: Meanings;
  outside: Outside;
  sourceMaps: SourceMaps;
  options: Options;
  privateShapes: Map<Item, Shape>;
  repository: Repository;
  /** Those found so far, by their place and code. */
  examples: Map<string, ExampleSource>;
}

/** The part of writing a declaration that depends on the page that it stands on. */
export interface Writer extends Pick<Context, 'directory' | 'options'> {
  page: Standpoint;
  find: FindAddress;
  /** `from` is the comment that the text is from. Its names are those of `page`, unless another is given. */
  markdown(text: string, from: Source | undefined, page?: Standpoint): Markdown;
  link(text: string, form: Form): Signature;
  /**
   * Records an example unless another page has, and gives its id. `first` is the id of the first
   * example of its comment. Absent where none is run.
   */
  addExample?(piece: CodePiece, file: string, first?: string): string;
}

export interface Setting {
  member?: PageMember;
  /** Has a private type shown on the page, if it can be, and gives its anchor. */
  anchorOf?(item: Item): string | undefined;
}

export function createWriter(
  context: Context,
  page: Standpoint,
  { member, anchorOf }: Setting = {},
): Writer {
  const { config, directory, meanings, outside, options, repository, examples } = context;
  const linker: Linker = {
    meanings,
    outside,
    ownName: lastName(page.item.name),
    guess: (name) => directory.named(name, page)?.item,
    placeOf(item, isValue) {
      const target = directory.pageOf(item);
      if (target)
        return target.id !== page.id && (target.isType || isValue)
          ? { symbol: target.id }
          : undefined;
      const anchor = anchorOf?.(item);
      return anchor ? { symbol: page.id, anchor } : undefined;
    },
  };
  const finder =
    (from: Standpoint): FindAddress =>
    (name) => {
      const target = directory.find(name, from);
      if (target) return addressOf(target);
      const url = outside.addressOf(name, (member ?? from).forms[0]?.node);
      // To TypeDoc, `!name` is also an export of the library.
      const own = url || !name.startsWith('!') ? undefined : directory.find(name.slice(1), from);
      return own ? addressOf(own) : url;
    };
  const outer = member ? page.forms.flatMap(typeParameterNames) : [];
  let count = 0;
  return {
    page,
    directory,
    options,
    find: finder(page),
    markdown: (text, from, standpoint = page) =>
      resolveLinks(from ? repository.include(text, from).trim() : text, finder(standpoint)),
    link: (text, form) =>
      linkSignature(text, form.node, linker, new Set([...outer, ...typeParameterNames(form)])),
    addExample({ code, line, mode, language, implicit, isExempt, output }, path, first) {
      const file = packagePath(config.root, path);
      const key = `${file}:${line}:${code}`;
      const known = examples.get(key);
      if (known) return known.id;
      const id = ['example', page.id, member?.anchor, ++count].filter(Boolean).join('--');
      const example: ExampleSource = {
        id,
        origin: 'comment',
        file,
        line,
        code,
        language: language ?? (isJavaScript(file) ? 'js' : 'ts'),
        mode,
        setup: [],
        program: first ?? id,
        implicit,
        isExempt,
        output,
        entry: page.item.entries[0] ?? '',
        symbol: page.item.name || undefined,
      };
      examples.set(key, example);
      return id;
    },
  };
}
