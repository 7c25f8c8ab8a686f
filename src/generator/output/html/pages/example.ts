import type { Block, Document, Example } from '../../../model.js';
import type { ExampleData } from '../../../site/live/settings.js';
import type { PageContext } from './context.js';
import type { BlockView, ExampleView } from './page.js';
import { stepViews } from './steps.js';

function exampleView(example: Example, context: PageContext): ExampleView {
  const { id, code, entry, language, mode, symbol } = example;
  const { highlighter } = context;
  const setup = example.setup.length > 0 ? example.setup.map((part) => part.code) : undefined;
  const runs = mode === 'eval' || mode === 'no-value';
  const notLive = runs ? example.notLive : undefined;
  return {
    id,
    data: JSON.stringify({ code, setup, entry, language, mode, symbol } satisfies ExampleData),
    setup: setup && highlighter.code(setup.map((part) => part.trimEnd()).join('\n')),
    steps: stepViews(example, highlighter.code),
    live: runs && !notLive,
    notLive,
  };
}

function exampleById(id: string | undefined, context: PageContext): ExampleView | undefined {
  const { examples } = context.site;
  const example = id !== undefined && Object.hasOwn(examples, id) ? examples[id] : undefined;
  return example && exampleView(example, context);
}

export function blockViews(blocks: Block[], context: PageContext): BlockView[] {
  return blocks.map((block) =>
    block.kind === 'prose'
      ? { html: context.prose.block(block.markdown) }
      : { example: exampleById(block.id, context) },
  );
}

export function documentViews(document: Document, context: PageContext): BlockView[] {
  return context.prose
    .document(document)
    .map(({ html, example }) => ({ html, example: exampleById(example, context) }));
}
