import type { Obsolete } from '../../model.js';
import { type DocComment, tagsNamed, textOf } from '../comments/doc-comment.js';
import { resolveLinks } from '../comments/prose.js';
import { addressOf, type Target } from './directory.js';

const version =
  /\b(?:since|as of|in|from)(?: version)?:? v?(\d+(?:\.[\dx]+)*(?:-[\w.]*\w)?)|^v?(\d+\.\d+(?:\.\d+)?)/gi;
const advice =
  /\b(?:use|prefer|see|try|renamed(?: to)?|(?:replaced|superseded) (?:by|with)|in favou?r of)\s+(?:the\s+)?(?:\{@link\w*\s+|\[?`|['"])?([\w$.#]*[\w$])/gi;
const mention = /\{@link\w*\s+([\w$.#]+)/g;

/** What a `@deprecated` tag says, with the replacement and the version that its words name. */
export function readObsolete(
  comment: DocComment | undefined,
  find: (name: string) => Target | undefined,
  own: string,
): Obsolete | undefined {
  const [tag] = tagsNamed(comment, 'deprecated');
  if (!tag) return undefined;
  const text = textOf(tag.lines).replace(/^[-–:]\s+/, '');
  const replacement = [...text.matchAll(advice), ...text.matchAll(mention)]
    .map((match) => find(match[1] ?? ''))
    .find((target) => target && !target.member && target.page.id !== own);
  // "Will be removed in 3.0" names another version than the one that made it obsolete.
  const since = [...text.matchAll(version)].find(
    ({ index }) => !/(remov|delet|dropp?|gone|away)\w*\s*$/i.test(text.slice(0, index)),
  );
  const address = (name: string) => {
    const target = find(name);
    return target && addressOf(target);
  };
  return {
    note: resolveLinks(text, address),
    replacement: replacement?.page.id,
    since: since?.[1] ?? since?.[2],
  };
}
