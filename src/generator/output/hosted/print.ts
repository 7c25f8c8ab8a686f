// Prints Markdown in which text stays text, also for MDX and Vue.
import type { Root } from 'mdast';
import { gfmToMarkdown } from 'mdast-util-gfm';
import { defaultHandlers, type Options, toMarkdown, type Unsafe } from 'mdast-util-to-markdown';

/** A backslash would not do: it is gone by the time that Vue reads the page. */
const AS_ENTITIES = ['{', '}', '<', ':'];

const inText = {
  inConstruct: 'phrasing',
  notInConstruct: ['destinationRaw', 'destinationLiteral'],
} satisfies Partial<Unsafe>;

const entities = (text: string): string =>
  text.replace(/[!-/:-@[-`{-~]/g, (character) => `&#${character.charCodeAt(0)};`);

const options: Options = {
  bullet: '-',
  rule: '-',
  resourceLink: true,
  extensions: [gfmToMarkdown({ tablePipeAlign: false })],
  unsafe: [
    ...['{', '}', '<', '$'].map((character) => ({ character, ...inText })),
    // Directives, containers and emoji.
    { character: ':', after: '[:\\w+-]', ...inText },
    // MDX runs such lines.
    { atBreak: true, character: 'i', after: 'mport\\b' },
    { atBreak: true, character: 'e', after: 'xport\\b' },
  ],
  handlers: {
    text: (node, _, state, info) =>
      state
        .safe(node.value, { ...info, encode: AS_ENTITIES })
        // Docusaurus finds `:smile:` even through entities, but not across an element.
        .replace(/&#x3A;(?=[\w+\\-]+(?::|&#x3A;))/g, '<span>$&</span>'),
    code: (node, parent, state, info) =>
      // What follows the language's name is an instruction to some hosts.
      defaultHandlers.code(
        { ...node, lang: /^[a-z\d+#]+/i.exec(node.lang ?? '')?.[0], meta: null },
        parent,
        state,
        info,
      ),
    inlineCode(node, parent, state) {
      const value = node.value.replace(/\s*\n\s*/g, ' ');
      // Vue reads code spans too, and a table's bar is escaped in different ways.
      const isFragile =
        value.includes('{{') || (value.includes('|') && state.stack.includes('tableCell'));
      if (isFragile) return `<code>${entities(value)}</code>`;
      return defaultHandlers.inlineCode({ ...node, value }, parent, state);
    },
  },
};

export const printForHosts = (tree: Root): string => toMarkdown(tree, options);
