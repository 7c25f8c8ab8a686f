// Comments that are about something else than the declaration below them.
import { type DocComment, hasTag, textOf } from './doc-comment.js';

const fileTags = ['packagedocumentation', 'file', 'fileoverview', 'overview'];
export const callTags = ['param', 'returns', 'return'];

export const isAboutFile = (comment: DocComment): boolean =>
  hasTag(comment, ...fileTags) || (hasTag(comment, 'module') && !hasTag(comment, ...callTags));

export const definesType = (comment: DocComment): boolean =>
  hasTag(comment, 'typedef', 'callback', 'import');

const notice =
  /^(!|copyright\s+(\(c\)|©|\d{4})|\(c\) |©|spdx-|licensed (under|to)\b|eslint-|biome-ignore|prettier-ignore)/i;
const noticeAtTop =
  /^\W*(copyright\b|(the )?\w+ licen[cs]e\W*$)|all rights reserved|spdx-license|licensed under|\(c\) \d{4}|(do not|don't) (edit|modify) (this file|by hand|manually)/im;

/** A licence header, or a word to some tool. */
export function isNotice(comment: DocComment, isAtTop: boolean): boolean {
  if (hasTag(comment, 'example', ...callTags)) return false;
  const text = textOf(comment.description);
  if (notice.test(text) || hasTag(comment, 'jsx', 'jsximportsource')) return true;
  const isLegal = hasTag(comment, 'license', 'copyright', 'preserve');
  return isAtTop ? isLegal || noticeAtTop.test(text) : isLegal && text === '';
}
