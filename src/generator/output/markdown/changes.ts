// Changes between releases as Markdown: for release notes, a release's page and an export's history.
import { changesAddress } from '../../addresses.js';
import { counted } from '../../counted.js';
import { codeFence, codeSpan, escapeText, link } from '../../markdown/syntax.js';
import type { Change, Document, Markdown, Release, Site, SymbolPage } from '../../model.js';
import { changedLines, type Section, sectionsOf, verdictOn } from '../changes/sections.js';

const blocks = (...parts: (Markdown | undefined | false)[]): Markdown =>
  parts.filter(Boolean).join('\n\n');

const listItem = (text: Markdown): Markdown => `- ${text.replace(/\n(?=.)/g, '\n  ')}`;

/** The statement, and the diff of the two results or signatures. */
function evidence(change: Change): Markdown {
  const lines = changedLines(change);
  const statement = change.source?.split('\n').map((line) => `  ${line}`) ?? [];
  return lines.length > 0 ? codeFence('diff', [...statement, ...lines].join('\n')) : '';
}

function sectionText({ title, items }: Section, depth: number): Markdown {
  const texts = items.map((changes) => {
    const [first] = changes;
    const names = changes.map(({ symbol, address }) =>
      address ? link(codeSpan(symbol), address) : codeSpan(symbol),
    );
    const label = names.join(', ') + (first.entry ? ` in ${codeSpan(first.entry)}` : '');
    return listItem(blocks(first.note ? `${label}: ${first.note}` : label, evidence(first)));
  });
  return blocks(`${'#'.repeat(depth)} ${title}`, ...texts);
}

/** For a place outside the site, where its addresses lead nowhere. */
export function releaseNotes(
  title: string,
  changes: Change[],
  from?: string,
  to?: string,
): Markdown {
  const unlinked = changes.map((change) => ({
    ...change,
    address: undefined,
    note: change.note?.replace(/\[([^\]]*)\]\(\/[^)]*\)/g, '$1'),
  }));
  const sections = sectionsOf(unlinked).map((section) => sectionText(section, 3));
  return `${blocks(`## ${escapeText(title)}`, escapeText(verdictOn(changes, from, to)), ...sections)}\n`;
}

/** The text of a release's page of changes, below its title. */
export function changesDocument({ versions }: Site): Document | undefined {
  if (!versions?.changes) return undefined;
  const { version, previous, changes } = versions.changes;
  const sections = sectionsOf(changes);
  const breaking = changes.filter((change) => change.breaking).length;
  const lead =
    changes.length === 0
      ? `No export and no result changed from ${previous} to ${version}.`
      : `From ${previous} to ${version}: ${counted(changes.length, 'change')}, ${breaking || 'none'} breaking. Signatures were compared by the type checker, and results by running the examples of ${previous} on both releases.`;
  // The oldest release has nothing to be compared with.
  const others = versions.releases
    .slice(0, -1)
    .filter(({ path }) => path !== '')
    .map((release) => changesLink(release));
  return {
    markdown: blocks(
      escapeText(lead),
      others.length > 0 && `Changes in other releases: ${others.join(', ')}.`,
      ...sections.map((section) => sectionText(section, 2)),
    ),
    headings: sections.map(({ title }) => ({
      depth: 2,
      text: title,
      anchor: title.toLowerCase().replace(/\W+/g, '-'),
    })),
  };
}

const changesLink = ({ version, path }: Release): Markdown =>
  link(escapeText(version), `/${path}${changesAddress.slice(1)}`);

/** A list of what each release did to an export; empty if none did anything. */
export function historyText({ name, history = [] }: SymbolPage, { versions }: Site): Markdown {
  const items = history.flatMap(({ version, changes }) => {
    const release = versions?.releases.find((each) => each.version === version);
    const where = release ? changesLink(release) : escapeText(version);
    return changes.map((change) => {
      const { kind, symbol, breaking, note } = change;
      const member = symbol === name ? '' : codeSpan(symbol);
      const event = {
        added: member ? `${member} was added` : 'Added',
        removed: member ? `${member} was removed` : 'Removed',
        deprecated: member ? `${member} was deprecated` : 'Deprecated',
        signature: `The signature ${member && `of ${member} `}changed`,
        result: `A result ${member && `of ${member} `}changed`,
      }[kind];
      const sentence = `${event} in ${where}${breaking ? ' (**breaking**)' : ''}.`;
      return listItem(
        blocks(kind === 'deprecated' || !note ? sentence : `${sentence} ${note}`, evidence(change)),
      );
    });
  });
  return blocks(...items);
}
