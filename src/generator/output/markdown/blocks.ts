import { symbolAddress } from '../../addresses.js';
import { codeFence, codeSpan, continueAt, escapeText, link } from '../../markdown/syntax.js';
import type { Block, Document, Example, Markdown, Obsolete, SymbolPage } from '../../model.js';
import { exampleText } from './example.js';
import { pageLink, prose, type TextContext } from './links.js';

export type { TextContext };

type Part = Markdown | false | undefined;

export const paragraphs = (...parts: (Part | Part[])[]): Markdown =>
  parts.flat().filter(Boolean).join('\n\n');

export const oneLine = (text: Markdown): Markdown => text.replace(/\s*\n\s*/g, ' ');

export const anchor = (id: string): Markdown => `<a id="${id.replaceAll('"', '&quot;')}"></a>`;

/** One item of a list: a label, and what there is to say of it. */
export const item = (label: Markdown, note?: Markdown): Markdown =>
  `- ${label}${note ? `: ${note.replace(/\n(?=.)/g, '\n  ')}` : ''}`;

/** A heading over a list, or nothing if the list is empty. */
export const listing = (heading: Markdown, items: Markdown[]): Markdown =>
  items.length > 0 ? paragraphs(heading, items.join('\n')) : '';

export function symbolItem(
  { id, name, summary, obsolete, stage }: SymbolPage,
  context: TextContext,
): Markdown {
  const mark = obsolete ? 'obsolete' : stage;
  const label = pageLink(codeSpan(name), symbolAddress(id), context) + (mark ? ` (${mark})` : '');
  return item(label, oneLine(prose(summary, context)));
}

export function obsoleteNotice(obsolete: Obsolete | undefined, context: TextContext): Markdown {
  if (!obsolete) return '';
  const { since, note, replacement = '' } = obsolete;
  const successor = context.symbols.get(replacement);
  const advice =
    successor &&
    !note.includes(successor.name) &&
    `Use ${pageLink(codeSpan(successor.name), symbolAddress(successor.id), context)}.`;
  return [`**Obsolete${since ? ` since ${since}` : ''}.**`, prose(note, context), advice]
    .filter(Boolean)
    .join(' ');
}

function captionOf({ caption, sourceUrl }: Example): Markdown {
  const source = sourceUrl ? link('From the tests', sourceUrl) : 'From the tests';
  return `${source}:${caption ? ` ${escapeText(caption)}` : ''}`;
}

/** Gives the Markdown of the examples of one page in turn, with a setup shown only when it changes. */
export function exampleWriter({ site }: TextContext): (id: string) => Markdown {
  let shown = '';
  return (id) => {
    const example = site.examples[id];
    if (!example) return '';
    const setup = example.setup.map(({ code }) => code).join('\n');
    const isNew = setup !== '' && setup !== shown;
    shown = setup || shown;
    return paragraphs(
      isNew && codeFence(example.language, `// Setup for the examples below\n${setup}`),
      example.origin === 'test' && captionOf(example),
      codeFence(example.language, exampleText(example)),
    );
  };
}

/** Puts what `write` gives in the place of each example that stands in a text. */
const replaceExamples = (markdown: Markdown, write: (id: string) => Markdown): Markdown =>
  markdown.replace(/```shortdoc-example\n[ \t>]*(\S+)\n[ \t>]*```/g, (_fence, id, offset) =>
    continueAt(markdown, offset, write(id)),
  );

export type BlockWriter = (blocks: Block[]) => Markdown;

export function blockWriter(context: TextContext): BlockWriter {
  const example = exampleWriter(context);
  return (blocks) =>
    paragraphs(
      blocks.map((block) =>
        block.kind === 'prose'
          ? replaceExamples(prose(block.markdown, context), example)
          : example(block.id),
      ),
    );
}

export const documentText = ({ markdown }: Document, context: TextContext): Markdown =>
  replaceExamples(prose(markdown, context), exampleWriter(context));
