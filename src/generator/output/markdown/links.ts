// A link is spelled for its page as it is written: parsing whole pages afterwards takes far longer.
import { editor } from '../../markdown/edits.js';
import { type LinkSite, retarget } from '../../markdown/links.js';
import { escapeText, link } from '../../markdown/syntax.js';
import type { Address, Link, Markdown, Site, SymbolPage } from '../../model.js';

/** A site, with its symbols by id, as one page sees it. */
export interface TextContext {
  site: Site;
  symbols: Map<string, SymbolPage>;
  /** Without this, links stay addresses from the site's root. */
  links?: { locate(address: Address): string; findIn(text: Markdown): LinkSite[] };
}

export const pageLink = (label: Markdown, address: Address, { links }: TextContext): Markdown =>
  link(label, links?.locate(address) ?? address);

export const linkTo = ({ text, address }: Link, context: TextContext): Markdown =>
  pageLink(escapeText(text), address, context);

/** A destination that starts with one slash, in a link, a definition or an attribute. */
const mayHoldAddress = /(?:\][(:]|=)[\s>]*["'<]?\s*\/(?!\/)/;

/** Markdown from the model, with its links spelled for the page. */
export function prose(text: Markdown, { links }: TextContext): Markdown {
  if (!links || !mayHoldAddress.test(text)) return text;
  const edits = links
    .findIn(text)
    .flatMap((site) => (/^\/(?!\/)/.test(site.url) ? retarget(site, links.locate(site.url)) : []));
  return editor(text, edits)();
}
