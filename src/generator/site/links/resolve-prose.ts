import type { Cache } from '../../cache.js';
import { type Edit, editor } from '../../markdown/edits.js';
import { retarget } from '../../markdown/links.js';
import { type Scan, scanOnce } from '../../markdown/scan.js';
import { linkEnd } from '../../markdown/syntax.js';
import type { Markdown } from '../../model.js';
import {
  type ApiNames,
  type ApiTarget,
  mentionedIn,
  targetAddress,
} from '../../outline/api-names.js';
import { type MarkdownFile, reportIn } from '../../outline/files/markdown-file.js';
import { type Report, warning } from '../../outline/report.js';
import type { Problem } from '../../problem.js';
import type { Project } from '../../project/index.js';
import { type KeyEdit, keyEdits } from './keys.js';
import type { LinkResolver } from './link-resolver.js';

/** What names, keys and links are resolved against, and where their faults go. */
export interface Linking {
  project: Project;
  names: ApiNames;
  links: LinkResolver;
  cache: Cache;
  problems: Problem[];
}

export interface ResolvedProse {
  edits: Edit[];
  /** The API names in backticks. */
  mentions: { start: number; target: ApiTarget }[];
  keys: KeyEdit[];
}

/** The edits that resolve a file's links, keys and API names. */
export function resolveFile(source: MarkdownFile, linking: Linking): ResolvedProse {
  const report = reportIn(source, linking.problems);
  reportUndefined(source, report);
  return resolveProse(source, linking, report);
}

/** A short text from `file`, resolved. */
export function resolveText(
  text: Markdown,
  file: string,
  linking: Linking,
  report: Report,
): Markdown {
  // Every link, key and name has one of these characters.
  if (!/[[<`\\]/.test(text)) return text;
  const { edits } = resolveProse({ ...scanOnce(text, linking.cache), text, file }, linking, report);
  return editor(text, edits)();
}

function resolveProse(
  source: Scan & { text: string; file: string },
  { project, names, links }: Linking,
  report: Report,
): ResolvedProse {
  const keys = keyEdits(source.prose, project.keymaps, report);
  const edits: Edit[] = [...keys, ...source.definitions.map((range) => ({ ...range, text: '' }))];
  for (const site of source.links) {
    const destination = links.resolve(site, source.file);
    if (typeof destination !== 'string') report(site.offset, destination);
    edits.push(...retarget(site, typeof destination === 'string' ? destination : undefined));
  }
  const mentions: ResolvedProse['mentions'] = [];
  for (const { start, end, code, linkable } of source.codeSpans) {
    const target = mentionedIn(code, names);
    if (!target) continue;
    mentions.push({ start, target });
    // After `!` or `]`, a bracket would start an image or a reference.
    if (!linkable || /[!\]]/.test(source.text.charAt(start - 1))) continue;
    const ending = linkEnd(targetAddress(target.symbol.id, target.member?.anchor));
    edits.push({ start, end, text: `[${source.text.slice(start, end)}${ending}` });
  }
  return { edits, mentions, keys };
}

/** Only a warning, since a line of usage such as `[options][file]` looks the same. */
function reportUndefined({ prose, links }: Scan, report: Report): void {
  const defined = new Set(links.map(({ start }) => start));
  for (const match of prose.matchAll(/(?<![^\s(])\[([a-z][^[\]]*)\]\[([a-z][^[\]]*)?\]/gi)) {
    if (defined.has(match.index)) continue;
    const label = match[2] ?? match[1];
    const hint = `Add a line \`[${label}]: ADDRESS\`, or put a backslash before the bracket.`;
    report(
      match.index,
      warning('broken-link', `The link reference \`${label}\` is not defined.`, hint),
    );
  }
}
