import { isPageAddress } from '../jump/places.js';
import { listItems } from '../lisp/list.js';
import { stringText } from '../lisp/value.js';
import { getAnchor } from '../position/anchor.js';
import {
  type Bookmark,
  getFilename,
  getNumber,
  getProperty,
  getText,
  specialHandler,
} from '../store/bookmark.js';
import { kindOf } from '../store/kinds.js';
import { getLocation } from '../store/location.js';

/** The inside of a bookmark's Org link, if it can have one. */
export function linkOf(bookmark: Bookmark): string | undefined {
  // Org escapes brackets, and doubles the backslashes before a bracket or the end.
  return targetOf(bookmark)
    ?.replace(/[\r\n]+/g, ' ')
    .replace(/(?<!\\)\\+(?=[[\]]|$)/g, '$&$&')
    .replace(/[[\]]/g, '\\$&');
}

/** Only pages, manuals and files: Org would run a location such as `shell:` or `elisp:`. */
function targetOf(bookmark: Bookmark): string | undefined {
  const location = getLocation(bookmark);
  if (isPageAddress(location)) return location;
  const filename = getFilename(bookmark);
  if (filename === undefined) return undefined;
  const node = getText(bookmark, 'info-node');
  if (node) return `info:${filename.split(/[\\/]/).at(-1)}#${node}`;

  const type = kindOf(bookmark)?.type;
  const page = getNumber(bookmark, 'page');
  if (page !== undefined) return `${type === 'DocView' ? 'docview' : 'file'}:${filename}::${page}`;
  if (type === 'Org heading') return headingTarget(bookmark, filename);
  const isText = specialHandler(bookmark) === undefined && !filename.endsWith('/');
  const search = isText && searchOf(bookmark, /\.org(?:_archive|\.gpg|\.gz)?$/i.test(filename));
  return search ? `file:${filename}::${search}` : `file:${filename}`;
}

/** A heading's title comes first, because a link to an id works only once Org has indexed the file. */
function headingTarget(bookmark: Bookmark, filename: string): string {
  const title = stringText(listItems(getProperty(bookmark, 'outline-path')).at(-1));
  if (title) return `file:${filename}::*${title}`;
  const id = getText(bookmark, 'id') ?? getText(bookmark, 'front-context-string');
  return id ? `id:${id}` : `file:${filename}`;
}

/** What Org is to look for: the text after the bookmark, or else the text before it. */
function searchOf(bookmark: Bookmark, isOrg: boolean): string | undefined {
  const { frontContext, rearContext } = getAnchor(bookmark);
  const text = (frontContext?.trim() ? frontContext : rearContext) ?? '';
  // At the start of a search, these signs ask for a heading, an id, a label or a pattern.
  const words = text
    .replace(/^[\s*#(/]+/, '')
    .trim()
    .replace(/\s+/g, ' ');
  // A number would be a line. In an Org file, plain words must be a whole heading.
  if (!isOrg && /\D/.test(words)) return words;
  const title = /^\*+ +(?:(?:TODO|DONE) +)?([^\n:[]*[^\s:[])\n/.exec(text)?.[1];
  if (isOrg && title) return `*${title}`;
  const pattern = text.trim().replace(/[\\^$.*+?[]/g, '\\$&');
  return pattern ? `/${pattern.replace(/\s*\n\s*|\s{2,}/g, '[[:space:]]+')}/` : undefined;
}
