import type { Obsolete } from '../../model.js';
import { type DocComment, tagsNamed, textOf } from '../comments/doc-comment.js';
import type { Standpoint } from './directory.js';
import type { Writer } from './writer.js';

const version =
  /\b(?:since|as of|in|from)(?: version)?:? v?(\d+(?:\.[\dx]+)*(?:-[\w.]*\w)?)|^v?(\d+\.\d+(?:\.\d+)?)/gi;
const advice =
  /\b(?:use|prefer|see|try|renamed(?: to)?|(?:replaced|superseded) (?:by|with)|in favou?r of)\s+(?:the\s+)?(?:\{@link\w*\s+|\[?`|['"])?([\w$.#]*[\w$])/gi;
const mention = /\{@link\w*\s+([\w$.#]+)/g;

/** What a `@deprecated` tag says, with the replacement and the version that its words name. */
export function readObsolete(
  comment: DocComment | undefined,
  { directory, markdown }: Pick<Writer, 'directory' | 'markdown'>,
  page: Standpoint,
): Obsolete | undefined {
  const [tag] = tagsNamed(comment, 'deprecated');
  if (!tag) return undefined;
  const text = textOf(tag.lines).replace(/^[-–:]\s+/, '');
  const replacement = [...text.matchAll(advice), ...text.matchAll(mention)]
    .map((match) => directory.find(match[1] ?? '', page))
    .find((target) => target && !target.member && target.page.id !== page.id);
  // "Will be removed in 3.0" names another version than the one that made it obsolete.
  const since = [...text.matchAll(version)].find(
    ({ index }) => !/(remov|delet|dropp?|gone|away)\w*\s*$/i.test(text.slice(0, index)),
  );
  return {
    note: markdown(text, undefined, page),
    replacement: replacement?.page.id,
    since: since?.[1] ?? since?.[2],
  };
}
