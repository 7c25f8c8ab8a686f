// The pages that list others.
import { apiAddress, playgroundAddress } from '../../addresses.js';
import { escapeText, link } from '../../markdown/syntax.js';
import type { Markdown, Site } from '../../model.js';
import {
  blockWriter,
  documentText,
  item,
  listing,
  oneLine,
  paragraphs,
  symbolItem,
  type TextContext,
} from './blocks.js';
import { entryText } from './group.js';
import { manualItems } from './manual.js';
import { groupLink } from './symbol.js';

const groupItems = ({ groups }: Site): Markdown[] =>
  groups.map((group) =>
    item(
      groupLink(group) +
        (group.package && group.package !== group.title ? ` in ${escapeText(group.package)}` : ''),
      oneLine(group.summary),
    ),
  );

const referenceItem = item(link('Reference', apiAddress), 'Every export, with its summary.');

export function homeText(context: TextContext): Markdown {
  const { site } = context;
  const { body, readme } = site.home;
  const hasTitle = readme && /^(?:# |=+$)|<h1[ >]/m.test(body?.markdown ?? '');
  const blocks = blockWriter(context);
  return paragraphs(
    !hasTitle && `# ${escapeText(site.title)}`,
    !readme && escapeText(site.description),
    body && documentText(body, context),
    site.home.showcase.length > 0 && '## At a glance',
    site.home.showcase.map((entry) => entryText(entry, blocks, context)),
    listing('## Groups', groupItems(site)),
    listing('## Manual', manualItems(site.manual)),
    listing('## More', [referenceItem, item(link('Playground', playgroundAddress))]),
  );
}

export function referenceText(site: Site): Markdown {
  return paragraphs(
    '# Reference',
    listing('## Groups', groupItems(site)),
    listing('## Exports', site.symbols.map(symbolItem)),
  );
}

export function playgroundText({ title }: Site): Markdown {
  return paragraphs(
    '# Playground',
    `${link('This page', './')} runs ${escapeText(title)} in a browser, and needs JavaScript.`,
    referenceItem,
  );
}

/** As llmstxt.org lays it out: a title, a quoted summary, then lists of links under `##` headings. */
export function llmsText(site: Site): Markdown {
  const { name, version } = site.package;
  return paragraphs(
    `# ${escapeText(site.title)}`,
    `> ${escapeText(oneLine(site.description))}`,
    `The documentation of ${escapeText(version ? `${name} ${version}` : name)}. ` +
      'In examples, a comment that starts with `⇒` gives the result of the statement above it.',
    listing('## Manual', manualItems(site.manual)),
    listing('## Groups', groupItems(site)),
    listing('## Optional', [
      referenceItem,
      item(link('Site model', '/site.json'), 'All of this documentation, as JSON.'),
    ]),
  );
}
