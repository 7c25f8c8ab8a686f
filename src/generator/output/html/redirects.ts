// Pages that send a reader on from an address that is no longer in use. Any static host serves them.
import { assetAddress, fileOf, symbolAddress } from '../../addresses.js';
import type { Address, Site } from '../../model.js';

const SCRIPT = assetAddress('redirect.js');

/** A refresh alone would lose the anchor. Anchors of members were once in lower case. */
const script = `const { to, anchors } = document.currentScript.dataset;
const wanted = location.hash.slice(1).toLowerCase().replace(/-\\d+$/, '');
const anchor = anchors.split(' ').find((each) => each && each.toLowerCase() === wanted);
location.replace(to + (anchor ? '#' + anchor : location.hash));
`;

const escaped = (text: string): string =>
  text.replace(/[&<>"]/g, (sign) => `&#${sign.charCodeAt(0)};`);

/** The content of each file, by its path in the site. */
export function redirectFiles({
  redirects = {},
  symbols,
  base,
  url,
}: Site): Record<string, string> {
  const anchors = new Map(
    symbols.map(({ id, members }) => [symbolAddress(id), members.map(({ anchor }) => anchor)]),
  );
  function page(to: Address): string {
    const target = escaped(base + to.slice(1));
    const names = escaped(anchors.get(to)?.join(' ') ?? '');
    return `<!doctype html>
<html lang="en"><meta charset="utf-8"><title>This page has moved</title>
<link rel="canonical" href="${escaped((url ?? base) + to.slice(1))}">
<script src="${escaped(base + SCRIPT.slice(1))}" data-to="${target}" data-anchors="${names}"></script>
<meta http-equiv="refresh" content="0; url=${target}">
<p>This page has <a href="${target}">moved</a>.</p></html>
`;
  }
  const pages = Object.entries(redirects).map(([from, to]) => [fileOf(from), page(to)]);
  return pages.length > 0 ? { ...Object.fromEntries(pages), [fileOf(SCRIPT)]: script } : {};
}
