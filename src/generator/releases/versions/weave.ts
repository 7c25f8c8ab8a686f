// Ties the sites of several releases together: where each page is in the others, and what changed.
import {
  changesAddress,
  groupAddress,
  indexAddress,
  manualAddress,
  releasePath,
  symbolAddress,
} from '../../addresses.js';
import { groupBy } from '../../group-by.js';
import type { Address, ApiSymbol, Change, Release, ReleaseChanges, Site } from '../../model.js';

export interface Edition {
  version: string;
  site: Site;
  /** Since the edition before it, which the oldest lacks. */
  changes?: Change[];
}

/** Each site, by its folder below the newest one's. The newest edition comes first. */
export function weave(editions: Edition[]): Map<string, Site> {
  const paths = editions.map(({ version }, index) => (index === 0 ? '' : releasePath(version)));
  const guides = editions.map(guideTo);
  const steps = editions.map(
    ({ version, changes }, index): ReleaseChanges | undefined =>
      changes && { version, previous: editions[index + 1]?.version ?? '', changes },
  );
  const byPage = editions.map(({ changes = [] }) =>
    groupBy(changes, ({ address }) => address?.split('#', 1) ?? []),
  );

  return new Map(
    editions.map(({ site }, index) => {
      const releases = editions.map(
        ({ version }, other): Release => ({
          version,
          path: other === index ? '' : `${index === 0 ? '' : '../../'}${paths[other]}`,
          moved:
            other === index ? {} : movedPages(site, guides[index] as Guide, guides[other] as Guide),
        }),
      );
      const symbols = site.symbols.map((symbol) => {
        const history = steps.flatMap((step, other) => {
          const changes =
            other >= index && byPage[other]?.get(guides[other]?.addressOf(symbol) ?? '');
          return step && changes
            ? { ...step, changes: changes.map(({ address: _, ...change }) => change) }
            : [];
        });
        return history.length > 0 ? { ...symbol, history } : symbol;
      });
      return [
        paths[index] as string,
        { ...site, symbols, versions: { releases, changes: steps[index] } },
      ];
    }),
  );
}

interface Guide {
  /** The pages that not every site has, but for those of exports. */
  pages: Set<Address>;
  /** The page of what is imported as this is. Its address alone may be another export's. */
  addressOf(symbol: ApiSymbol): Address | undefined;
}

function guideTo({ site, changes }: Edition): Guide {
  const keysOf = ({ name, entries }: ApiSymbol): string[] =>
    entries.map((entry) => `${entry} ${name}`);
  const symbols = groupBy(site.symbols, keysOf);
  const hasManual = site.manual.pages.length > 0;
  return {
    pages: new Set([
      ...site.groups.map(({ slug }) => groupAddress(slug)),
      ...site.manual.pages.map(({ address }) => address),
      ...(hasManual
        ? [manualAddress, ...(['functions', 'keys', 'concepts'] as const).map(indexAddress)]
        : []),
      ...(changes ? [changesAddress] : []),
    ]),
    addressOf(symbol) {
      const [same] = keysOf(symbol).flatMap((key) => symbols.get(key) ?? []);
      return same && symbolAddress(same.id);
    },
  };
}

function movedPages(site: Site, here: Guide, there: Guide): Release['moved'] {
  const moved: Release['moved'] = {};
  for (const address of here.pages) if (!there.pages.has(address)) moved[address] = null;
  for (const symbol of site.symbols) {
    const [address, other] = [symbolAddress(symbol.id), there.addressOf(symbol)];
    if (other !== address) moved[address] = other ?? null;
  }
  return moved;
}
