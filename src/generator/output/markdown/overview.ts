// The pages that list others.
import { apiAddress, playgroundAddress } from '../../addresses.js';
import { escapeText, link } from '../../markdown/syntax.js';
import type { Markdown } from '../../model.js';
import {
  blockWriter,
  documentText,
  item,
  listing,
  oneLine,
  paragraphs,
  symbolItem,
} from './blocks.js';
import { entryText } from './group.js';
import { pageLink, prose, type TextContext } from './links.js';
import { manualItems } from './manual.js';
import { groupLink } from './symbol.js';

const groupItems = (context: TextContext): Markdown[] =>
  context.site.groups.map((group) => {
    const owner =
      group.package && group.package !== group.title ? ` in ${escapeText(group.package)}` : '';
    return item(groupLink(group, context) + owner, oneLine(prose(group.summary, context)));
  });

const referenceItem = (context: TextContext): Markdown =>
  item(pageLink('Reference', apiAddress, context), 'Every export, with its summary.');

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
    listing('## Groups', groupItems(context)),
    listing('## Manual', manualItems(context)),
    listing('## More', [
      referenceItem(context),
      item(pageLink('Playground', playgroundAddress, context)),
    ]),
  );
}

export function referenceText(context: TextContext): Markdown {
  return paragraphs(
    '# Reference',
    listing('## Groups', groupItems(context)),
    listing(
      '## Exports',
      context.site.symbols.map((symbol) => symbolItem(symbol, context)),
    ),
  );
}

export function playgroundText(context: TextContext): Markdown {
  return paragraphs(
    '# Playground',
    `${link('This page', './')} runs ${escapeText(context.site.title)} in a browser, and needs JavaScript.`,
    referenceItem(context),
  );
}

/** As llmstxt.org lays it out: a title, a quoted summary, then lists of links under `##` headings. */
export function llmsText(context: TextContext): Markdown {
  const { site } = context;
  const { name, version } = site.package;
  return paragraphs(
    `# ${escapeText(site.title)}`,
    `> ${escapeText(oneLine(site.description))}`,
    `The documentation of ${escapeText(version ? `${name} ${version}` : name)}. ` +
      'In examples, a comment that starts with `⇒` gives the result of the statement above it.',
    listing('## Manual', manualItems(context)),
    listing('## Groups', groupItems(context)),
    listing('## Optional', [
      referenceItem(context),
      item(pageLink('Site model', '/site.json', context), 'All of this documentation, as JSON.'),
    ]),
  );
}
