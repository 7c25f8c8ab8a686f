import type { Block } from '../../../model.js';
import { exampleHtml } from '../examples/index.js';
import type { Html } from '../markup.js';
import { fillExamples } from '../prose/index.js';
import type { PageContext } from './context.js';

function exampleById(id: string, { site, code, signature }: PageContext): Html {
  const example = Object.hasOwn(site.examples, id) ? site.examples[id] : undefined;
  return example ? exampleHtml(example, code, signature) : '';
}

/** Rendered prose, with its examples in their places. */
export const withExamples = (html: Html, context: PageContext): Html =>
  fillExamples(html, (id) => exampleById(id, context));

export const blocksHtml = (blocks: Block[], context: PageContext): Html =>
  blocks
    .map((block) =>
      block.kind === 'prose'
        ? withExamples(context.prose.block(block.markdown), context)
        : exampleById(block.id, context),
    )
    .join('\n');
