import type { Html } from '../../generator/output/html/markup.js';
import { element } from '../browser/dom.js';

/** An element that holds highlighted code. */
export function markup(
  tag: keyof HTMLElementTagNameMap,
  attributes: Record<string, string>,
  html: Html,
): HTMLElement {
  return Object.assign(element(tag, attributes), { innerHTML: html });
}

export function button(
  label: string,
  onClick: (event: MouseEvent) => unknown,
  attributes: Record<string, string> = {},
): HTMLButtonElement {
  const made = element('button', { type: 'button', ...attributes }, label);
  made.addEventListener('click', onClick);
  return made;
}
