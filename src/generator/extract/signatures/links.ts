// Links the names in a signature to what they mean, and undoes the renamings of bundlers.
import type { Node } from 'typescript/ast';
import type { Signature } from '../../model.js';
import { type Item, lastName } from '../symbols/catalog.js';
import { unbundled } from './callable.js';
import { type Meaning, type Meanings, scopeOf } from './meanings.js';
import type { Outside } from './outside.js';
import { type Reference, referencesIn } from './references.js';
import { quoted } from './tokens.js';

type Link = Signature['links'][number];

export interface Linker {
  meanings: Meanings;
  outside: Outside;
  /** What a name most likely means, with no scope to go by. */
  guess(name: string): Item | undefined;
  /** Nothing for the page that the signature stands on. */
  placeOf(item: Item, isValue: boolean): Pick<Link, 'symbol' | 'anchor'> | undefined;
  /** That of the page, which is what it is exported as. */
  ownName: string;
}

/** `shadowed` are type parameters. */
export function linkSignature(
  text: string,
  node: Node,
  linker: Linker,
  shadowed: Set<string>,
): Signature {
  const meanings = linker.meanings.get(scopeOf(node));
  const guess = ({ path }: Reference): Meaning | undefined => {
    const item = linker.guess(path) ?? linker.guess(path.replace(/^[^.]*\./, ''));
    return item && { item, length: path.length };
  };
  const renamed = new Map<string, string>();
  const urls: NonNullable<Signature['urls']> = [];
  const links = referencesIn(text).flatMap((reference): Link[] => {
    const { path, start, isValue } = reference;
    if (shadowed.has(path)) return [];
    const known = meanings?.get(path);
    const url =
      known === null || known?.item
        ? undefined
        : linker.outside.addressOf(path, node, known?.declaredIn);
    // A name that its scope does not know is a global of the DOM, or was inferred from another file.
    const isWritten = url && node.getSourceFile().text.includes(path);
    const meaning = known === undefined && !isWritten ? guess(reference) : known;
    if (!meaning?.item) {
      if (url) urls.push({ start, end: start + path.length, url });
      return [];
    }
    const name = lastName(meaning.item.name);
    // API Extractor writes `Name_2`, which only the name of the export tells from a real name.
    if (path.replace(/_\d$/, '') === name) renamed.set(path, name);
    const place = linker.placeOf(meaning.item, isValue);
    return place ? [{ start, end: start + meaning.length, ...place }] : [];
  });
  const signature = { text, links, ...(urls.length > 0 && { urls }) };
  if (!/\w[$_]\d/.test(text)) return signature;
  return rename(signature, (name) => {
    const plain = unbundled(renamed.get(name) ?? name, node);
    return name === linker.ownName || (shadowed.has(name) && shadowed.has(plain)) ? name : plain;
  });
}

const numbered = new RegExp(`${quoted.source}|([\\w$]+[$_]\\d+)\\b`, 'g');

function rename({ text, links, urls }: Signature, nameFor: (name: string) => string): Signature {
  const cuts: { end: number; length: number }[] = [];
  const shorter = text.replace(numbered, (whole, name: string | undefined, index: number) => {
    const plain = name ? nameFor(name) : whole;
    cuts.push({ end: index + whole.length, length: whole.length - plain.length });
    return plain;
  });
  const moved = (offset: number): number =>
    cuts.reduce((at, cut) => (cut.end <= offset ? at - cut.length : at), offset);
  const move = <Range extends Pick<Link, 'start' | 'end'>>(range: Range): Range => ({
    ...range,
    start: moved(range.start),
    end: moved(range.end),
  });
  return { text: shorter, links: links.map(move), ...(urls && { urls: urls.map(move) }) };
}
