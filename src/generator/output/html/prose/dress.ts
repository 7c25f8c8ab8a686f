import type { Element, ElementContent, Root } from 'hast';
import type { Html } from '../markup.js';
import { markAlert } from './alerts.js';
import { mathsHtml, mathsLanguage } from './maths.js';

/** Gives the markup that stands for a fenced block. */
export type RenderFence = (code: string, language: string) => Html;

function codeOf(node: ElementContent | undefined): { code: string; language: string } | undefined {
  if (node?.type !== 'element' || node.tagName !== 'code') return undefined;
  const [text, ...rest] = node.children;
  if (text?.type !== 'text' || rest.length > 0) return undefined;
  const language = /^language-([\w+#-]*)/.exec(String(node.properties.className))?.[1] ?? '';
  return { code: text.value.replace(/\n$/, ''), language: language.toLowerCase() };
}

/** The markup that replaces a fence or a formula. */
function replacement(node: Element, fence: RenderFence): Html | undefined {
  const { tagName, children } = node;
  const isBlock = tagName === 'pre' || (tagName === 'p' && children.length === 1);
  const found = codeOf(isBlock ? children[0] : node);
  if (found?.language === mathsLanguage) return mathsHtml(found.code, isBlock);
  return found && tagName === 'pre' ? fence(found.code, found.language) : undefined;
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
export function dress(parent: Root | Element, fence: RenderFence, isDocument: boolean): void {
  for (const [index, node] of parent.children.entries()) {
    if (node.type !== 'element') continue;
    const value = replacement(node, fence);
    if (value !== undefined) {
      parent.children[index] = { type: 'raw', value } as ElementContent;
      continue;
    }
    const { tagName, properties } = node;
    // These scroll on a narrow screen, so the keyboard must reach them.
    if (tagName === 'table' || tagName === 'pre') properties.tabIndex = 0;
    if (tagName === 'img') properties.alt ??= '';
    if (tagName === 'video') properties.controls = true;
    if (tagName === 'input') properties.ariaLabel = properties.checked ? 'Done' : 'Not done';
    if (tagName === 'blockquote') markAlert(node);
    const isHeading = /^h\d$/.test(tagName);
    if (isHeading && !isDocument && !properties.id) {
      // A fragment is shown at many depths, so its headings stay out of the page's outline.
      Object.assign(node, { tagName: 'p', properties: { className: ['sd-subheading'] } });
    }
    dress(node, fence, isDocument);
    if (isHeading && isDocument && properties.id) node.children.push(selfLink(properties.id));
  }
}
