import { symbolAddress } from '../addresses.js';
import type { Library } from '../extract/library.js';
import type { ExampleSource, Group, Manual, SymbolPage } from '../model.js';
import type { Problem, Staged } from '../problem.js';
import type { Config } from '../project/config/config.js';
import { readContent } from './content-files.js';
import { finishGroups } from './groups/finish.js';
import { draftGroups } from './groups/index.js';
import { type Asset, linkResolver } from './links/link-resolver.js';
import { linkTargets } from './links/link-targets.js';
import { resolveComments } from './links/resolve-comments.js';
import { draftManual } from './manual/contents.js';
import { type HomeOutline, readHome } from './manual/home.js';
import { finishManual } from './manual/index.js';
import { startReading } from './reading.js';

/** The whole site but for the results of its examples. */
export interface Outline {
  groups: Group[];
  symbols: SymbolPage[];
  manual: Manual;
  home: HomeOutline;
  /** Those of doc comments, group files and the manual. */
  examples: ExampleSource[];
  assets: Asset[];
}

/** Reads the group files and the manual, and resolves their names, keys and links. */
export async function outline(config: Config, library: Library): Promise<Staged<Outline>> {
  const reading = startReading(library);
  const files = await readContent(config, reading.problems);
  const groupDrafts = draftGroups(files.groups, config, reading);
  const pageDrafts = draftManual(files.manual, reading);

  const targets = linkTargets(library.symbols, groupDrafts, pageDrafts, files.home);
  const links = linkResolver(config, targets);
  const vocabulary = { names: reading.names, keymaps: config.keymaps, links };
  const { manual, sections } = finishManual(pageDrafts, vocabulary, reading);
  const groups = finishGroups(groupDrafts, sections, vocabulary, reading);
  const home = files.home ? readHome(files.home, vocabulary, reading) : {};

  const listings = groupsBySymbol(groups);
  const symbols = library.symbols.map((symbol) => ({
    ...resolveComments(symbol, config.root, vocabulary, reading.problems),
    groups: [...(listings.get(symbol.id) ?? [])],
    manual: sections.get(symbolAddress(symbol.id)),
  }));
  const examples = [...library.examples, ...reading.examples];
  return {
    value: { groups, symbols, manual, home, examples, assets: links.assets() },
    problems: inOrder(reading.problems),
  };
}

function groupsBySymbol(groups: Group[]): Map<string, Set<string>> {
  const slugs = new Map<string, Set<string>>();
  for (const { slug, sections } of groups) {
    for (const { symbol } of sections.flatMap(({ entries }) => entries)) {
      slugs.set(symbol, (slugs.get(symbol) ?? new Set<string>()).add(slug));
    }
  }
  return slugs;
}

/** By place, and each once: a link definition may be used often, and a summary repeats its description. */
function inOrder(problems: Problem[]): Problem[] {
  const key = ({ file = '', line = 0, message }: Problem): string =>
    `${file}\0${String(line).padStart(9)}\0${message}`;
  return [...new Map(problems.map((problem) => [key(problem), problem]))]
    .sort(([a], [b]) => (a < b ? -1 : 1))
    .map(([, problem]) => problem);
}
