import type { Element, ElementContent, Root } from 'hast';
import { examplePlaceholder } from '../../../markdown/processor.js';
import { escapeAttribute, escapeText, type Html } from '../markup.js';
import { markAlert } from './alerts.js';
import { mathsHtml, mathsLanguage } from './maths.js';

export type Highlight = (code: string, language: string) => Html;

export const diagramLanguage = 'mermaid';

const classesOf = ({ properties: { className } }: Element): string[] =>
  Array.isArray(className) ? className.map(String) : [];
const namesLanguage = (name: string): boolean => name.startsWith('language-');

/** Nothing for code that holds markup, as it does once a plugin has highlighted it. */
function codeOf(
  element: ElementContent | undefined,
): { element: Element; code: string; language: string } | undefined {
  if (element?.type !== 'element' || element.tagName !== 'code') return undefined;
  const [text, ...rest] = element.children;
  if (text?.type !== 'text' || rest.length > 0) return undefined;
  const language = /^language-([\w+#-]*)/.exec(classesOf(element).find(namesLanguage) ?? '')?.[1];
  return { element, code: text.value.replace(/\n$/, ''), language: language?.toLowerCase() ?? '' };
}

/** The markup that replaces an example, a formula or a diagram. */
function replacement(node: Element): Html | undefined {
  const { tagName, children, properties } = node;
  if (tagName === examplePlaceholder) {
    return `<${examplePlaceholder} id="${escapeAttribute(String(properties.dataId))}">`;
  }
  const isBlock = tagName === 'pre' || (tagName === 'p' && children.length === 1);
  const found = codeOf(isBlock ? children[0] : node);
  if (found?.language === mathsLanguage) return mathsHtml(found.code, isBlock);
  if (found?.language !== diagramLanguage || tagName !== 'pre') return undefined;
  return `<div class="sd-diagram" tabindex="0"><pre>${escapeText(found.code)}</pre></div>`;
}

/** Colours a block of code in place, so that what a plugin put on it or beside it stays. */
function colour(pre: Element, highlight: Highlight): void {
  for (const { element, code, language } of pre.children.flatMap((child) => codeOf(child) ?? [])) {
    const others = classesOf(element).filter((name) => !namesLanguage(name));
    element.properties.className = others.length > 0 ? others : undefined;
    element.children = [{ type: 'raw', value: highlight(code, language) }];
  }
}

/** A convenience for the pointer; the table of contents has the same link for everyone. */
function selfLink(id: unknown): Element {
  const properties = {
    className: ['sd-self-link'],
    href: `#${id}`,
    ariaHidden: 'true',
    tabIndex: -1,
  };
  return { type: 'element', tagName: 'a', properties, children: [] };
}

/** Adds what the theme needs to a tree that is already sanitized. */
export function dress(parent: Root | Element, highlight: Highlight, isDocument: boolean): void {
  for (const [index, node] of parent.children.entries()) {
    if (node.type !== 'element') continue;
    const value = replacement(node);
    if (value !== undefined) {
      parent.children[index] = { type: 'raw', value };
      continue;
    }
    const { tagName, properties } = node;
    // These scroll on a narrow screen, so the keyboard must reach them.
    if (tagName === 'table' || tagName === 'pre') properties.tabIndex = 0;
    if (tagName === 'pre') colour(node, highlight);
    // The sanitizer leaves an address empty that it refuses.
    if (properties.href === '') properties.href = undefined;
    if (properties.src === '') properties.src = undefined;
    if (tagName === 'img') properties.alt ??= '';
    if (tagName === 'video') properties.controls = true;
    if (tagName === 'input') properties.ariaLabel = properties.checked ? 'Done' : 'Not done';
    if (tagName === 'blockquote') markAlert(node);
    const isHeading = /^h\d$/.test(tagName);
    if (isHeading && !isDocument && !properties.id) {
      // A fragment is shown at many depths, so its headings stay out of the page's outline.
      Object.assign(node, { tagName: 'p', properties: { className: ['sd-subheading'] } });
    }
    dress(node, highlight, isDocument);
    if (isHeading && isDocument && properties.id) node.children.push(selfLink(properties.id));
  }
}
