import type { Address } from '../../generator/model.js';

/** A new element. Strings among its children stay text. */
export function element<Tag extends keyof HTMLElementTagNameMap>(
  tag: Tag,
  attributes: Record<string, string> = {},
  ...children: (Node | string)[]
): HTMLElementTagNameMap[Tag] {
  const made = document.createElement(tag);
  for (const [name, value] of Object.entries(attributes)) made.setAttribute(name, value);
  made.append(...children);
  return made;
}

/** The whole URL of a place in the site, wherever the site is served. */
export function urlOf(address: Address): string {
  const root = document.querySelector<HTMLElement>('[data-root]')?.dataset.root ?? '/';
  return new URL(root + address.slice(1), location.href).href;
}

/** A browser may refuse storage. */
export function withSessionStorage<Value>(use: (storage: Storage) => Value): Value | undefined {
  try {
    return use(sessionStorage);
  } catch {
    return undefined;
  }
}
