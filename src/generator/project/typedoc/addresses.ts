import { parse, posix } from 'node:path';
import { apiAddress, symbolAddress } from '../../addresses.js';
import { groupBy } from '../../group-by.js';
import type { Address, ApiSymbol, ManualPage, Site, SymbolKind } from '../../model.js';
import { readTextOrNothing } from '../decode.js';
import type { Project } from '../index.js';
import { isReservedName } from '../paths.js';

/** No file can have a much longer name. */
const MAX_NAME_BYTES = 240;

/** To TypeDoc, a constant that can be called is a function or a variable, as its version has it. */
const folders: Record<SymbolKind, string[]> = {
  function: ['functions', 'variables'],
  class: ['classes'],
  variable: ['variables'],
  enum: ['enums'],
  namespace: ['modules'],
  interface: ['interfaces'],
  type: ['types'],
};

/** One page here may stand for a type, a value and a namespace of one name. */
function foldersOf({ kind, declarations }: ApiSymbol, isHolder: boolean): Set<string> {
  const merged = declarations
    .flatMap(({ signatures }) => signatures)
    .flatMap(({ text }) => /^(interface|type) /.exec(text)?.[1] ?? []) as SymbolKind[];
  const kinds: SymbolKind[] = [kind, ...merged, ...(isHolder ? (['namespace'] as const) : [])];
  return new Set(kinds.flatMap((each) => folders[each]));
}

/** TypeDoc names a document by the title in its front matter, else by its file. */
function documentPage(file: string, pages: ManualPage[]): { name: string; page?: ManualPage } {
  const title = /^---\n(?:(?!---).*\n)*?title: *(["']?)(.+?)\1 *\n/.exec(
    readTextOrNothing(file),
  )?.[2];
  const letters = (text: string): string => text.toLowerCase().replace(/[^\p{L}\p{N}]/gu, '');
  const { name } = parse(file);
  const page =
    pages.find((each) => each.title === title) ??
    pages.find(({ address }) => letters(posix.basename(address)) === letters(name));
  return { name: title ?? name, page };
}

/** From each address that TypeDoc gave a page of this library, to the page that took its place. */
export function typedocRedirects(
  { typedocModules, typedoc, documents = [] }: Project,
  { symbols, entries, manual }: Pick<Site, 'symbols' | 'entries' | 'manual'>,
): Record<Address, Address> | undefined {
  if (!typedocModules) return undefined;
  const ending = typedoc?.hasFolderAddresses ? '/' : '.html';
  const redirects = { '/modules.html': apiAddress, '/hierarchy.html': apiAddress };
  const taken = new Map<string, Address>();
  const added: [Address, Address][] = [];
  function add(folder: string, names: string[], to: Address): void {
    const name = names.join('.');
    if (isReservedName(name) || Buffer.byteLength(name) > MAX_NAME_BYTES) return;
    const path = `/${folder}/${name.replace(/[^\p{L}\p{N}()+,._-]/gu, '_')}`;
    // TypeDoc numbers the names that differ only in case.
    for (let count = 0; ; count++) {
      const numbered = count === 0 ? path : `${path}-${count}`;
      const holder = taken.get(numbered.toLowerCase());
      if (holder === undefined) added.push([encodeURI(numbered) + ending, to]);
      taken.set(numbered.toLowerCase(), holder ?? to);
      if (holder === undefined || holder === to) return;
    }
  }

  for (const module of Object.values(typedocModules).flat()) {
    for (const [at, name] of module.entries()) {
      if (name) add('modules', module.slice(0, at + 1), apiAddress);
    }
  }
  for (const file of documents) {
    const { name, page } = documentPage(file, manual.pages);
    if (page) add('documents', [name], page.address);
  }
  const holders = new Set(symbols.map(({ namespace }) => namespace));
  const aliases = groupBy(symbols, ({ aliasOf }) => (aliasOf ? [aliasOf] : []));
  const defaults = new Map(entries.map(({ specifier, defaultName }) => [specifier, defaultName]));
  for (const symbol of symbols.toSorted((a, b) => a.name.localeCompare(b.name, 'en'))) {
    for (const specifier of [...symbol.entries, symbol.place.file]) {
      const names = [defaults.get(specifier) === symbol.name ? 'default' : symbol.name];
      // What one entry point has in a namespace, another may export by itself.
      if (symbol.namespace && specifier !== symbol.entries[0]) {
        names.push(symbol.name.replace(/.*\./, ''));
      }
      for (const alias of aliases.get(symbol.namespace ?? '') ?? []) {
        names.push(symbol.name.replace(/.*(?=\.)/, () => alias.name));
      }
      const modules = typedocModules[specifier] ?? [];
      const paths = modules.flatMap((module) => names.map((name) => [...module, name]));
      for (const folder of foldersOf(symbol, holders.has(symbol.id))) {
        for (const path of paths) add(folder, path, symbolAddress(symbol.id));
      }
    }
  }
  return { ...redirects, ...Object.fromEntries(added) };
}
