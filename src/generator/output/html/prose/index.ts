import type { Cache } from '../../../cache.js';
import type { Document, Markdown, Site } from '../../../model.js';
import type { Highlighter } from '../highlight/index.js';
import { escapeAttribute, escapeText, type Html, textOf, unescapeHtml } from '../markup.js';
import { remembered } from '../remember.js';
import type { RenderFence } from './dress.js';
import { markdownHtml } from './markdown.js';

/** Turns Markdown into HTML that is safe to show. Examples are left for {@link fillExamples}. */
export interface Prose {
  block(markdown: Markdown): Html;
  /** Without the paragraph around it, if it is just one. */
  inline(markdown: Markdown): Html;
  text(markdown: Markdown): string;
  document(document: Document): Html;
}

export const diagramLanguage = 'mermaid';
const exampleLanguage = 'shortdoc-example';
const examplePlace = new RegExp(`<${exampleLanguage} id="([^"]*)">`, 'g');

/** Puts what `show` gives in the place of each example. */
export const fillExamples = (html: Html, show: (id: string) => Html): Html =>
  html.replace(examplePlace, (_place, id: string) => show(unescapeHtml(id)));

/** `languages` are those that the highlighter has loaded. */
export function createProse(highlighter: Highlighter, languages: string[], cache: Cache): Prose {
  const fence: RenderFence = (code, language) => {
    if (language === exampleLanguage) {
      return `<${exampleLanguage} id="${escapeAttribute(code.trim())}">`;
    }
    return language === diagramLanguage
      ? `<div class="sd-diagram" tabindex="0"><pre>${escapeText(code)}</pre></div>`
      : `<pre tabindex="0"><code>${highlighter.code(code, language)}</code></pre>`;
  };
  const render = remembered(
    cache,
    'prose',
    languages,
    (markdown: Markdown, headings?: Document['headings']) =>
      markdownHtml(markdown, fence, headings),
  );
  const block = (markdown: Markdown): Html => markdown && render(markdown);
  return {
    block,
    inline: (markdown) => block(markdown).replace(/^<p>((?:(?!<\/p>)[\s\S])*)<\/p>$/, '$1'),
    text: (markdown) => textOf(block(markdown)),
    document: ({ markdown, headings }) => render(markdown, headings),
  };
}

/** The languages that fences name in any text of the site. */
export function fenceLanguages({ home, groups, symbols, manual, versions }: Site): string[] {
  const openings = JSON.stringify([home, groups, symbols, manual]).matchAll(
    /(?:```|~~~) *([\w+#-]+)/g,
  );
  const languages = new Set(Array.from(openings, ([, name = '']) => name.toLowerCase()));
  if (versions) languages.add('diff');
  languages.delete(exampleLanguage);
  return [...languages].sort();
}
