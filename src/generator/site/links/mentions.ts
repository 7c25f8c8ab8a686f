// Which export a name in backticks means, in text that was not written with links in mind.
import type { Library } from '../../extract/library.js';
import type { ApiSymbol } from '../../model.js';
import { type ApiNames, type ApiTarget, nameIn } from '../../outline/api-names.js';

export type FindMention = (code: string) => ApiTarget | undefined;

/** Where a text stands. */
export interface Context {
  symbol?: ApiSymbol;
  package?: string;
}

/** A library may export these, but prose means the language's. */
const keyword =
  /^(?:any|bigint|boolean|default|false|function|never|null|number|object|string|symbol|this|true|undefined|unknown|void)$/;

/** Looks among a symbol's own members, then its siblings, then the exports nearest to it. */
export function mentionFinder(
  library: Library,
  names: ApiNames,
): (context: Context) => FindMention {
  const packages = new Map(library.entries.map((entry) => [entry.specifier, entry.package]));
  const packageOf = ({ entries: [first = ''] }: ApiSymbol): string | undefined =>
    packages.get(first);
  return ({ symbol: own, package: home = own && packageOf(own) }) =>
    (code) => {
      const written = keyword.test(code) ? undefined : nameIn(code);
      if (!written) return undefined;
      const name = written.replace(/^#|^\.(?=.*\w)/, '');
      const member =
        own &&
        names
          .get(`${own.name}.${name}`)
          ?.find((found) => found.symbol.id === own.id || found.symbol.namespace === own.id);
      if (member || written.startsWith('.')) return member;
      const sibling = own?.namespace
        ? names.get(own.name.replace(/[^.]+$/, () => name))
        : undefined;
      const found = sibling ?? names.get(name) ?? [];
      const near =
        found.find(({ symbol }) => own?.entries.every((entry) => symbol.entries.includes(entry))) ??
        found.find(({ symbol }) => own?.entries.some((entry) => symbol.entries.includes(entry))) ??
        found.find(({ symbol }) => home !== undefined && packageOf(symbol) === home);
      // From afar, a plain word is too likely to mean something else.
      const isFar = own !== undefined || library.entries.some((entry) => entry.package);
      return near ?? (isFar && (found.length > 1 || /^[a-z]+$/.test(code)) ? undefined : found[0]);
    };
}
