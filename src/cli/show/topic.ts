import { suggestion } from '../../generator/faults.js';
import type { Block, Group, Markdown, Site, SymbolPage } from '../../generator/model.js';
import { indexNames } from '../../generator/outline/api-names.js';
import type { TextContext } from '../../generator/output/markdown/blocks.js';
import { groupText } from '../../generator/output/markdown/group.js';
import { symbolText } from '../../generator/output/markdown/symbol.js';
import type { Analysis } from '../../generator/pipeline.js';
import { UsageError } from '../../generator/problem.js';
import { commentExamples } from '../../generator/site/coverage.js';

/** Something to show. Its text can be written once the examples among its blocks have run. */
export interface Topic {
  blocks: Block[];
  /** The ids of the exports that it shows whole. */
  exports: string[];
  text(context: TextContext): Markdown;
}

/** Every export, member and group that `name` stands for. */
export function findTopics(name: string, { library, site }: Analysis): Topic[] {
  const names = indexNames({ ...library, symbols: site.symbols });
  const targets = names.get(name) ?? [];
  const topics = site.symbols.flatMap((symbol) =>
    targets
      .filter((target) => target.symbol === symbol)
      .map(({ member }) => symbolTopic(symbol, member?.anchor, site)),
  );
  // A group that differs from an export only in case is not meant as well.
  const isNamed = (text: string): boolean =>
    topics.length > 0 ? text === name : text.toLowerCase() === name.toLowerCase();
  const groups = site.groups.filter(({ slug, title }) => isNamed(title) || isNamed(slug));
  if (topics.length + groups.length > 0) return [...topics, ...groups.map(groupTopic)];

  const known = [...names.keys(), ...site.groups.map(({ title }) => title)];
  throw new UsageError(
    `${library.name} has no export or group \`${name}\`.`,
    suggestion(name, known, 'Search names and summaries with `shortdoc apropos WORD`.'),
  );
}

function groupTopic(group: Group): Topic {
  const sections = group.sections.flatMap(({ intro, entries }) => [
    ...intro,
    ...entries.flatMap(({ blocks }) => blocks),
  ]);
  return {
    blocks: [...group.intro, ...sections],
    exports: group.sections.flatMap(({ entries }) =>
      entries.flatMap(({ symbol, member }) => (member ? [] : symbol)),
    ),
    text: (context) => groupText(group, context),
  };
}

/** The page of `whole`, or the part of it on the member with this anchor. */
function symbolTopic(
  whole: SymbolPage,
  member: string | undefined,
  { groups, symbols }: Site,
): Topic {
  const symbol = member
    ? {
        ...whole,
        declarations: [],
        guide: undefined,
        members: whole.members.filter(({ anchor }) => anchor === member),
      }
    : whole;
  const listings = groups.flatMap((group) =>
    group.sections
      .flatMap(({ entries }) => entries)
      .filter((entry) => entry.symbol === symbol.id && (!member || entry.member === member))
      .map((entry) => ({ group, entry })),
  );
  const children = symbols.filter(({ namespace }) => namespace === symbol.id);
  return {
    blocks: [...commentExamples(symbol), ...listings.flatMap(({ entry }) => entry.blocks)],
    exports: member ? [] : [symbol.id],
    text: (context) => symbolText(symbol, { listings, children }, context),
  };
}
