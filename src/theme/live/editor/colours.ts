import { typescriptLanguage } from '@codemirror/lang-javascript';
import { highlightCode, tagHighlighter, tags } from '@lezer/highlight';
import { escapeText, type Html } from '../../../generator/output/html/markup.js';

/** The classes that the build gives to code, so that one style sheet colours both. */
export const colours = tagHighlighter([
  { tag: tags.comment, class: 'c' },
  { tag: tags.keyword, class: 'k' },
  { tag: [tags.string, tags.regexp, tags.escape], class: 's' },
  { tag: [tags.number, tags.bool, tags.null], class: 'n' },
  { tag: [tags.function(tags.variableName), tags.function(tags.propertyName)], class: 'f' },
  { tag: [tags.typeName, tags.className], class: 't' },
]);

/** Colours code outside the editor, such as the results of a run. */
export function highlight(code: string): Html {
  let html = '';
  const put = (text: string, name = ''): void => {
    html += name ? `<span class="${name}">${escapeText(text)}</span>` : escapeText(text);
  };
  highlightCode(code, typescriptLanguage.parser.parse(code), colours, put, () => put('\n'));
  return html;
}
