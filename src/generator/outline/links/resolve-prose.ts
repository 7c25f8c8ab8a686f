import type { Config } from '../../project/config/config.js';
import type { Edit } from '../markdown/edits.js';
import type { LinkSite } from '../markdown/loose-scan.js';
import type { MarkdownFile } from '../markdown/markdown-file.js';
import { linkEnd } from '../markdown/syntax.js';
import type { Report } from '../report.js';
import { type ApiNames, type ApiTarget, mentionedIn, targetAddress } from './api-names.js';
import { type KeyEdit, keyEdits } from './keys.js';
import type { LinkResolver } from './link-resolver.js';

/** What names, keys and links are resolved against. */
export interface Vocabulary {
  names: ApiNames;
  keymaps: Config['keymaps'];
  links: LinkResolver;
}

export interface ResolvedProse {
  edits: Edit[];
  /** The API names in backticks. */
  mentions: { start: number; target: ApiTarget }[];
  keys: KeyEdit[];
}

/** The edits that resolve a file's links, keys and API names. */
export function resolveProse(
  source: MarkdownFile,
  { names, keymaps, links }: Vocabulary,
  report: Report,
): ResolvedProse {
  const keys = keyEdits(source.prose, keymaps, report);
  const edits: Edit[] = [
    ...keys,
    ...source.links.flatMap((site) => retarget(site, links.resolve(site, source.file), report)),
    ...source.definitions.map((range) => ({ ...range, text: '' })),
  ];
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

export function retarget(
  site: LinkSite,
  destination: ReturnType<LinkResolver['resolve']>,
  report: Report,
): Edit[] {
  if (typeof destination === 'string') return site.retarget(destination);
  report(site.offset, destination);
  return site.retarget(undefined);
}
