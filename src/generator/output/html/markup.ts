/** Markup that is safe to put in a page as it stands. */
export type Html = string;

const entities: Record<string, string> = { '&': '&#x26;', '<': '&#x3C;', '"': '&#x22;' };
const entityOf = (character: string): string => entities[character] ?? character;

export const escapeText = (text: string): Html => text.replace(/[&<]/g, entityOf);
export const escapeAttribute = (text: string): Html => text.replace(/[&<"]/g, entityOf);

const named: Record<string, string> = { amp: '&', lt: '<', gt: '>', quot: '"' };

/** Undoes the escapes that this file, rehype and Astro write. */
export function unescapeHtml(html: Html): string {
  if (!html.includes('&')) return html;
  return html.replace(/&(?:#(x?[\da-f]+)|(amp|lt|gt|quot));/gi, (whole, code, name) =>
    code ? String.fromCodePoint(Number(`0${code}`)) : (named[name] ?? whole),
  );
}

/** A tag, or a whole script or style sheet, which only a plugin can add. */
const unseen = /<(script|style)[ >][\s\S]*?<\/\1>|<(?:"[^"]*"|[^">])*>/g;

/** What a reader sees of rendered markup, on one line. */
export function textOf(html: Html): string {
  return unescapeHtml(html.replace(unseen, '')).replace(/\s+/g, ' ').trim();
}

/** A web address fit for an `href`, or nothing if it is of another kind, such as `javascript:`. */
export function webAddress(url: string | undefined): string | undefined {
  if (url === undefined || !/^https?:\/\//i.test(url)) return undefined;
  // Astro does not escape an attribute that looks like a URL with a query.
  return url.replaceAll('"', '%22');
}
