// Outlines of small libraries, given as data so that these tests need no compiler.

import { inOrder } from '../../../src/generator/faults.js';
import { parseMarkdown } from '../../../src/generator/markdown/parse.js';
import { outline } from '../../../src/generator/outline/index.js';
import { readManifest } from '../../../src/generator/project/manifest.js';
import { assembleSite } from '../../../src/generator/site/assemble.js';
import { resolveLinks } from '../../../src/generator/site/links/index.js';
import { createProject } from '../../project.js';

export const declaration = (fields = {}) => ({
  signatures: [],
  description: '',
  typeParameters: [],
  parameters: [],
  throws: [],
  see: [],
  examples: [],
  ...fields,
});

export const member = (name, fields = {}) => ({
  anchor: name,
  name,
  kind: 'method',
  static: false,
  summary: '',
  declarations: [declaration()],
  ...fields,
});

/** `examples` is the code of its doc comment's examples. */
export const symbol = (
  name,
  { file = 'src/index.ts', examples = [], description = '', ...fields } = {},
) => ({
  id: name,
  name,
  kind: 'function',
  entries: ['demo'],
  summary: description.split('\n')[0],
  args: ['list'],
  declarations: [
    declaration({
      description,
      examples: examples.map((_, index) => ({ kind: 'example', id: `${name}-${index}` })),
    }),
  ],
  members: [],
  categories: [],
  place: { file, line: 7 },
  codes: examples,
  ...fields,
});

export function libraryOf(symbols, fields = {}) {
  const specifiers = new Set(['demo', ...symbols.flatMap(({ entries }) => entries)]);
  return {
    name: 'demo',
    entries: [...specifiers].map((specifier) => ({
      specifier,
      typesFile: specifier,
      valueNames: [],
    })),
    symbols: symbols.map(({ codes, ...rest }) => rest),
    examples: symbols.flatMap(({ name, place, codes, entries: [entry] }) =>
      codes.map((code, index) => ({
        ...place,
        id: `${name}-${index}`,
        code,
        origin: 'comment',
        language: 'ts',
        mode: 'eval',
        setup: [],
        entry,
      })),
    ),
    files: [],
    ...fields,
  };
}

const usual = [
  symbol('chunk', { examples: ['chunk([1, 2], 1)'] }),
  symbol('zip'),
  symbol('sortBy'),
];

export function linkedOutline(config, library) {
  const pages = outline(config, library, parseMarkdown);
  const { value, ...linked } = resolveLinks(config, library, pages.value, parseMarkdown);
  const problems = inOrder([...pages.problems, ...linked.problems]);
  return { value, problems };
}

export async function outlineOf(files = {}, { symbols = usual, settings, ...fields } = {}) {
  const project = createProject(files);
  const config = {
    root: project.root,
    content: project.path('content'),
    base: '/',
    out: project.path('site'),
    manifest: readManifest(project.root),
    keymaps: {},
    additions: [],
    ...settings?.(project),
  };
  const library = libraryOf(symbols, fields);
  const { value, problems } = linkedOutline(config, library);
  return {
    ...value,
    outline: value,
    problems,
    faults: problems.map(describe),
    project,
    config,
    library,
  };
}

const describe = ({ file, line, severity, code }) => `${file}:${line} ${severity} ${code}`;

export const lines = (...parts) => `${parts.join('\n')}\n`;

export const fence = (info, code) => `\`\`\`${info}\n${code}\n\`\`\``;

export const entriesOf = (group) => group.sections.flatMap(({ entries }) => entries);

/** Each group as `Title: entry entry [Section] entry`. */
export const sketch = (groups) =>
  groups.map(({ title, sections }) => {
    const words = sections.flatMap((section) => [
      ...(section.title ? [`[${section.title}]`] : []),
      ...section.entries.map(({ name }) => name),
    ]);
    return `${title}: ${words.join(' ')}`;
  });

/** Each line `code => value` becomes a step with that result; `code => !value` is a wrong claim. */
export const withResults = (sources) =>
  sources.map((source) => ({
    ...source,
    steps: source.code.split('\n').map((line, lineOffset) => {
      const [text, value = 'undefined'] = line.split(' => ');
      const status = value.startsWith('!') ? 'wrong' : 'evaluated';
      return { text, source: text, lineOffset, status, result: { kind: 'value', text: value } };
    }),
  }));

/** The site of an outline, with made-up results and no code for browsers. */
export function siteFrom({ config, library, outline }) {
  const browser = { code: '', obstacles: {}, manifest: { entries: [] } };
  const assets = { files: {}, styles: [], live: { library: browser, notLive: new Map() } };
  const project = { limits: {}, ...config };
  return assembleSite(project, library, outline, withResults(outline.examples), assets).value;
}
