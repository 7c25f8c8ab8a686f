import { handlerType } from '../jump/built-in.js';
import {
  type Bookmark,
  getAnnotation,
  getFilename,
  getNumber,
  getText,
  specialHandler,
} from '../store/bookmark.js';
import { kindOf } from '../store/kinds.js';
import { getTags } from '../store/tags.js';
import { linkOf } from './org-link.js';
import { sizeGuard } from './size-guard.js';

/** Org's own way to keep text from being read as markup. */
const ZERO_WIDTH_SPACE = '\u200b';

/**
 * Export bookmarks as an Org outline: for each, a heading with its link and tags, its place, and its annotation.
 *
 * A link leads to the bookmark's text, heading or page, and not only to its file.
 */
export function exportOrg(bookmarks: readonly Bookmark[]): string {
  const withinLimit = sizeGuard();
  const lines = bookmarks.flatMap((bookmark) => {
    const link = linkOf(bookmark);
    const tags = getTags(bookmark).map((tag) =>
      withinLimit(tag).replace(/[^\p{L}\p{N}_@#%]/gu, '_'),
    );
    const heading = `* ${titleOf(bookmark, link)}${tags.length > 0 ? ` :${tags.join(':')}:` : ''}`;
    // In fixed-width lines, an annotation's stars and brackets are only text.
    const annotation =
      getAnnotation(bookmark)
        ?.trimEnd()
        .split(/\r\n?|\n/) ?? [];
    return [
      heading,
      ...drawerOf(bookmark, link),
      ...annotation.map((line) => `: ${line}`.trimEnd()),
    ].map(withinLimit);
  });
  return lines.map((line) => `${line}\n`).join('');
}

/** One line in which no brackets open or close a link. */
const plain = (text: string) =>
  text.replace(/[\r\n]+/g, ' ').replace(/([[\]])(?=\1)/g, `$1${ZERO_WIDTH_SPACE}`);

function titleOf({ name }: Bookmark, link: string | undefined): string {
  if (link) return `[[${link}][${plain(name).replace(/\]$/, `]${ZERO_WIDTH_SPACE}`)}]]`;
  // A bare name must not be taken for a keyword, a priority or tags.
  return plain(name).replace(/^(?=TODO\b|DONE\b|COMMENT\b|\[#)|(?<=:)$/g, ZERO_WIDTH_SPACE);
}

function drawerOf(bookmark: Bookmark, link: string | undefined): string[] {
  const facts = {
    TYPE: handlerType(bookmark),
    LOCATION: link
      ? undefined
      : (getText(bookmark, 'location') ??
        getFilename(bookmark) ??
        kindOf(bookmark)?.locate?.(bookmark)),
    POSITION: specialHandler(bookmark) ? undefined : getNumber(bookmark, 'position'),
    PAGE: getNumber(bookmark, 'page'),
  };
  const lines = Object.entries(facts).flatMap(([key, value]) =>
    value === undefined ? [] : `:${key}: ${plain(String(value))}`,
  );
  return lines.length > 0 ? [':PROPERTIES:', ...lines, ':END:'] : [];
}
