import type { Document, Markdown, Site } from '../../../model.js';
import type { Highlighter } from '../highlight/index.js';
import { escapeAttribute, type Html, textOf, unescapeHtml } from '../markup.js';
import { markdownHtml, type RenderFence } from './markdown.js';

/** Turns Markdown into HTML that is safe to show, handling each text once. */
export interface Prose {
  block(markdown: Markdown): Html;
  /** Without the paragraph around it, if it is just one. */
  inline(markdown: Markdown): Html;
  text(markdown: Markdown): string;
  /** Stretches of markup, which need not be balanced, with the ids of the examples between them. */
  document(document: Document): { html: Html; example?: string }[];
}

const exampleLanguage = 'shortdoc-example';
const examplePlace = new RegExp(`<${exampleLanguage} id="([^"]*)">`);

export function createProse(highlighter: Pick<Highlighter, 'code'>): Prose {
  const known = new Map<string, Html>();

  const fence: RenderFence = (code, language) =>
    `<pre tabindex="0"><code>${highlighter.code(code, language)}</code></pre>`;
  const fenceOrExample: RenderFence = (code, language) =>
    language === exampleLanguage
      ? `<${exampleLanguage} id="${escapeAttribute(code.trim())}">`
      : fence(code, language);

  function once(key: string, render: () => Html): Html {
    const html = known.get(key) ?? render();
    known.set(key, html);
    return html;
  }

  const block = (markdown: Markdown): Html =>
    once(`block ${markdown}`, () => markdownHtml(markdown, fence));

  return {
    block,
    inline: (markdown) => block(markdown).replace(/^<p>((?:(?!<\/p>)[\s\S])*)<\/p>$/, '$1'),
    text: (markdown) => textOf(block(markdown)),
    document(document) {
      const whole = once(JSON.stringify(document), () =>
        markdownHtml(document.markdown, fenceOrExample, document.headings),
      );
      const pieces = whole.split(examplePlace);
      return pieces.flatMap((html, index) => {
        const id = pieces[index + 1];
        return index % 2 === 0 ? [{ html, example: id && unescapeHtml(id) }] : [];
      });
    },
  };
}

/** The languages that fences name in any text of the site. */
export function fenceLanguages({ home, groups, symbols, manual }: Site): string[] {
  const openings = JSON.stringify([home, groups, symbols, manual]).matchAll(
    /(?:```|~~~) *([\w+#-]+)/g,
  );
  const languages = new Set(Array.from(openings, ([, name = '']) => name.toLowerCase()));
  languages.delete(exampleLanguage);
  return [...languages].sort();
}
