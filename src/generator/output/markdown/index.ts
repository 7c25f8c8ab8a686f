import { posix } from 'node:path';
import {
  apiAddress,
  changesAddress,
  groupAddress,
  homeAddress,
  playgroundAddress,
  symbolAddress,
} from '../../addresses.js';
import { groupBy } from '../../group-by.js';
import { editor } from '../../markdown/edits.js';
import { retarget } from '../../markdown/links.js';
import { scanMarkdown } from '../../markdown/scan.js';
import type { Address, Markdown, Site } from '../../model.js';
import { changesDocument } from './changes.js';
import { groupText } from './group.js';
import { manualTexts } from './manual.js';
import { homeText, llmsText, playgroundText, referenceText } from './overview.js';
import { symbolText } from './symbol.js';

/** `llms.txt`, `site.json`, and beside every page its Markdown twin, `index.md`. */
export function textFiles(site: Site): Map<string, () => string> {
  const twins = pageTexts(site).map(([address, text]): [string, () => string] => [
    twinOf(address).slice(1),
    // A link to another release may leave this site by two folders.
    () => relink(text, (file) => posix.relative(`/root/of${address}`, `/root/of${file}`)),
  ]);
  return new Map([
    ...twins,
    ['llms.txt', () => relink(llmsText(site), (file) => (site.url ?? '') + file.slice(1))],
    // The files stand beside it already.
    ['site.json', () => `${JSON.stringify({ ...site, files: undefined })}\n`],
  ]);
}

/** Every page as Markdown, with its links still addresses from the site's root. */
export function pageTexts(site: Site): [Address, Markdown][] {
  const changes = changesDocument(site);
  const context = { site, symbols: new Map(site.symbols.map((symbol) => [symbol.id, symbol])) };
  const children = groupBy(site.symbols, ({ namespace }) => (namespace ? [namespace] : []));
  const listings = groupBy(
    site.groups.flatMap((group) =>
      group.sections.flatMap(({ entries }) => entries.map((entry) => ({ group, entry }))),
    ),
    ({ entry }) => [entry.symbol],
  );
  return [
    [homeAddress, homeText(context)],
    [apiAddress, referenceText(site)],
    [playgroundAddress, playgroundText(site)],
    ...site.groups.map((group): [Address, Markdown] => [
      groupAddress(group.slug),
      groupText(group, context),
    ]),
    ...site.symbols.map((symbol): [Address, Markdown] => {
      const relations = {
        listings: listings.get(symbol.id) ?? [],
        children: children.get(symbol.id) ?? [],
      };
      return [symbolAddress(symbol.id), symbolText(symbol, relations, context)];
    }),
    ...manualTexts(context),
    ...(changes
      ? [
          [
            changesAddress,
            `# Changes in ${site.versions?.changes?.version}\n\n${changes.markdown}`,
          ] as [Address, Markdown],
        ]
      : []),
  ];
}

const twinOf = (address: Address): string =>
  address.endsWith('/') ? `${address}index.md` : address;

/** Points each link within the site at the twin of its page, spelled by `locate`. */
function relink(text: Markdown, locate: (file: string) => string): Markdown {
  const edits = scanMarkdown(text).links.flatMap((site) => {
    const [, address, fragment = ''] = /^(\/(?!\/)[^#]*)(#.*)?$/.exec(site.url) ?? [];
    return address ? retarget(site, locate(twinOf(address)) + fragment) : [];
  });
  return `${editor(text, edits)()}\n`;
}
