import type { Address } from '../../model.js';
import { escapeAttribute, type Html, unescapeHtml } from './markup.js';

export interface LinkedPage {
  html: Html;
  /** Each link and asset that is not on another site, as it is written in the page. */
  links: string[];
  anchors: Set<string>;
}

// Exact for our own output, where text holds no `<` and every attribute value is in double quotes.
const startTag = /<(?!span class="\w">)([a-z][\w-]*)((?: [^\s=>]+(?:="[^"]*")?)+)/g;
const attribute = / ([^\s=>]+)(?:="([^"]*)")?/g;
const isOfInterest = / (?:href|src|srcset|id|name|data-root)=/;
const isExternal = /^(?:[a-z][a-z\d+.-]*:|\/\/)/i;

/** The way from a page's folder to the site's root. */
export function rootFrom(address: Address): string {
  return '../'.repeat(address.split('/').length - 2) || './';
}

/**
 * Starts each address in a page with `root`, marks links to obsolete symbols with their notice,
 * and collects what the link check needs, all in one pass.
 */
export function relink(
  html: Html,
  root: string,
  notices: ReadonlyMap<Address, string>,
): LinkedPage {
  const links = new Set<string>();
  const anchors = new Set<string>();
  const prefix = escapeAttribute(root);

  function relinkAttribute(whole: string, tag: string, name: string, value: string): string {
    if (name === 'id' || (name === 'name' && tag === 'a')) anchors.add(unescapeHtml(value));
    if (name === 'data-root') return ` ${name}="${prefix}"`;
    const isLink = name === 'href' || name === 'src' || (name === 'srcset' && !value.includes(' '));
    if (!isLink || isExternal.test(value)) return whole;
    const link = value.startsWith('/') ? prefix + value.slice(1) : value;
    links.add(unescapeHtml(link));
    const notice = tag === 'a' ? notices.get(value) : undefined;
    const mark = notice ? ` data-obsolete title="${escapeAttribute(notice)}"` : '';
    return ` ${name}="${link}"${mark}`;
  }

  const linked = html.replace(startTag, (whole, tag: string, attributes: string) => {
    if (!isOfInterest.test(attributes)) return whole;
    return `<${tag}${attributes.replace(attribute, (one, name, value = '') => relinkAttribute(one, tag, name, value))}`;
  });
  return { html: linked, links: [...links], anchors };
}
