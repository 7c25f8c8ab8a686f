// Free of Shiki, so that the browser can colour code just as the build does.

export const plain = 'plain';

/** Each "colour" is a class, to which the style sheet gives a light and a dark colour. */
export const scopesByClass: Record<string, string[]> = {
  [plain]: ['meta.embedded', 'keyword.operator'],
  c: ['comment'],
  k: ['keyword', 'storage', 'entity.name.tag', 'markup.heading', 'markup.deleted'],
  s: ['string', 'markup.inserted', 'markup.inline.raw'],
  n: ['constant'],
  f: ['entity.name.function', 'entity.name.command', 'support.function'],
  t: ['entity.name.type', 'entity.other.attribute-name', 'support.type', 'support.class'],
};

/** A line of this length or more is left plain. */
export const MAX_LINE_LENGTH = 2000;
