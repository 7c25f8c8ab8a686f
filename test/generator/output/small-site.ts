// A site model written by hand, with one of everything that a page can show.

import type {
  Declaration,
  Example,
  ExampleMode,
  GroupEntry,
  Site,
  Step,
  SymbolPage,
} from '../../../src/generator/model.js';
import { renderAll } from '../../../src/generator/output/files.js';
import { renderHtml } from '../../../src/generator/output/html/index.js';
import { tools } from '../../tools.js';

export const step = (text: string, rest: Partial<Step> = {}): Step => ({
  text,
  source: text,
  lineOffset: 0,
  ...rest,
});
export const claim = (text: string, illustrative = false) => ({
  text,
  illustrative,
  start: 0,
  end: 0,
});
export const value = (text: string) => ({ kind: 'value', text }) as const;

function example(
  id: string,
  steps: Step[],
  mode: ExampleMode = 'eval',
  setup: string[] = [],
): Example {
  const place = { file: 'content/groups/lists.md', line: 1 };
  return {
    ...place,
    id,
    steps,
    mode,
    code: steps.map((one) => one.text).join('\n'),
    origin: id.startsWith('comment') ? 'comment' : 'content',
    language: 'ts',
    setup: setup.map((code) => ({ ...place, code })),
    entry: 'demo',
  };
}

export function declaration(text: string, rest: Partial<Declaration> = {}): Declaration {
  const lists = { typeParameters: [], parameters: [], throws: [], see: [], examples: [] };
  return { signatures: [{ text, links: [] }], description: '', ...lists, ...rest };
}

export function symbol(name: string, rest: Partial<SymbolPage> = {}): SymbolPage {
  const summary = rest.summary ?? `Does what ${name} does.`;
  return {
    id: name,
    name,
    summary,
    kind: 'function',
    entries: ['demo'],
    args: rest.kind ? undefined : ['list'],
    declarations: [
      declaration(`function ${name}(list: string[]): string`, { description: summary }),
    ],
    members: [],
    categories: [],
    groups: [],
    place: { file: 'src/index.ts', line: 7 },
    ...rest,
  };
}

export function entry(name: string, ...ids: string[]): GroupEntry {
  return { symbol: name, name, anchor: name, blocks: ids.map((id) => ({ kind: 'example', id })) };
}

const manualText = `Install it, then call [\`chunk\`](/api/chunk/). A <dfn id="slice">slice</dfn> is a part.

## Install

\`\`\`sh
npm install demo # once
\`\`\`

1. Press <kbd>n</kbd>.

   \`\`\`shortdoc-example
   manual-1
   \`\`\`

### Older systems

| System | Works | A note that is much wider than a telephone can show on one line |
| --- | --- | --- |
| \`averyveryveryveryveryverylongsystemname\` | yes | Needs a periwinkle adapter. |

- [x] Written
`;

export function smallSite(): Site {
  const lines = (count: number) =>
    Array.from({ length: count }, (_, index) => `  ${index},`).join('\n');
  const examples = [
    example('comment-1', [
      step('chunk([1, 2, 3], 2)', {
        status: 'verified',
        claim: claim('[[1, 2], [3]]'),
        result: value('[ [ 1, 2 ], [ 3 ] ]'),
      }),
    ]),
    example(
      'chunk-1',
      [
        step('chunk(letters, 1)', { status: 'evaluated', result: value("[ [ 'a' ], [ 'b' ] ]") }),
        step('\n// A size must be positive.\nchunk([], 0)', {
          status: 'verified',
          claim: claim('throws RangeError'),
          result: { kind: 'thrown', text: 'RangeError: size' },
        }),
        step('chunk(range(40), 1)', { status: 'evaluated', result: value(`[\n${lines(40)}\n]`) }),
      ],
      'eval',
      ["const letters = ['a', 'b'];"],
    ),
    example('first-1', [
      step('first([5, 6])', { status: 'wrong', claim: claim('6'), result: value('5') }),
      step('first(shuffled())', { status: 'varies', result: value('3') }),
      step('first(missing)', { status: 'not-run', reason: 'missing is not defined' }),
      step('while (true) {}', { status: 'error', reason: 'It ran for more than 5 s.' }),
      step("console.log('<b>hello</b>')", { status: 'evaluated', output: '<b>hello</b>\n' }),
    ]),
    example('table-1', [
      step('table(rows)', {
        status: 'evaluated',
        result: { kind: 'text', text: `Name    ${'Wide '.repeat(30)}\nnotes   12` },
      }),
    ]),
    example('table-2', [step('table(process.argv)', { status: 'not-run' })], 'depends'),
    example(
      'table-3',
      [step('table(load())', { status: 'not-run', claim: claim("'Name'") })],
      'no-eval',
    ),
    example('manual-1', [step('first([1])', { status: 'evaluated', result: value('1') })]),
  ];
  const manual = { text: 'Install', address: '/manual/start/#install' };
  const up = { text: 'Manual', address: '/manual/' };
  const signature = 'function chunk<T>(list: T[], size?: Size): T[][]';
  const start = signature.indexOf('Size');
  return {
    title: 'Demo',
    description: 'Small helpers for lists.',
    package: { name: 'demo', version: '1.2.3', repository: 'https://example.org/demo' },
    base: '/sub/path/',
    entries: [{ specifier: 'demo' }],
    playground: { title: 'Playground' },
    styles: [],
    files: {},
    home: { showcase: [entry('chunk', 'comment-1')] },
    examples: Object.fromEntries(examples.map((one) => [one.id, one])),
    symbols: [
      symbol('chunk', {
        summary: 'Split a list into pieces.',
        args: ['list', 'size?'],
        groups: ['lists'],
        manual,
        sourceUrl: 'https://example.org/demo/src/index.ts#L7',
        declarations: [
          declaration('', {
            signatures: [{ text: signature, links: [{ start, end: start + 4, symbol: 'Size' }] }],
            description:
              'Split a list into pieces. The **last** may be a remnant, unlike with [`head`](/api/head/).',
            parameters: [
              { name: 'size', optional: true, default: '1', description: 'How long a piece is.' },
            ],
            returns: 'The pieces.',
            throws: ['A `RangeError` if `size` is 0.'],
            examples: [{ kind: 'example', id: 'comment-1' }],
          }),
        ],
      }),
      symbol('chunkBy', { summary: 'Chunk a list by a key, as chunk does by size.' }),
      symbol('first', { groups: ['lists'] }),
      symbol('head', {
        groups: ['lists'],
        obsolete: { note: 'It has a new name.', since: '1.1', replacement: 'first' },
      }),
      symbol('table', { groups: ['lists'] }),
      symbol('Size', { kind: 'type', declarations: [declaration('type Size = number')] }),
      symbol('Stack', {
        kind: 'class',
        declarations: [declaration('class Stack<T>')],
        members: [
          {
            anchor: 'push',
            name: 'push',
            kind: 'method',
            static: false,
            summary: 'Add an item.',
            declarations: [
              declaration('push(item: T): void', {
                description: 'Add an item.',
                returns: 'Nothing.',
              }),
            ],
          },
        ],
      }),
    ],
    groups: [
      {
        slug: 'lists',
        title: 'Lists',
        summary: 'Take lists apart.',
        written: true,
        intro: [],
        sections: [
          {
            title: 'Parts',
            anchor: 'parts',
            intro: [],
            entries: [
              { ...entry('chunk', 'comment-1', 'chunk-1'), manual },
              entry('first', 'first-1'),
              entry('head'),
            ],
          },
          {
            title: 'Display',
            anchor: 'display',
            intro: [{ kind: 'prose', markdown: 'For *people* to read.' }],
            entries: [entry('table', 'table-1', 'table-2', 'table-3')],
          },
        ],
      },
    ],
    manual: {
      pages: [
        {
          address: '/manual/start/',
          title: 'Start',
          summary: 'The first steps.',
          titleAnchor: 'start',
          up,
          next: { text: 'More', address: '/manual/more/' },
          body: {
            markdown: manualText,
            headings: [
              { depth: 2, text: 'Install', anchor: 'install' },
              { depth: 3, text: 'Older systems', anchor: 'older-systems' },
            ],
          },
        },
        {
          address: '/manual/more/',
          title: 'More',
          summary: 'The rest.',
          titleAnchor: 'more',
          up,
          previous: { text: 'Start', address: '/manual/start/' },
          body: { markdown: 'See [the start](/manual/start/#slice).', headings: [] },
        },
      ],
      indexes: {
        functions: [{ term: 'chunk', links: [manual] }],
        keys: [{ term: 'n', links: [manual] }],
        concepts: [{ term: 'slice', links: [{ text: 'Start', address: '/manual/start/#slice' }] }],
      },
    },
  };
}

/** Every file of a site. The full-text index is slow to make, and left out unless asked for. */
export async function render(site = smallSite(), { fullText = false } = {}) {
  const rendering = await renderHtml(site, tools);
  return renderAll(fullText ? rendering : { ...rendering, folders: new Map() });
}
