import { type Report, warning } from '../../faults.js';
import { type Edit, editor } from '../../markdown/edits.js';
import { emojiEdits } from '../../markdown/emoji.js';
import { retarget } from '../../markdown/links.js';
import type { Parse } from '../../markdown/parse.js';
import type { Text } from '../../markdown/processor.js';
import { type Heading, type Scan, scanMarkdown } from '../../markdown/scan.js';
import { linkEnd } from '../../markdown/syntax.js';
import type { Markdown, Place } from '../../model.js';
import { type ApiNames, type ApiTarget, targetAddress } from '../../outline/api-names.js';
import { type MarkdownFile, reportIn } from '../../outline/files/markdown-file.js';
import type { Problem } from '../../problem.js';
import type { Project } from '../../project/index.js';
import { type KeyEdit, keyEdits } from './keys.js';
import type { LinkResolver, WrittenLink } from './link-resolver.js';
import type { Context, FindMention } from './mentions.js';

export interface PlacedText extends Text {
  /** Where it was written, or a place near that. */
  place: Place;
}

/** What names, keys and links are resolved against, and where the texts and their faults go. */
export interface Linking {
  project: Project;
  /** Every name, and every name in lower case, as anchors are. */
  names: ApiNames;
  /** The export that a code span links to. */
  named: FindMention;
  mentionsIn(context: Context): FindMention;
  links: LinkResolver;
  parse: Parse;
  texts: PlacedText[];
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
  if (source.origin === 'content') {
    reportUndefined(source, report);
    return resolveProse(source, linking, report);
  }
  const named = linking.mentionsIn({ package: source.package });
  const resolved = resolveProse(source, { ...linking, named }, report);
  return { ...resolved, edits: [...resolved.edits, ...emojiEdits(source.prose)] };
}

/** A short text from a file, resolved. */
export function resolveText(
  text: Markdown,
  from: { file: string; origin: WrittenLink['origin'] },
  linking: Linking,
  report: Report,
): Markdown {
  // Most texts have nothing that could be a link, a key or a name, and need not be parsed.
  const mayName = (code: string, index: number): unknown => index > 0 && linking.named(code.trim());
  if (!/[[\\]|href|src/i.test(text) && !text.split('`').some(mayName)) return text;
  const source = { ...scanMarkdown(text, linking.parse), text, ...from };
  return editor(text, resolveProse(source, linking, report).edits)();
}

function resolveProse(
  source: Scan & { text: string; file: string; origin: WrittenLink['origin'] },
  { project, named, links }: Linking,
  report: Report,
): ResolvedProse {
  const keys = keyEdits(source.prose, project.keymaps, report);
  const edits: Edit[] = [...keys, ...source.definitions.map((range) => ({ ...range, text: '' }))];
  // The headings of a doc comment have no anchors but those that it links to.
  const linked = new Set<Heading>();
  for (const site of source.links) {
    const heading = source.origin === 'comment' ? headingAt(source, site.url) : undefined;
    if (heading) {
      linked.add(heading);
      edits.push(...retarget(site, `#${heading.anchor}`));
      continue;
    }
    const label = source.text.slice(site.start + 1, site.labelEnd ?? 0);
    const { url, fault } = links.resolve({
      ...site,
      label,
      from: source.file,
      origin: source.origin,
    });
    if (fault) report(site.offset, fault);
    edits.push(...retarget(site, url));
  }
  edits.push(...Array.from(linked, (heading) => anchorEdit(heading, heading.anchor)));
  const mentions: ResolvedProse['mentions'] = [];
  for (const { start, end, code, linkable } of source.codeSpans) {
    const target = named(code);
    if (!target) continue;
    mentions.push({ start, target });
    // After `!` or `]`, a bracket would start an image or a reference.
    if (!linkable || /[!\]]/.test(source.text.charAt(start - 1))) continue;
    const ending = linkEnd(targetAddress(target.symbol.id, target.member?.anchor));
    edits.push({ start, end, text: `[${source.text.slice(start, end)}${ending}` });
  }
  return { edits, mentions, keys };
}

const headingAt = ({ headings }: Scan, url: string): Heading | undefined =>
  headings.find(({ anchor }) => `#${anchor}` === url.toLowerCase());

export const anchorEdit = ({ content: { end } }: Heading, anchor: string | undefined): Edit => ({
  start: end,
  end,
  text: ` <a id="${anchor}"></a>`,
});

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
