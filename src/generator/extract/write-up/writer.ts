import type { ExampleSource, Signature } from '../../model.js';
import type { Config } from '../../project/config/config.js';
import type { Manifest } from '../../project/manifest.js';
import { isJavaScript, packagePath } from '../../project/paths.js';
import type { CodePiece } from '../comments/examples.js';
import type { FindAddress } from '../comments/prose.js';
import { linkSignature, type Meanings } from '../signatures/links.js';
import { type Form, typeParameterNames } from '../symbols/forms.js';
import { addressOf, type Directory, type Page, type PageMember } from './directory.js';

export interface Context {
  config: Config;
  manifest: Manifest;
  directory: Directory;
  meanings: Meanings;
  /** Those found so far, by their place and code. */
  examples: Map<string, ExampleSource>;
}

/** The part of writing a declaration that depends on the page that it stands on. */
export interface Writer {
  find: FindAddress;
  link(text: string, form: Form): Signature;
  /** Records an example unless another page has, and gives its id. */
  addExample(piece: CodePiece, file: string): string;
}

export function createWriter(
  { config, directory, meanings, examples }: Context,
  page: Page,
  member?: PageMember,
): Writer {
  const linker = {
    meanings,
    pageOf: directory.pageOf,
    guess: (name: string) => directory.named(name, page),
  };
  const outer = member ? page.forms.flatMap(typeParameterNames) : [];
  let count = 0;
  return {
    find(name) {
      const target = directory.find(name, page);
      return target && addressOf(target);
    },
    link: (text, form) =>
      linkSignature(
        text,
        form.node,
        linker,
        page.id,
        new Set([...outer, ...typeParameterNames(form)]),
      ),
    addExample({ code, line, mode, language, setup }, file) {
      const key = `${file}:${line}:${code}`;
      const example = examples.get(key) ?? {
        id: ['example', page.id, member?.anchor, ++count].filter(Boolean).join('--'),
        origin: 'comment',
        file: packagePath(config.root, file),
        line,
        code,
        language: language ?? (isJavaScript(file) ? 'js' : 'ts'),
        mode,
        setup: setup.map(({ code, line }) => ({
          file: packagePath(config.root, file),
          line,
          code,
        })),
        entry: page.item.entries[0] ?? '',
        symbol: page.item.name,
      };
      examples.set(key, example);
      return example.id;
    },
  };
}
