import type { Address } from '../../model.js';
import { escapeAttribute, type Html } from './markup.js';

// Exact for our own output, where text holds no `<` and every attribute value is in double quotes.
const linking =
  / (href|src|srcset|poster|data-root)="([^"]*)"(?<=<([a-z][\w-]*)(?: [^\s="<>]+(?:="[^"]*")?)+)/g;

/** How a page links to an address. The answer stands between quotes as it is. */
export type Locate = (address: Address) => Html;

/** The way from a page's folder to the site's root. */
export function rootFrom(address: Address): string {
  return '../'.repeat(address.split('/').length - 2) || './';
}

/** Spells each address in a page as `locate` does, and marks links to obsolete symbols with their notice. */
export function relink(html: Html, locate: Locate, notices: ReadonlyMap<Address, string>): Html {
  const located = (value: string): string => (/^\/(?!\/)/.test(value) ? locate(value) : value);

  return html.replace(linking, (_whole, name: string, value: string, tag: string) => {
    if (name === 'srcset') return ` srcset="${value.replace(/[^\s,]\S*/g, (one) => located(one))}"`;
    const notice = tag === 'a' ? notices.get(value) : undefined;
    const mark = notice ? ` data-obsolete title="${escapeAttribute(notice)}"` : '';
    return ` ${name}="${located(value)}"${mark}`;
  });
}
