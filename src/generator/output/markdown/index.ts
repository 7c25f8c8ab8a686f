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
import type { Parse } from '../../markdown/parse.js';
import { scanMarkdown } from '../../markdown/scan.js';
import type { Address, Markdown, Site } from '../../model.js';
import { documentText, paragraphs } from './blocks.js';
import { changesDocument } from './changes.js';
import { groupText } from './group.js';
import type { TextContext } from './links.js';
import { manualTexts, type PageWriter } from './manual.js';
import { homeText, llmsText, playgroundText, referenceText } from './overview.js';
import { symbolText } from './symbol.js';

const contextOf = (site: Site): TextContext => ({
  site,
  symbols: new Map(site.symbols.map((symbol) => [symbol.id, symbol])),
});

function pageWriters(site: Site): Map<Address, PageWriter> {
  const children = groupBy(site.symbols, ({ namespace }) => (namespace ? [namespace] : []));
  const listings = groupBy(
    site.groups.flatMap((group) =>
      group.sections.flatMap(({ entries }) => entries.map((entry) => ({ group, entry }))),
    ),
    ({ entry }) => [entry.symbol],
  );
  const writers = new Map<Address, PageWriter>()
    .set(homeAddress, homeText)
    .set(apiAddress, referenceText)
    .set(playgroundAddress, playgroundText);
  for (const group of site.groups) {
    writers.set(groupAddress(group.slug), (context) => groupText(group, context));
  }
  for (const symbol of site.symbols) {
    const { id } = symbol;
    const relations = { listings: listings.get(id) ?? [], children: children.get(id) ?? [] };
    writers.set(symbolAddress(id), (context) => symbolText(symbol, relations, context));
  }
  for (const [address, write] of manualTexts(site.manual)) writers.set(address, write);
  const changes = changesDocument(site);
  if (changes) {
    const title = `# Changes in ${site.versions?.changes?.version}`;
    writers.set(changesAddress, (context) => paragraphs(title, documentText(changes, context)));
  }
  return writers;
}

/** Every page as Markdown, with its links still addresses from the site's root. */
export function pageTexts(site: Site): [Address, Markdown][] {
  const context = contextOf(site);
  return Array.from(pageWriters(site), ([address, write]) => [address, write(context)]);
}

const twinOf = (address: Address): string => address.replace(/^[^#]*\/(?=#|$)/, '$&index.md');

/** `llms.txt`, `site.json`, and beside every page its Markdown twin, `index.md`. */
export function textFiles(site: Site, parse?: Parse): Map<string, () => string> {
  const context = contextOf(site);
  const findIn = (text: Markdown) => scanMarkdown(text, parse).links;
  /** `spell` gives the way to a file of the site. */
  const file = (write: PageWriter, spell: (file: Address) => string) => (): string => {
    const locate = (address: Address): string => twinOf(address).replace(/^[^#]*/, spell);
    return `${write({ ...context, links: { locate, findIn } })}\n`;
  };
  const twins = Array.from(pageWriters(site), ([address, write]): [string, () => string] => [
    twinOf(address).slice(1),
    // A link to another release may leave this site by two folders.
    file(write, (to) => posix.relative(`/root/of${address}`, `/root/of${to}`)),
  ]);
  return new Map([
    ...twins,
    ['llms.txt', file(llmsText, (to) => (site.url ?? '') + to.slice(1))],
    // The files and the pages stand beside it already.
    [
      'site.json',
      () => `${JSON.stringify({ ...site, files: undefined, pluginHtml: undefined })}\n`,
    ],
  ]);
}
