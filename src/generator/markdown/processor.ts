// The one unified processor: from Markdown to a tree of HTML, with a project's plugins in their places.
import type { Root as HtmlTree } from 'hast';
import type { Root } from 'mdast';
import { defaultHandlers } from 'mdast-util-to-hast';
import remarkRehype from 'remark-rehype';
import type { PluggableList, Processor } from 'unified';
import { VFile } from 'vfile';
import { type Cache, createCache, digest } from '../cache.js';
import type { Document, Markdown } from '../model.js';
import { UsageError } from '../problem.js';
import { type Parse, parser } from './parse.js';
import { type Plugins, traced } from './plugins.js';
import { sanitizeMarkdown } from './sanitize.js';
import { descendants, rangeOf } from './tree.js';

declare module 'vfile' {
  interface DataMap {
    shortdocHeadings: Document['headings'];
    /** The label of the last plugin that was started on the file. */
    shortdocPlugin: string;
  }
}

/** A whole document, or without `headings` a fragment. */
export interface Text {
  markdown: Markdown;
  headings?: Document['headings'];
}

export interface MarkdownProcessor {
  parse: Parse;
  /** Turns the tree of a text into HTML. The HTML that was written in it stays in `raw` nodes. */
  transformer: Pick<Processor<Root, Root, HtmlTree>, 'run' | 'runSync'>;
}

/** Both the language of the fence that holds an example's id, and the element that it becomes. */
export const examplePlaceholder = 'shortdoc-example';

/** Room for every text of a very large library. */
const CAPACITY = 100_000;

export const textKey = ({ markdown, headings }: Text): string =>
  digest(JSON.stringify([markdown, headings]));

/** What the transformer must be given beside the tree. */
export const textFile = (
  { markdown, headings }: Text,
  from?: { cwd: string; path: string },
): VFile => new VFile({ ...from, value: markdown, data: { shortdocHeadings: headings } });

/** @throws {UsageError} If a plugin throws while it is attached. */
export function createProcessor(cache: Cache, plugins?: Plugins): MarkdownProcessor {
  let attaching = '';
  const onAttach = (label: string): void => {
    attaching = label;
  };
  const processor = parser()
    .use(() => sanitizeMarkdown)
    .use(() => markAnchorsAndExamples)
    .use(traced(plugins?.remark ?? [], onAttach) as PluggableList)
    .use(() => restoreUnrendered)
    .use(remarkRehype, { allowDangerousHtml: true })
    .use(traced(plugins?.rehype ?? [], onAttach) as PluggableList);
  try {
    processor.freeze();
  } catch (cause) {
    throw new UsageError(
      `${plugins?.file}: ${attaching} threw ${cause}`,
      'Check its options. Give a plugin without calling it: `plugin`, or `[plugin, options]`.',
      { cause },
    );
  }
  const parse: Parse = (markdown) => {
    try {
      return processor.parse(markdown);
    } catch (cause) {
      if (!plugins?.remark.length) throw cause;
      const start = JSON.stringify(markdown.trim().slice(0, 60));
      throw new UsageError(
        `${plugins.file}: the syntax that \`remarkPlugins\` add threw ${cause}, on the text that starts ${start}.`,
        'Use a release of the plugin that is made for remark-parse 11, or remove it.',
        { cause },
      );
    }
  };
  // No key could hold all that a plugin depends on, so its trees last for one build only.
  const trees = plugins?.remark.length ? createCache() : cache;
  return { parse: parsingOnce(parse, trees), transformer: processor };
}

/** Parsing is slow, and one text is read for its links, for its HTML and for its Markdown twin. */
function parsingOnce(parse: Parse, cache: Cache): Parse {
  const shelf = cache.shelf<string>('trees', CAPACITY);
  return (markdown) => {
    const { kept, keep } = shelf(markdown);
    if (kept) return JSON.parse(kept);
    const tree = parse(markdown);
    keep(JSON.stringify(tree));
    return tree;
  };
}

/** Gives headings their anchors, and hides examples from the plugins that rewrite blocks of code. */
function markAnchorsAndExamples(tree: Root, file: VFile): void {
  const nodes = descendants(tree);
  for (const [index, heading] of nodes.filter(({ type }) => type === 'heading').entries()) {
    const id = file.data.shortdocHeadings?.[index]?.anchor;
    if (id !== undefined) heading.data = { hProperties: { id } };
  }
  for (const node of nodes) {
    if (node.type !== 'code' || node.lang !== examplePlaceholder) continue;
    const data = { hName: examplePlaceholder, hProperties: { dataId: node.value.trim() } };
    Object.assign(node, { type: 'shortdocExample', data, value: '' });
  }
}

/**
 * Syntax that a plugin parsed and none rendered would become an empty `<div>`, so it is shown as
 * typed. remark-directive, for one, takes the ends of `10:30` and `node:fs` for its own.
 */
function restoreUnrendered(tree: Root, file: VFile): void {
  for (const node of descendants(tree)) {
    const isRendered = node.type in defaultHandlers || Object.keys(node.data ?? {}).length > 0;
    if (isRendered || !('children' in node) || node.children.length > 0) continue;
    const { start, end } = rangeOf(node);
    Object.assign(node, { type: 'text', value: String(file).slice(start, end) });
  }
}
