import type { Cache } from '../../../cache.js';
import {
  createProcessor,
  examplePlaceholder,
  type Text,
  textKey,
} from '../../../markdown/processor.js';
import type { Document, Markdown, Site } from '../../../model.js';
import type { Highlighter } from '../highlight/index.js';
import { type Html, textOf, unescapeHtml } from '../markup.js';
import { remembered } from '../remember.js';
import { markdownHtml } from './markdown.js';

/** Turns Markdown into HTML that is safe to show. Examples are left for {@link fillExamples}. */
export interface Prose {
  block(markdown: Markdown): Html;
  /** Without the paragraph around it, if it is just one. */
  inline(markdown: Markdown): Html;
  text(markdown: Markdown): string;
  document(document: Document): Html;
}

export { diagramLanguage } from './dress.js';

const examplePlace = new RegExp(`<${examplePlaceholder} id="([^"]*)">`, 'g');
const loneParagraph = /^<p(?: (?:"[^"]*"|[^">])*)?>((?:(?!<\/p>)[\s\S])*)<\/p>$/;

/** Puts what `show` gives in the place of each example. */
export const fillExamples = (html: Html, show: (id: string) => Html): Html =>
  html.replace(examplePlace, (_place, id: string) => show(unescapeHtml(id)));

/** `languages` are those that the highlighter has loaded. */
export function createProse(
  highlighter: Highlighter,
  languages: string[],
  cache: Cache,
  pluginHtml?: Site['pluginHtml'],
): Prose {
  const processor = createProcessor(cache);
  const remembering = remembered(cache, 'prose', languages, (text: Text, fromPlugins?: Html) =>
    markdownHtml(text, fromPlugins, processor, highlighter.code),
  );
  const render = (text: Text): Html => remembering(text, pluginHtml?.[textKey(text)]);
  const block = (markdown: Markdown): Html => markdown && render({ markdown });
  return {
    block,
    inline: (markdown) => block(markdown).replace(loneParagraph, '$1'),
    text: (markdown) => textOf(block(markdown)),
    document: ({ markdown, headings }) => render({ markdown, headings }),
  };
}

/** The languages that blocks of code name in any text of the site. */
export function fenceLanguages(site: Site): string[] {
  const { home, groups, symbols, manual, footer, pluginHtml = {}, versions } = site;
  const openings = [
    ...JSON.stringify([home, groups, symbols, manual, footer]).matchAll(/(?:```|~~~) *([\w+#-]+)/g),
    ...Object.values(pluginHtml)
      .join()
      .matchAll(/\blanguage-([\w+#-]+)/g),
  ];
  const languages = new Set(openings.map(([, name = '']) => name.toLowerCase()));
  if (versions) languages.add('diff');
  languages.delete(examplePlaceholder);
  return [...languages].sort();
}
